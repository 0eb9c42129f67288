/* Calls the static methods of org.hopesolver.internal.bridge.Bridge. */
#ifndef HOPE_BRIDGE_H
#define HOPE_BRIDGE_H

#include <stdint.h>

#include "reply.h"

enum { MOST_ARGUMENTS = 7 };

/* One argument, and its type in Java. */
struct argument {
  enum {
    NO_ARGUMENT,
    INTEGER, /* long */
    NUMBER,  /* double */
    TEXT,    /* byte[], which is empty for NULL */
    MEMORY   /* ByteBuffer[], consecutive windows on the caller's array; empty for NULL */
  } kind;
  int64_t integer; /* Or the count of bytes of MEMORY. */
  double number;
  const void *address;
};

struct call {
  const char *method;
  struct argument arguments[MOST_ARGUMENTS];
  enum { RETURNS_NOTHING, RETURNS_INTEGER, RETURNS_TEXT } returns;
  int64_t integer; /* What the method returned. Text goes into the reply. */
};

/* Makes a call on this thread, and turns what it throws into the reply. It is a companion_task. */
void bridge_call(void *call, struct reply *reply);

#endif
