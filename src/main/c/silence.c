/* Java warns of the vector module on System.err while it boots, and no option turns that off. So
 * the library is also a JVMTI agent, which replaces that stream just before the modules load. */
#include "silence.h"

#include <dlfcn.h>
#include <jvmti.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

static pthread_mutex_t withheld_lock = PTHREAD_MUTEX_INITIALIZER;
static char withheld[1024];

static jint JNICALL withhold(FILE *stream, const char *format, va_list arguments) {
  if (stream != stdout && stream != stderr) {
    return vfprintf(stream, format, arguments);
  }
  /* A crash report may interrupt a thread that is here, so nothing waits for the lock. */
  if (pthread_mutex_trylock(&withheld_lock) != 0) {
    return 0;
  }
  size_t used = strlen(withheld);
  int length = vsnprintf(withheld + used, sizeof withheld - used, format, arguments);
  pthread_mutex_unlock(&withheld_lock);
  return length;
}

JavaVMOption silence_native_code(void) {
  return (JavaVMOption){"vfprintf", __extension__(void *) withhold};
}

const char *silence_withheld(void) { return withheld; }

/* System.setOut and setErr(new PrintStream(OutputStream.nullOutputStream())). */
static void empty_streams(JNIEnv *env) {
  jclass output = (*env)->FindClass(env, "java/io/OutputStream");
  jclass printer = (*env)->FindClass(env, "java/io/PrintStream");
  jclass system = (*env)->FindClass(env, "java/lang/System");
  jmethodID nowhere =
      (*env)->GetStaticMethodID(env, output, "nullOutputStream", "()Ljava/io/OutputStream;");
  jmethodID wrap = (*env)->GetMethodID(env, printer, "<init>", "(Ljava/io/OutputStream;)V");
  jobject sink = (*env)->CallStaticObjectMethod(env, output, nowhere);
  jobject stream = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewObject(env, printer, wrap, sink);
  const char *setters[] = {"setOut", "setErr"};
  for (int i = 0; i < 2 && !(*env)->ExceptionCheck(env); i++) {
    jmethodID set = (*env)->GetStaticMethodID(env, system, setters[i], "(Ljava/io/PrintStream;)V");
    (*env)->CallStaticVoidMethod(env, system, set, stream);
  }
  (*env)->ExceptionClear(env);
}

static void JNICALL on_class_prepared(jvmtiEnv *tools, JNIEnv *env, jthread thread, jclass class) {
  (void)thread;
  char *name;
  if ((*tools)->GetClassSignature(tools, class, &name, NULL) != JVMTI_ERROR_NONE) {
    return;
  }
  bool modules_are_next = strcmp(name, "Ljdk/internal/module/ModuleBootstrap;") == 0;
  (*tools)->Deallocate(tools, (unsigned char *)name);
  if (modules_are_next) {
    empty_streams(env);
  }
}

static void JNICALL on_started(jvmtiEnv *tools, JNIEnv *env, jthread thread) {
  (void)env;
  (void)thread;
  (*tools)->DisposeEnvironment(tools);
}

/* A JVM that refuses any of this still works, so the agent never fails. */
JNIEXPORT jint JNICALL Agent_OnLoad_hope(JavaVM *jvm, char *options, void *reserved) {
  (void)options;
  (void)reserved;
  jvmtiEnv *tools;
  if ((*jvm)->GetEnv(jvm, (void **)&tools, JVMTI_VERSION_11) == JNI_OK) {
    jvmtiCapabilities early = {.can_generate_early_vmstart = 1};
    jvmtiEventCallbacks callbacks = {.ClassPrepare = on_class_prepared, .VMInit = on_started};
    (*tools)->AddCapabilities(tools, &early);
    (*tools)->SetEventCallbacks(tools, &callbacks, sizeof callbacks);
    (*tools)->SetEventNotificationMode(tools, JVMTI_ENABLE, JVMTI_EVENT_CLASS_PREPARE, NULL);
    (*tools)->SetEventNotificationMode(tools, JVMTI_ENABLE, JVMTI_EVENT_VM_INIT, NULL);
  }
  return JNI_OK;
}

JavaVMOption silence_java_code(void) {
  /* The JVM looks for the agent among the global symbols, and Python loads libraries locally. */
  Dl_info library;
  if (dladdr(withheld, &library) != 0) {
    dlopen(library.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_GLOBAL);
  }
  return (JavaVMOption){"-agentlib:hope", NULL};
}
