/*
 * An OpenCL driver that computes nothing, for timing the host's side of a sweep. It shows one GPU of
 * 108 compute units. Every result is zero, so it proves no answer and no GPU's speed.
 *
 * DRIVER_WAVE_MICROS: launches take turns, and each takes this long for every 108 groups or fewer.
 * DRIVER_LOG: a file that gets each launch's count of groups.
 */
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { UNITS = 108, INVALID_VALUE = -30 };
static FILE *launches;
static long wave_micros;
static pthread_mutex_t device = PTHREAD_MUTEX_INITIALIZER;

__attribute__((constructor)) static void start(void) {
  if (getenv("DRIVER_LOG")) launches = fopen(getenv("DRIVER_LOG"), "w");
  if (launches) setvbuf(launches, NULL, _IOLBF, 0);
  if (getenv("DRIVER_WAVE_MICROS")) wave_micros = atol(getenv("DRIVER_WAVE_MICROS"));
}

static int answer(const void *value, size_t size, size_t room, void *out, size_t *needed) {
  if (needed) *needed = size;
  if (out && room < size) return INVALID_VALUE;
  if (out) memcpy(out, value, size);
  return 0;
}
#define REPLY size_t room, void *out, size_t *needed
#define TEXT(text) return answer(text, sizeof text, room, out, needed)
#define VALUE(type, ...) return answer((type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__}), room, out, needed)

static int only(void **list, unsigned *count) {
  if (count) *count = 1;
  if (list) *list = &device;
  return 0;
}

static void *made(size_t size, int *error) {
  if (error) *error = 0;
  return calloc(1, size);
}

int clGetPlatformIDs(unsigned room, void **list, unsigned *count) { return only(list, count); }
int clGetDeviceIDs(void *platform, uint64_t type, unsigned room, void **list, unsigned *count) { return only(list, count); }
int clGetPlatformInfo(void *platform, unsigned query, REPLY) { TEXT("Timing driver"); }
int clGetKernelWorkGroupInfo(void *kernel, void *on, unsigned query, REPLY) { VALUE(size_t, 256); }
int clGetEventProfilingInfo(void *event, unsigned query, REPLY) { VALUE(uint64_t, 0); }

int clGetDeviceInfo(void *which, unsigned query, REPLY) {
  switch (query) {
    case 0x1000: VALUE(uint64_t, 4);             // type: GPU
    case 0x1002: VALUE(uint32_t, UNITS);
    case 0x1003: VALUE(uint32_t, 3);             // work-item dimensions
    case 0x1004: VALUE(size_t, 1024);            // largest group
    case 0x1005: VALUE(size_t, 1024, 1024, 64);  // the same, by dimension
    case 0x100C: VALUE(uint32_t, 1410);          // MHz
    case 0x1010: VALUE(uint64_t, 10ull << 30);   // largest buffer
    case 0x101F: VALUE(uint64_t, 40ull << 30);   // global memory
    case 0x1023: VALUE(uint64_t, 49152);         // local memory
    case 0x1026: case 0x1027: case 0x1028: VALUE(uint32_t, 1);  // little-endian, available, has a compiler
    case 0x102B: TEXT("Timing GPU");
    case 0x102D: TEXT("1");
    case 0x102F: TEXT("OpenCL 3.0");
    case 0x1030: TEXT("cl_khr_fp64");
  }
  return INVALID_VALUE;
}

void *clCreateContext(void *properties, unsigned count, void *devices, void *notify, void *data, int *error) { return made(1, error); }
void *clCreateCommandQueue(void *context, void *on, uint64_t properties, int *error) { return made(1, error); }
void *clCreateBuffer(void *context, uint64_t flags, size_t size, void *host, int *error) { return made(size, error); }
void *clCreateProgramWithSource(void *context, unsigned count, void *texts, void *sizes, int *error) { return made(1, error); }
void *clCreateKernel(void *program, char *name, int *error) { return made(1, error); }

int clEnqueueWriteBuffer(void *queue, char *buffer, unsigned blocking, size_t offset, size_t size, void *host) {
  memcpy(buffer + offset, host, size);
  return 0;
}

int clEnqueueReadBuffer(void *queue, char *buffer, unsigned blocking, size_t offset, size_t size, void *host) {
  memcpy(host, buffer + offset, size);
  return 0;
}

int clEnqueueNDRangeKernel(void *queue, void *kernel, unsigned dimensions, size_t *offset, size_t *items,
                           size_t *group, unsigned waits, void *list, void **event) {
  size_t groups = *items / *group;
  pthread_mutex_lock(&device);
  if (launches) fprintf(launches, "%zu\n", groups);
  if (wave_micros) usleep(wave_micros * ((groups + UNITS - 1) / UNITS));
  pthread_mutex_unlock(&device);
  if (event) *event = &device;
  return 0;
}

#define IGNORED(name) int name() { return 0; }
#define FREES(name) int name(void *object) { free(object); return 0; }
IGNORED(clBuildProgram) IGNORED(clSetKernelArg) IGNORED(clWaitForEvents) IGNORED(clFlush) IGNORED(clFinish) IGNORED(clReleaseEvent)
FREES(clReleaseMemObject) FREES(clReleaseKernel) FREES(clReleaseProgram) FREES(clReleaseCommandQueue) FREES(clReleaseContext)
