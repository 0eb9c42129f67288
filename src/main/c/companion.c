#include "companion.h"

#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>

#include "hope.h"
#include "host.h"
#include "jvm.h"

struct companion {
  sem_t asked;
  sem_t answered;
  companion_task task; /* NULL asks it to end. */
  void *argument;
  struct reply reply;
};

static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_key_t own_companion;
static bool prepared;
static bool forked;

static void await(sem_t *semaphore) {
  while (sem_wait(semaphore) != 0) {
  }
}

static void discard(struct companion *companion) {
  sem_destroy(&companion->asked);
  sem_destroy(&companion->answered);
  free(companion);
}

static void *serve(void *argument) {
  struct companion *companion = argument;
  for (await(&companion->asked); companion->task != NULL; await(&companion->asked)) {
    companion->reply = (struct reply){HOPE_OK, NULL};
    companion->task(companion->argument, &companion->reply);
    sem_post(&companion->answered);
  }
  jvm_detach();
  discard(companion);
  return NULL;
}

static void dismiss(void *argument) {
  struct companion *companion = argument;
  companion->task = NULL;
  sem_post(&companion->asked);
}

static void note_fork(void) { forked = true; }

static void prepare(void) {
  prepared = pthread_key_create(&own_companion, dismiss) == 0 &&
             pthread_atfork(NULL, NULL, note_fork) == 0;
}

static struct companion *find_companion(void) {
  struct companion *companion = pthread_getspecific(own_companion);
  if (companion != NULL || (companion = calloc(1, sizeof *companion)) == NULL) {
    return companion;
  }
  sem_init(&companion->asked, 0, 0);
  sem_init(&companion->answered, 0, 0);
  if (pthread_setspecific(own_companion, companion) == 0 && host_start_thread(serve, companion)) {
    return companion;
  }
  pthread_setspecific(own_companion, NULL);
  discard(companion);
  return NULL;
}

struct reply companion_run(companion_task task, void *argument) {
  struct reply reply = {HOPE_OK, NULL};
  pthread_once(&once, prepare);
  if (forked) {
    fail(&reply, HOPE_JAVA_UNAVAILABLE,
         "Java does not survive fork; fork before the first call, or start a new process");
    return reply;
  }
  struct companion *companion = prepared ? find_companion() : NULL;
  if (companion == NULL) {
    fail(&reply, HOPE_OUT_OF_MEMORY, "cannot start a thread; check the limits of this process");
    return reply;
  }
  /* The task uses this thread's arrays, so the thread must not be cancelled while it waits. */
  int cancellation;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
  companion->task = task;
  companion->argument = argument;
  sem_post(&companion->asked);
  await(&companion->answered);
  pthread_setcancelstate(cancellation, NULL);
  return companion->reply;
}
