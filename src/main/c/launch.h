/* Starts a JVM inside the host. */
#ifndef HOPE_LAUNCH_H
#define HOPE_LAUNCH_H

#include <jni.h>

#include "reply.h"

/* Returns the new JVM, or NULL. A process has one try, whose failure later calls repeat. Calls
 * must take turns. */
JavaVM *launch_jvm(void *libjvm, struct reply *reply);

#endif
