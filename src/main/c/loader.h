/* Loads the jar with a class loader of its own, so that a host's class path plays no part. */
#ifndef HOPE_LOADER_H
#define HOPE_LOADER_H

#include <jni.h>

#include "reply.h"

/* Returns the class Bridge, which the first call loads, or NULL. */
jclass loader_bridge_class(JNIEnv *env, struct reply *reply);

#endif
