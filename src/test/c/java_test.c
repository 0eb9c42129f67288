/* Whose JVM is used, and what happens when there is none to be had. */
#include <dlfcn.h>
#include <jni.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "support.h"

static jint java_thread_count(JNIEnv *env) {
  jclass thread = (*env)->FindClass(env, "java/lang/Thread");
  jmethodID active_count = (*env)->GetStaticMethodID(env, thread, "activeCount", "()I");
  jint count = (*env)->CallStaticIntMethod(env, thread, active_count);
  EXPECT(!(*env)->ExceptionCheck(env));
  return count;
}

static void *solve_ribbons(void *plan) {
  expect_ribbons(plan);
  return NULL;
}

/* The host's JVM has no jar of ours and no vector module, and prints any misuse of JNI. */
static void hosts_own(void) {
  void *libjvm = dlopen(LIBJVM, RTLD_NOW | RTLD_LOCAL);
  EXPECT(libjvm != NULL);
  jint (*create)(JavaVM **, JNIEnv **, void *) =
      __extension__(jint(*)(JavaVM **, JNIEnv **, void *)) dlsym(libjvm, "JNI_CreateJavaVM");
  JavaVMInitArgs arguments = {JNI_VERSION_10, 1, &(JavaVMOption){"-Xcheck:jni", NULL}, JNI_FALSE};
  JavaVM *jvm;
  JNIEnv *env;
  EXPECT(create(&jvm, &env, &arguments) == JNI_OK);
  setenv("JAVA_HOME", "/no/such/java", 1);

  jint alone = java_thread_count(env);
  hope_plan *plan = plan_of(RIBBONS);
  EXPECT(java_thread_count(env) == alone + 1);
  EXPECT(has_info(plan, "backend", "scalar"));
  EXPECT_REFUSAL(hope_plan_set_hardware(plan, "vector", 0, 0), HOPE_BACKEND_FAILED, "add-modules");

  for (int i = 0; i < 20; i++) {
    pthread_t thread;
    EXPECT(pthread_create(&thread, NULL, solve_ribbons, plan) == 0);
    pthread_join(thread, NULL);
  }
  /* Threads that ended are detached soon after. If they never are, the test times out. */
  while (java_thread_count(env) > alone + 1) {
    usleep(1000);
  }

  EXPECT((*jvm)->DestroyJavaVM(jvm) == JNI_OK);
  EXPECT_REFUSAL(hope_plan_free(plan), HOPE_JAVA_UNAVAILABLE, "destroyed");
}

static void missing(void) {
  hope_plan *plan;
  setenv("JAVA_HOME", "/no/such/java", 1);
  EXPECT_REFUSAL(hope_plan_create(RIBBONS, NULL, &plan), HOPE_JAVA_UNAVAILABLE, "/no/such/java");
  unsetenv("JAVA_HOME");
  unsetenv("PATH");
  expect_ribbons(plan_of(RIBBONS));
}

static void expect_no_start(const char *options, const char *words) {
  setenv("HOPE_JAVA_OPTS", options, 1);
  for (int attempt = 0; attempt < 2; attempt++) {
    hope_plan *plan;
    EXPECT_REFUSAL(hope_plan_create(RIBBONS, NULL, &plan), HOPE_JAVA_UNAVAILABLE, words);
  }
  EXPECT(signal(SIGSEGV, SIG_DFL) == SIG_DFL);
}

/* JNI_CreateJavaVM returns an error for the first of these, and calls exit(1) for the second. */
static void bad_option(void) { expect_no_start("-Xmx1g  -XX:+NoSuchOption", "NoSuchOption"); }

static void small_heap(void) { expect_no_start("-Xmx1m", "heap"); }

static void out_of_memory(void) {
  setenv("HOPE_JAVA_OPTS", "-Xmx64m -XX:+UseParallelGC", 1);
  hope_plan *plan = plan_of(RIBBONS);
  EXPECT(hope_plan_set(plan, "solver.method=collocation\nsolver.modes=4096") == HOPE_OK);
  EXPECT_REFUSAL(hope_plan_solve(plan, 1, &(double){3}, 0, 0, 0, 0, 0), HOPE_OUT_OF_MEMORY, "-Xmx");
  EXPECT(hope_plan_free(plan) == HOPE_OK);
  expect_ribbons(plan_of(RIBBONS));
}

int main(int argc, char **argv) {
  return run_scenario(argc, argv,
                      (struct scenario[]){{"hosts_own", hosts_own},
                                          {"missing", missing},
                                          {"bad_option", bad_option},
                                          {"small_heap", small_heap},
                                          {"out_of_memory", out_of_memory},
                                          {0}});
}
