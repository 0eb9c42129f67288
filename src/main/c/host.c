#include "host.h"

#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum { STACK_BYTES = 8 << 20 };

/* The signals that a JVM takes even with -Xrs. It runs on its own faults, and passes any others to
 * the handler that it found. It has no need of the rest. */
static struct {
  const int number;
  const bool fault;
  struct sigaction host_action;
} signals[] = {
    {.number = SIGSEGV, .fault = true},
    {.number = SIGBUS, .fault = true},
    {.number = SIGFPE, .fault = true},
    {.number = SIGILL, .fault = true},
    {.number = SIGPIPE},
    {.number = SIGXFSZ},
    {.number = SIGUSR2},
};

enum { SIGNAL_COUNT = sizeof signals / sizeof *signals };

static char *host_locale;

/* Where it finds no handler, a JVM reports the host's crash as its own. */
static void die_as_usual(int number) {
  signal(number, SIG_DFL);
  raise(number);
}

void host_save(void) {
  host_locale = strdup(setlocale(LC_ALL, NULL));
  for (int i = 0; i < SIGNAL_COUNT; i++) {
    sigaction(signals[i].number, NULL, &signals[i].host_action);
    if (signals[i].fault && signals[i].host_action.sa_handler == SIG_DFL) {
      sigaction(signals[i].number, &(struct sigaction){.sa_handler = die_as_usual}, NULL);
    }
  }
}

void host_restore(bool jvm_runs) {
  for (int i = 0; i < SIGNAL_COUNT; i++) {
    if (!(signals[i].fault && jvm_runs)) {
      sigaction(signals[i].number, &signals[i].host_action, NULL);
    }
  }
  setlocale(LC_ALL, host_locale);
  free(host_locale);
}

/* A thread inherits its creator's signal mask and floating-point modes, as the JVM's own threads
 * then do from it. Traps and flushing to zero, which Fortran programs often set, would break them. */
bool host_start_thread(void *(*run)(void *), void *argument) {
  sigset_t blocked;
  sigset_t host_mask;
  sigfillset(&blocked);
  for (int i = 0; i < SIGNAL_COUNT; i++) {
    if (signals[i].fault) {
      sigdelset(&blocked, signals[i].number);
    }
  }
  pthread_sigmask(SIG_SETMASK, &blocked, &host_mask);
  fenv_t host_arithmetic;
  fegetenv(&host_arithmetic);
  fesetenv(FE_DFL_ENV);

  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  pthread_t thread;
  bool started = pthread_create(&thread, &attributes, run, argument) == 0;
  pthread_attr_destroy(&attributes);

  fesetenv(&host_arithmetic);
  pthread_sigmask(SIG_SETMASK, &host_mask, NULL);
  return started;
}
