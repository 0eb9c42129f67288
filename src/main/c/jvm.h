/* The process's one JVM: the host's if it has one, and otherwise ours, which is never destroyed. */
#ifndef HOPE_JVM_H
#define HOPE_JVM_H

#include <jni.h>

#include "reply.h"

/* Attaches this thread unless it is attached, and returns its environment or NULL. */
JNIEnv *jvm_attach(struct reply *reply);

/* Detaches this thread, if it is attached. */
void jvm_detach(void);

#endif
