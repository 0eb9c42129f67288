#include "launch.h"

#include <dlfcn.h>
#include <fnmatch.h>
#include <locale.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "hope.h"
#include "host.h"
#include "silence.h"

typedef jint(JNICALL *create_jvm)(JavaVM **, void **, void *);

static char *const OPTIONS[] = {
    "--add-modules=jdk.incubator.vector",
    "--enable-native-access=ALL-UNNAMED",
    /* A sweep makes little garbage, and every rank of a job has a heap of its own. */
    "-Xms64m",
    "-Xmn32m",
    /* The vector kernels are faster on rows that start on a cache line. */
    "-XX:ObjectAlignmentInBytes=64",
    /* Leave the host its signals, its limits, its output and its temporary folder. */
    "-Xrs",
    "-XX:+DisableAttachMechanism",
    "-XX:-MaxFDLimit",
    "-Xlog:disable",
    "-XX:-UsePerfData",
};

enum { OPTION_COUNT = sizeof OPTIONS / sizeof *OPTIONS, COMPUTED_OPTION_COUNT = 4 };

static bool tried;
static atomic_bool launching;
static sem_t launch_ended;
static JavaVM *launched;

static void end_launch(void) {
  launching = false;
  sem_post(&launch_ended);
}

/* A JVM that cannot start calls this and then exit, so its thread must never go on. */
static void JNICALL on_abort(void) {
  if (launching) {
    end_launch();
    for (;;) {
      pause();
    }
  }
}

static const char *variable(const char *name) {
  const char *value = getenv(name);
  return value != NULL ? value : "";
}

static bool names_collector(const char *name) {
  return fnmatch("*-XX:+Use*GC*", variable(name), 0) == 0;
}

/* Returns the count of options. The user's words come last, and so win. */
static jint list_options(JavaVMOption *options, char *user_words) {
  jint count = 0;
  options[count++] = silence_native_code();
  options[count++] = silence_java_code();
  options[count++] = (JavaVMOption){"abort", __extension__(void *) on_abort};
  /* The JVM refuses a second collector. */
  if (!names_collector("HOPE_JAVA_OPTS") && !names_collector("JAVA_TOOL_OPTIONS") &&
      !names_collector("_JAVA_OPTIONS")) {
    options[count++].optionString = "-XX:+UseSerialGC";
  }
  for (int i = 0; i < OPTION_COUNT; i++) {
    options[count++].optionString = OPTIONS[i];
  }
  for (char *word; (word = strsep(&user_words, " \t\n")) != NULL;) {
    if (*word != '\0') {
      options[count++].optionString = word;
    }
  }
  return count;
}

static void *launch(void *libjvm) {
  /* Java takes the encoding of file names from this thread, and batch jobs often have ASCII. */
  locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
  uselocale(utf8);

  const char *words = variable("HOPE_JAVA_OPTS");
  char *user_words = strdup(words);
  JavaVMOption *options =
      calloc(COMPUTED_OPTION_COUNT + OPTION_COUNT + strlen(words), sizeof *options);
  create_jvm create = __extension__(create_jvm) dlsym(libjvm, "JNI_CreateJavaVM");
  if (user_words != NULL && options != NULL && create != NULL) {
    JavaVMInitArgs arguments = {.version = JNI_VERSION_10, .options = options};
    arguments.nOptions = list_options(options, user_words);
    JavaVM *jvm;
    void *env;
    if (create(&jvm, &env, &arguments) == JNI_OK) {
      (*jvm)->DetachCurrentThread(jvm);
      launched = jvm;
    }
  }
  free(options);
  free(user_words);
  uselocale(LC_GLOBAL_LOCALE);
  if (utf8 != (locale_t)0) {
    freelocale(utf8);
  }
  end_launch();
  return NULL;
}

JavaVM *launch_jvm(void *libjvm, struct reply *reply) {
  if (!tried) {
    tried = true;
    launching = true;
    sem_init(&launch_ended, 0, 0);
    host_save();
    if (host_start_thread(launch, libjvm)) {
      while (sem_wait(&launch_ended) != 0) {
      }
    }
    host_restore(launched != NULL);
  }
  if (launched == NULL) {
    const char *reason = silence_withheld();
    fail(reply, HOPE_JAVA_UNAVAILABLE,
         "Java did not start; check HOPE_JAVA_OPTS and the limits on memory and threads%s%s",
         *reason != '\0' ? ": " : "", reason);
  }
  return launched;
}
