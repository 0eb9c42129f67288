/* The functions of hope.h. Each checks what only C can check, and passes the rest to Java. A plan's
 * pointer is a number that Java looks up, and is never followed. */
#include "hope.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "bridge.h"
#include "companion.h"
#include "texts.h"

static const int64_t MOST_POINTS = INT64_C(1000000000000);

/* Far above a case's limit, and far below an array's in Java. */
enum { LONGEST_TEXT = 16 << 20 };

/* Far above the count of names, and low enough that no array's size in bytes overflows. */
enum { MOST_COLUMNS = 1000 };

static struct argument integer(int64_t value) {
  return (struct argument){.kind = INTEGER, .integer = value};
}

static struct argument handle(const hope_plan *plan) { return integer((intptr_t)plan); }

static struct argument number(double value) {
  return (struct argument){.kind = NUMBER, .number = value};
}

static struct argument text(const char *value) {
  return (struct argument){.kind = TEXT, .address = value};
}

static struct argument memory(const void *array, int64_t count, size_t element_bytes) {
  return (struct argument){
      .kind = MEMORY, .address = array, .integer = count * (int64_t)element_bytes};
}

static int finish(struct reply reply) {
  if (reply.code != HOPE_OK) {
    texts_keep(LAST_ERROR, reply.text);
  } else if (reply.text != NULL) {
    texts_keep(LAST_INFO, reply.text);
  }
  return reply.code;
}

static int refuse(const char *message) {
  return finish((struct reply){HOPE_BAD_ARGUMENT, strdup(message)});
}

static int perform(struct call *call) {
  for (int i = 0; i < MOST_ARGUMENTS; i++) {
    const struct argument *argument = &call->arguments[i];
    if (argument->kind == TEXT && argument->address != NULL &&
        strnlen(argument->address, LONGEST_TEXT) == LONGEST_TEXT) {
      return refuse("a text is 16 MiB or longer; it must end with a zero byte");
    }
  }
  return finish(companion_run(bridge_call, call));
}

int hope_plan_create(const char *case_text, const char *folder, hope_plan **plan) {
  if (plan == NULL) {
    return refuse("the place for the plan is null");
  }
  *plan = NULL;
  if (case_text == NULL) {
    return refuse("the case's text is null");
  }
  /* Java's working directory stays where it was when Java started. */
  folder = folder != NULL && *folder != '\0' ? folder : ".";
  char *absolute = realpath(folder, NULL);
  if (absolute == NULL) {
    struct reply reply = {HOPE_OK, NULL};
    fail(&reply, HOPE_BAD_INPUT, "cannot find the folder %s", folder);
    return finish(reply);
  }
  struct call call = {.method = "create",
                      .arguments = {text(case_text), text(absolute)},
                      .returns = RETURNS_INTEGER};
  int code = perform(&call);
  free(absolute);
  if (code == HOPE_OK) {
    *plan = (hope_plan *)(intptr_t)call.integer;
  }
  return code;
}

int hope_plan_set(hope_plan *plan, const char *changes) {
  if (changes == NULL) {
    return refuse("the text of the changes is null");
  }
  return perform(&(struct call){.method = "set", .arguments = {handle(plan), text(changes)}});
}

int hope_plan_set_number(hope_plan *plan, const char *key, double value, const char *unit) {
  if (key == NULL) {
    return refuse("the key is null");
  }
  return perform(&(struct call){.method = "setNumber",
                                .arguments = {handle(plan), text(key), number(value), text(unit)}});
}

int hope_plan_set_hardware(hope_plan *plan, const char *backend, const char *device,
                           int32_t threads) {
  return perform(
      &(struct call){.method = "setHardware",
                     .arguments = {handle(plan), text(backend), text(device), integer(threads)}});
}

static void mark_unsolved(double *results, int64_t count) {
  for (int64_t i = 0; results != NULL && i < count; i++) {
    results[i] = NAN;
  }
}

static void mark_statuses_unsolved(int32_t *status, int64_t count) {
  for (int64_t i = 0; status != NULL && i < count; i++) {
    status[i] = HOPE_STATUS_UNSOLVED;
  }
}

static int check_frequencies(int64_t count, const double *terahertz) {
  if (count < 0 || count > MOST_POINTS) {
    return refuse("the count of frequencies must be from 0 to 1e12, and the size of every array");
  }
  if (terahertz == NULL && count > 0) {
    return refuse("the array of frequencies is null");
  }
  return HOPE_OK;
}

int hope_plan_solve(hope_plan *plan, int64_t count, const double *terahertz, double *reflectance,
                    double *transmittance, double *absorbance, double *error, int32_t *status) {
  if (check_frequencies(count, terahertz) != HOPE_OK) {
    return HOPE_BAD_ARGUMENT;
  }
  int code = perform(&(struct call){
      .method = "solve",
      .arguments = {handle(plan), memory(terahertz, count, sizeof *terahertz),
                    memory(reflectance, count, sizeof *reflectance),
                    memory(transmittance, count, sizeof *transmittance),
                    memory(absorbance, count, sizeof *absorbance),
                    memory(error, count, sizeof *error), memory(status, count, sizeof *status)}});
  if (code != HOPE_OK && code != HOPE_FLAGGED_POINTS) {
    mark_unsolved(reflectance, count);
    mark_unsolved(transmittance, count);
    mark_unsolved(absorbance, count);
    mark_unsolved(error, count);
    mark_statuses_unsolved(status, count);
  }
  return code;
}

int hope_plan_solve_columns(hope_plan *plan, int64_t count, const double *terahertz,
                            const char *columns, int32_t column_count, double *values,
                            int32_t *status) {
  if (check_frequencies(count, terahertz) != HOPE_OK) {
    return HOPE_BAD_ARGUMENT;
  }
  if (column_count < 1 || column_count > MOST_COLUMNS) {
    return refuse("the count of columns must be from 1 to 1000");
  }
  if (columns == NULL || (values == NULL && count > 0)) {
    return refuse("the columns' names or the array for their values is null");
  }
  int code = perform(&(struct call){
      .method = "solveColumns",
      .arguments = {handle(plan), memory(terahertz, count, sizeof *terahertz), text(columns),
                    integer(column_count), memory(values, count * column_count, sizeof *values),
                    memory(status, count, sizeof *status)}});
  if (code != HOPE_OK && code != HOPE_FLAGGED_POINTS && code != HOPE_BAD_ARGUMENT) {
    mark_unsolved(values, count * column_count);
    mark_statuses_unsolved(status, count);
  }
  return code;
}

int hope_plan_info(hope_plan *plan, const char *name, const char **info) {
  if (info == NULL) {
    return refuse("the place for the text is null");
  }
  int code = perform(&(struct call){
      .method = "info", .arguments = {handle(plan), text(name)}, .returns = RETURNS_TEXT});
  *info = code == HOPE_OK ? texts_get(LAST_INFO) : NULL;
  return code;
}

int hope_plan_free(hope_plan *plan) {
  if (plan == NULL) {
    return HOPE_OK;
  }
  return perform(&(struct call){.method = "free", .arguments = {handle(plan)}});
}

const char *hope_last_error(void) { return texts_get(LAST_ERROR); }

const char *hope_version(void) { return HOPE_VERSION; }
