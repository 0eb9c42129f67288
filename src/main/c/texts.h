/* The texts that the library lends to each thread, and frees when the thread ends. */
#ifndef HOPE_TEXTS_H
#define HOPE_TEXTS_H

enum text_slot { LAST_ERROR, LAST_INFO, TEXT_SLOTS };

/* Takes a text from malloc in place of the slot's last. NULL stands for "out of memory". */
void texts_keep(enum text_slot slot, char *text);

/* Returns a slot's text, which is empty at first. */
const char *texts_get(enum text_slot slot);

#endif
