/* A host's process is the same after a call as before it. */
#include <fenv.h>
#include <locale.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support.h"

static int status_of_child(void (*run)(void)) {
  pid_t child = fork();
  if (child == 0) {
    run();
    _exit(EXIT_SUCCESS);
  }
  int status;
  EXPECT(waitpid(child, &status, 0) == child);
  return status;
}

static void touch_forbidden_page(void) {
  *(volatile char *)mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) = 1;
}

/* Six times the stack that a JVM would leave the main thread. */
__attribute__((noinline)) static void use_deep_stack(void) {
  volatile char local[6 << 20];
  for (size_t at = sizeof local; at > 0; at -= 1024) {
    local[at - 1] = 1;
  }
}

static void process(void) {
  setenv("LC_ALL", "C.UTF-8", 1);
  struct rlimit files;
  getrlimit(RLIMIT_NOFILE, &files);
  files.rlim_cur = 500;
  EXPECT(setrlimit(RLIMIT_NOFILE, &files) == 0);
  fesetround(FE_UPWARD);
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
  int traps = fegetexcept();

  expect_ribbons(plan_of(RIBBONS));

  EXPECT(strcmp(setlocale(LC_ALL, NULL), "C") == 0);
  EXPECT(getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur == 500);
  EXPECT(fegetround() == FE_UPWARD && fegetexcept() == traps);
  use_deep_stack();
}

static sigjmp_buf after_fault;

static void on_fault(int number) { siglongjmp(after_fault, number); }

static void on_signal(int number) { (void)number; }

static void signals(void) {
  signal(SIGSEGV, on_fault);
  signal(SIGUSR2, on_signal);
  signal(SIGINT, on_signal);
  struct sigaction before[SIGSYS + 1];
  for (int number = 1; number <= SIGSYS; number++) {
    sigaction(number, NULL, &before[number]);
  }

  hope_plan *plan = plan_of(RIBBONS);
  expect_ribbons(plan);

  for (int number = 1; number <= SIGSYS; number++) {
    struct sigaction after;
    sigaction(number, NULL, &after);
    bool fault = number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL;
    EXPECT(fault || after.sa_handler == before[number].sa_handler);
  }

  /* A thread of Java's that did not block this signal would take it, and end the process. */
  sigset_t awaited;
  sigemptyset(&awaited);
  sigaddset(&awaited, SIGTERM);
  sigprocmask(SIG_BLOCK, &awaited, NULL);
  kill(getpid(), SIGTERM);
  expect_ribbons(plan);
  EXPECT(sigwaitinfo(&awaited, NULL) == SIGTERM);

  if (sigsetjmp(after_fault, 1) == 0) {
    touch_forbidden_page();
    EXPECT(!"the fault to reach the host's handler");
  }
  expect_ribbons(plan);
}

static void crash_after_a_call(void) {
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  plan_of(RIBBONS);
  touch_forbidden_page();
}

/* Java would print a report, and abort. */
static void crash(void) {
  int status = status_of_child(crash_after_a_call);
  EXPECT(WIFSIGNALED(status) && WTERMSIG(status) == SIGSEGV);
}

static void call_after_fork(void) {
  hope_plan *plan;
  EXPECT_REFUSAL(hope_plan_create(RIBBONS, NULL, &plan), HOPE_JAVA_UNAVAILABLE, "fork");
}

static void forking(void) {
  hope_plan *plan = plan_of(RIBBONS);
  EXPECT(status_of_child(call_after_fork) == 0);
  expect_ribbons(plan);
}

int main(int argc, char **argv) {
  return run_scenario(
      argc, argv,
      (struct scenario[]){
          {"process", process}, {"signals", signals}, {"crash", crash}, {"fork", forking}, {0}});
}
