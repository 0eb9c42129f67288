#include "bridge.h"

#include <stdlib.h>
#include <string.h>

#include "hope.h"
#include "jvm.h"
#include "loader.h"

/* A ByteBuffer holds less than 2 GiB. */
static const int64_t WINDOW_BYTES = INT64_C(1) << 30;

enum { LOCAL_REFERENCES = 32 };

static const char *const ARGUMENT_TYPES[] = {
    [INTEGER] = "J", [NUMBER] = "D", [TEXT] = "[B", [MEMORY] = "[Ljava/nio/ByteBuffer;"};
static const char *const RESULT_TYPES[] = {
    [RETURNS_NOTHING] = ")V", [RETURNS_INTEGER] = ")J", [RETURNS_TEXT] = ")[B"};

static bool thrown(JNIEnv *env) { return (*env)->ExceptionCheck(env); }

/* Text crosses as bytes, since JNI's strings are not quite UTF-8. */
static jobject bytes_of(JNIEnv *env, const char *text) {
  jsize length = text != NULL ? (jsize)strlen(text) : 0;
  jbyteArray bytes = (*env)->NewByteArray(env, length);
  if (bytes != NULL && length > 0) {
    (*env)->SetByteArrayRegion(env, bytes, 0, length, (const jbyte *)text);
  }
  return bytes;
}

static char *text_of(JNIEnv *env, jbyteArray bytes) {
  jsize length = (*env)->GetArrayLength(env, bytes);
  char *text = calloc((size_t)length + 1, 1);
  if (text != NULL) {
    (*env)->GetByteArrayRegion(env, bytes, 0, length, (jbyte *)text);
  }
  return text;
}

static jobject windows_on(JNIEnv *env, const void *memory, int64_t bytes) {
  jsize count = memory != NULL ? (jsize)((bytes + WINDOW_BYTES - 1) / WINDOW_BYTES) : 0;
  jclass buffer = (*env)->FindClass(env, "java/nio/ByteBuffer");
  jobjectArray windows = buffer != NULL ? (*env)->NewObjectArray(env, count, buffer, NULL) : NULL;
  for (jsize i = 0; i < count && !thrown(env); i++) {
    int64_t start = i * WINDOW_BYTES;
    int64_t size = bytes - start < WINDOW_BYTES ? bytes - start : WINDOW_BYTES;
    jobject window = (*env)->NewDirectByteBuffer(env, (char *)memory + start, size);
    if (!thrown(env)) {
      (*env)->SetObjectArrayElement(env, windows, i, window);
      (*env)->DeleteLocalRef(env, window);
    }
  }
  return windows;
}

static jvalue value_of(JNIEnv *env, const struct argument *argument) {
  switch (argument->kind) {
    case NUMBER:
      return (jvalue){.d = argument->number};
    case TEXT:
      return (jvalue){.l = bytes_of(env, argument->address)};
    case MEMORY:
      return (jvalue){.l = windows_on(env, argument->address, argument->integer)};
    default:
      return (jvalue){.j = argument->integer};
  }
}

/* Leaves what Java throws pending. */
static void invoke(JNIEnv *env, jclass bridge, struct call *call, struct reply *reply) {
  char signature[256] = "(";
  jvalue values[MOST_ARGUMENTS];
  for (int i = 0; i < MOST_ARGUMENTS && call->arguments[i].kind != NO_ARGUMENT; i++) {
    strcat(signature, ARGUMENT_TYPES[call->arguments[i].kind]);
    values[i] = value_of(env, &call->arguments[i]);
    if (thrown(env)) {
      return;
    }
  }
  strcat(signature, RESULT_TYPES[call->returns]);
  jmethodID method = (*env)->GetStaticMethodID(env, bridge, call->method, signature);
  if (method == NULL) {
    return;
  }
  if (call->returns == RETURNS_NOTHING) {
    (*env)->CallStaticVoidMethodA(env, bridge, method, values);
  } else if (call->returns == RETURNS_INTEGER) {
    call->integer = (*env)->CallStaticLongMethodA(env, bridge, method, values);
  } else {
    jobject bytes = (*env)->CallStaticObjectMethodA(env, bridge, method, values);
    if (!thrown(env) && (reply->text = text_of(env, bytes)) == NULL) {
      fail(reply, HOPE_OUT_OF_MEMORY, "out of memory");
    }
  }
}

/* Clears the pending exception, and lets Java say what it means. */
static void explain(JNIEnv *env, jclass bridge, struct reply *reply) {
  jthrowable failure = (*env)->ExceptionOccurred(env);
  (*env)->ExceptionClear(env);
  jmethodID code_of = (*env)->GetStaticMethodID(env, bridge, "codeOf", "(Ljava/lang/Throwable;)I");
  jint code = thrown(env) ? 0 : (*env)->CallStaticIntMethod(env, bridge, code_of, failure);
  jmethodID message_of =
      thrown(env) ? NULL
                  : (*env)->GetStaticMethodID(env, bridge, "messageOf", "(Ljava/lang/Throwable;)[B");
  jobject message =
      thrown(env) ? NULL : (*env)->CallStaticObjectMethod(env, bridge, message_of, failure);
  if (thrown(env)) {
    (*env)->ExceptionClear(env);
    fail(reply, HOPE_OUT_OF_MEMORY, "out of memory; raise -Xmx in HOPE_JAVA_OPTS");
  } else {
    *reply = (struct reply){code, text_of(env, message)};
  }
}

void bridge_call(void *call, struct reply *reply) {
  JNIEnv *env = jvm_attach(reply);
  if (env == NULL) {
    return;
  }
  if ((*env)->PushLocalFrame(env, LOCAL_REFERENCES) != JNI_OK) {
    (*env)->ExceptionClear(env);
    fail(reply, HOPE_OUT_OF_MEMORY, "out of memory");
    return;
  }
  jclass bridge = loader_bridge_class(env, reply);
  if (bridge != NULL) {
    invoke(env, bridge, call, reply);
    if (thrown(env)) {
      explain(env, bridge, reply);
    }
  }
  (*env)->PopLocalFrame(env, NULL);
}
