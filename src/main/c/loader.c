/* Each step below does nothing once Java has thrown, so that only the last needs a check. */
#include "loader.h"

#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>

#include "hope.h"
#include "locate.h"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static jclass bridge;

static jclass find(JNIEnv *env, const char *name) {
  return (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, name);
}

static jstring string(JNIEnv *env, const char *ascii) {
  return (*env)->ExceptionCheck(env) ? NULL : (*env)->NewStringUTF(env, ascii);
}

static jobject call_static(JNIEnv *env, const char *class_name, const char *name,
                           const char *signature, ...) {
  jclass class = find(env, class_name);
  jmethodID method = class != NULL ? (*env)->GetStaticMethodID(env, class, name, signature) : NULL;
  va_list arguments;
  va_start(arguments, signature);
  jobject result = method ? (*env)->CallStaticObjectMethodV(env, class, method, arguments) : NULL;
  va_end(arguments);
  return result;
}

static jobject call(JNIEnv *env, jobject target, const char *name, const char *signature) {
  jclass class = (*env)->ExceptionCheck(env) ? NULL : (*env)->GetObjectClass(env, target);
  jmethodID method = class != NULL ? (*env)->GetMethodID(env, class, name, signature) : NULL;
  return method != NULL ? (*env)->CallObjectMethod(env, target, method) : NULL;
}

/* Returns a URL[] of one file. Escaping every byte spares it any question of encoding. */
static jobject urls_of(JNIEnv *env, const char *path) {
  char escaped[3 * PATH_MAX + sizeof "file:"];
  char *end = escaped + sprintf(escaped, "file:");
  for (; *path != '\0'; path++) {
    end += *path == '/' ? sprintf(end, "/") : sprintf(end, "%%%02X", (unsigned char)*path);
  }
  jobject uri = call_static(env, "java/net/URI", "create", "(Ljava/lang/String;)Ljava/net/URI;",
                            string(env, escaped));
  jobject url = call(env, uri, "toURL", "()Ljava/net/URL;");
  jclass class = find(env, "java/net/URL");
  return class != NULL ? (*env)->NewObjectArray(env, 1, class, url) : NULL;
}

static jclass load(JNIEnv *env, const char *jar) {
  jobject platform = call_static(env, "java/lang/ClassLoader", "getPlatformClassLoader",
                                 "()Ljava/lang/ClassLoader;");
  jobject loader = call_static(env, "java/net/URLClassLoader", "newInstance",
                               "([Ljava/net/URL;Ljava/lang/ClassLoader;)Ljava/net/URLClassLoader;",
                               urls_of(env, jar), platform);
  return call_static(env, "java/lang/Class", "forName",
                     "(Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;",
                     string(env, "org.hopesolver.internal.bridge.Bridge"), JNI_TRUE, loader);
}

static void explain(JNIEnv *env, const char *jar, struct reply *reply) {
  jthrowable failure = (*env)->ExceptionOccurred(env);
  (*env)->ExceptionClear(env);
  jstring words = call(env, failure, "toString", "()Ljava/lang/String;");
  (*env)->ExceptionClear(env);
  const char *reason = words != NULL ? (*env)->GetStringUTFChars(env, words, NULL) : NULL;
  fail(reply, HOPE_JAVA_UNAVAILABLE, "cannot load %s: %s", jar, reason ? reason : "out of memory");
  if (reason != NULL) {
    (*env)->ReleaseStringUTFChars(env, words, reason);
  }
}

jclass loader_bridge_class(JNIEnv *env, struct reply *reply) {
  char jar[PATH_MAX];
  pthread_mutex_lock(&lock);
  if (bridge == NULL && locate_jar(jar, reply)) {
    jclass loaded = load(env, jar);
    if ((*env)->ExceptionCheck(env)) {
      explain(env, jar, reply);
    } else if ((bridge = (*env)->NewGlobalRef(env, loaded)) == NULL) {
      fail(reply, HOPE_OUT_OF_MEMORY, "out of memory");
    }
  }
  jclass class = bridge;
  pthread_mutex_unlock(&lock);
  return class;
}
