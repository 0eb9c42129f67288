/* Java never runs on a host's thread. Each that calls has a companion, which ends when it does.
 *
 * Attaching the host's own thread would cut the main thread's stack down to the JVM's size, which
 * crashes a Fortran program with large local arrays, and would overflow a small thread's stack. */
#ifndef HOPE_COMPANION_H
#define HOPE_COMPANION_H

#include "reply.h"

typedef void (*companion_task)(void *argument, struct reply *reply);

/* Runs a task on this thread's companion, and waits for it. */
struct reply companion_run(companion_task task, void *argument);

#endif
