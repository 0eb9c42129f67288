#include "jvm.h"

#include <dlfcn.h>
#include <pthread.h>

#include "hope.h"
#include "launch.h"
#include "locate.h"

typedef jint(JNICALL *list_jvms)(JavaVM **, jsize, jsize *);

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static void *libjvm;
static list_jvms list;
static JavaVM *chosen;

static JavaVM *running_jvm(void) {
  JavaVM *jvm;
  jsize count;
  return list != NULL && list(&jvm, 1, &count) == JNI_OK && count > 0 ? jvm : NULL;
}

/* A JVM that failed halfway through its start is still listed, so only the first call asks. */
static JavaVM *choose_jvm(struct reply *reply) {
  pthread_mutex_lock(&lock);
  if (libjvm == NULL && (libjvm = locate_libjvm(reply)) != NULL) {
    list = __extension__(list_jvms) dlsym(libjvm, "JNI_GetCreatedJavaVMs");
    chosen = running_jvm();
  }
  if (libjvm != NULL && chosen == NULL) {
    chosen = launch_jvm(libjvm, reply);
  }
  JavaVM *jvm = chosen;
  pthread_mutex_unlock(&lock);
  return jvm;
}

JNIEnv *jvm_attach(struct reply *reply) {
  JavaVM *jvm = choose_jvm(reply);
  if (jvm == NULL) {
    return NULL;
  }
  if (running_jvm() == NULL) {
    fail(reply, HOPE_JAVA_UNAVAILABLE, "the JVM has been destroyed, and a process has only one");
    return NULL;
  }
  /* As a daemon, the thread does not hold up the end of a host's JVM. */
  JavaVMAttachArgs arguments = {.version = JNI_VERSION_10, .name = "hope-companion"};
  void *env;
  if ((*jvm)->AttachCurrentThreadAsDaemon(jvm, &env, &arguments) != JNI_OK) {
    fail(reply, HOPE_JAVA_UNAVAILABLE, "the JVM refused a thread; it must be Java 17 or newer");
    return NULL;
  }
  return env;
}

void jvm_detach(void) {
  pthread_mutex_lock(&lock);
  JavaVM *jvm = chosen != NULL ? running_jvm() : NULL;
  pthread_mutex_unlock(&lock);
  if (jvm != NULL) {
    (*jvm)->DetachCurrentThread(jvm);
  }
}
