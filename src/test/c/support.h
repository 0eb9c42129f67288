/* What the tests of hope.h share. A test prints only when it fails. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <hope.h>
#include <stdbool.h>

#define EXPECT(condition) expect(condition, #condition, __FILE__, __LINE__)

/* Expects a call to return a code, with some words in its message. */
#define EXPECT_REFUSAL(call, code, words) EXPECT(refused(call, code, words))

struct scenario {
  const char *name;
  void (*run)(void);
};

/* The paper's step ribbons, with no frequency. */
extern const char RIBBONS[];

void expect(bool holds, const char *condition, const char *file, int line);
bool refused(int code, int expected, const char *words);
hope_plan *plan_of(const char *case_text);
bool has_info(hope_plan *plan, const char *name, const char *words);

/* Solves a plan of RIBBONS, and checks the answer. */
void expect_ribbons(hope_plan *plan);

/* Runs the scenario that the command line names. The list ends with an empty one. */
int run_scenario(int argc, char **argv, const struct scenario *scenarios);

#endif
