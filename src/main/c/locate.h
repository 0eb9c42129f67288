/* Finds the files that the library needs. */
#ifndef HOPE_LOCATE_H
#define HOPE_LOCATE_H

#include <limits.h>

#include "reply.h"

/* Finds hope/hope.jar beside this library. */
bool locate_jar(char jar[PATH_MAX], struct reply *reply);

/* Returns the libjvm that the process has loaded, or else loads one, or else returns NULL. */
void *locate_libjvm(struct reply *reply);

#endif
