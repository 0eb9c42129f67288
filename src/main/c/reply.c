#include "reply.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

bool fail(struct reply *reply, int code, const char *format, ...) {
  char *text;
  va_list arguments;
  va_start(arguments, format);
  if (vasprintf(&text, format, arguments) < 0) {
    text = NULL;
  }
  va_end(arguments);
  free(reply->text);
  *reply = (struct reply){code, text};
  return false;
}
