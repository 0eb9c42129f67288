#include "texts.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>

static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_key_t cleanup;
static bool has_cleanup;

static _Thread_local struct {
  bool filled;
  char *text;
} slots[TEXT_SLOTS];

static void free_texts(void *unused) {
  (void)unused;
  for (int slot = 0; slot < TEXT_SLOTS; slot++) {
    free(slots[slot].text);
    slots[slot].text = NULL;
    slots[slot].filled = false;
  }
}

static void prepare(void) { has_cleanup = pthread_key_create(&cleanup, free_texts) == 0; }

void texts_keep(enum text_slot slot, char *text) {
  pthread_once(&once, prepare);
  if (has_cleanup) {
    pthread_setspecific(cleanup, slots);
  }
  free(slots[slot].text);
  slots[slot].text = text;
  slots[slot].filled = true;
}

const char *texts_get(enum text_slot slot) {
  if (!slots[slot].filled) {
    return "";
  }
  return slots[slot].text != NULL ? slots[slot].text : "out of memory";
}
