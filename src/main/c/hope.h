/* HOPE: light scattered by patterned graphene. docs/c-and-fortran.md is the manual.
 *
 * Text is UTF-8 and ends with a zero byte. Every function may be called from any thread; calls on
 * one plan take turns. The library keeps no pointer that it is given.
 */
#ifndef HOPE_H
#define HOPE_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What a call returns. These numbers never change, and later versions may add others. */
enum hope_code {
  HOPE_OK = 0,
  HOPE_FAILED = 1,         /* A fault in the library. */
  HOPE_BAD_INPUT = 2,      /* The case, a change to it or a frequency is wrong. */
  HOPE_FLAGGED_POINTS = 3, /* All is solved, but some points are unconverged or unphysical. */
  HOPE_BAD_ARGUMENT = 4,   /* A null pointer, a count out of range or an unknown name. */
  HOPE_BAD_PLAN = 5,       /* The plan is null, freed or not a plan. */
  HOPE_BACKEND_FAILED = 6, /* The back end or device asked for is missing, or has failed. */
  HOPE_OUT_OF_MEMORY = 7,
  HOPE_JAVA_UNAVAILABLE = 8 /* Java or the library's jar cannot be found or started. */
};

/* How far one point can be trusted. These numbers never change. */
enum hope_status {
  HOPE_STATUS_UNSOLVED = -1,   /* The call failed. */
  HOPE_STATUS_OK = 0,          /* Its error is within the tolerance. */
  HOPE_STATUS_UNCONVERGED = 1, /* It is not; the values are the best found. */
  HOPE_STATUS_FIXED = 2,       /* The case fixes the resolution, so its error is NaN. */
  HOPE_STATUS_UNPHYSICAL = 3   /* Not finite, or a passive structure's R, T or A is not in [0, 1]. */
};

/* A structure, its light and its solver, with the tables and buffers that solves reuse. */
typedef struct hope_plan hope_plan;

/* Makes a plan from the text of a case file, or stores NULL. The case's tables lie relative to
 * `folder`, for which NULL means the working directory. The first call starts Java. */
int hope_plan_create(const char *case_text, const char *folder, hope_plan **plan);

/* Changes the case, with one `key=value` on each line, such as "light.angle=30 deg". The lines
 * take effect together, and a call that fails changes nothing. */
int hope_plan_set(hope_plan *plan, const char *changes);

/* Changes one number of the case, such as ("layer.fermi_level", 0.3, "eV"). For a pure number,
 * `unit` is NULL or empty. */
int hope_plan_set_number(hope_plan *plan, const char *key, double value, const char *unit);

/* Chooses where to compute. `backend` is "auto", "vector", "scalar" or "opencl"; `device` is as
 * `hope run --device` takes it. NULL, NULL and 0 mean "auto", any device and all cores. */
int hope_plan_set_hardware(hope_plan *plan, const char *backend, const char *device,
                           int32_t threads);

/* Solves at `count` frequencies, in any order. Each result is an array of that size which overlaps
 * no other, or NULL if it is not wanted. `error` estimates the absolute error in R, T and A, and
 * `status` holds values of hope_status. After any code but HOPE_OK, HOPE_FLAGGED_POINTS and
 * HOPE_BAD_ARGUMENT, every result is NaN and HOPE_STATUS_UNSOLVED. */
int hope_plan_solve(hope_plan *plan, int64_t count, const double *terahertz, double *reflectance,
                    double *transmittance, double *absorbance, double *error, int32_t *status);

/* Solves as hope_plan_solve does, and gives columns of the results table by name. `columns` joins
 * `column_count` names with commas, such as "T,faraday_deg". They may be R, T, A, error, and those
 * of `hope run --with`: wavelength_um, wavenumber_per_cm, energy_eV, T_flux, extinction, A_NAME or
 * A_layerN for a layer, r_tm_re, r_tm_im, r_te_re, r_te_im, the same for t, kerr_deg, faraday_deg,
 * kerr_ellipticity_deg and faraday_ellipticity_deg. Column c at frequency i goes into
 * values[c * count + i], and is NaN where it is undefined, as the amplitudes are where a film has
 * coherent = false. `status` may be NULL. */
int hope_plan_solve_columns(hope_plan *plan, int64_t count, const double *terahertz,
                            const char *columns, int32_t column_count, double *values,
                            int32_t *status);

/* Stores a plan's "backend", "device", "method" or "warnings", or NULL. The text belongs to the
 * library, and lasts until this thread calls this function again or ends. */
int hope_plan_info(hope_plan *plan, const char *name, const char **text);

/* Frees a plan, after a solve that is running on it. Freeing NULL does nothing. */
int hope_plan_free(hope_plan *plan);

/* Returns the message of this thread's last call that did not return HOPE_OK, or "". It lasts
 * until the next such call, or the thread's end. */
const char *hope_last_error(void);

/* Returns the library's version, such as "0.2.0". */
const char *hope_version(void);

#ifdef __cplusplus
}
#endif

#endif
