/* Keeps a JVM that this library starts off the host's output, without touching its descriptors. */
#ifndef HOPE_SILENCE_H
#define HOPE_SILENCE_H

#include <jni.h>

/* Returns the option that takes what the JVM's native code prints. */
JavaVMOption silence_native_code(void);

/* Returns the option that empties System.out and System.err before anything is written to them. */
JavaVMOption silence_java_code(void);

/* Returns the start of what the native code has printed, which says why a JVM did not start. */
const char *silence_withheld(void);

#endif
