/* What a call hands back from one thread to another. */
#ifndef HOPE_REPLY_H
#define HOPE_REPLY_H

#include <stdbool.h>

struct reply {
  int code;   /* A hope_code. */
  char *text; /* From malloc, or NULL: a failure's message, or the text that was asked for. */
};

/* Records a failure. It returns false, so that a function that fails can return it. */
bool fail(struct reply *reply, int code, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
