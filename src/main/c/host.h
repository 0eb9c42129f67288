/* Keeps the host's signals, locale and arithmetic apart from the JVM's. */
#ifndef HOPE_HOST_H
#define HOPE_HOST_H

#include <stdbool.h>

/* Notes the signal handlers and the locale, which a JVM changes as it starts. */
void host_save(void);

/* Puts them back, but for the fault handlers of a JVM that is now running. */
void host_restore(bool jvm_runs);

/* Starts a thread on which Java can run, and which takes no signal meant for the host. */
bool host_start_thread(void *(*run)(void *), void *argument);

#endif
