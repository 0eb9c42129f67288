// An OpenCL layer, which the loader puts between a program and its driver. It makes the device pass
// for a GPU, gives it the fault that HOPE_TEST_FAULT names, and reports at exit what was used.
#define CL_TARGET_OPENCL_VERSION 300
#include <CL/cl_layer.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// After these, a device that is to fail does.
#define GOOD_LAUNCHES 3

static cl_icd_dispatch layer;
static const cl_icd_dispatch *driver;
static atomic_int launches, made, released;

// The first two devices that ran a kernel.
static _Atomic cl_device_id used[2];

static int fault(const char *name) {
  const char *chosen = getenv("HOPE_TEST_FAULT");
  return chosen && strcmp(chosen, name) == 0;
}

static cl_int getDeviceInfo(cl_device_id device, cl_device_info name, size_t size, void *value,
                            size_t *needed) {
  cl_int status = driver->clGetDeviceInfo(device, name, size, value, needed);
  if (value && name == CL_DEVICE_TYPE) {
    *(cl_device_type *)value |= CL_DEVICE_TYPE_GPU;
  }
  if (value && name == CL_DEVICE_EXTENSIONS && fault("no-fp64")) {
    strcpy(value, "cl_khr_icd");
  }
  return status;
}

static cl_int getKernelWorkGroupInfo(cl_kernel kernel, cl_device_id device,
                                     cl_kernel_work_group_info name, size_t size, void *value,
                                     size_t *needed) {
  cl_int status = driver->clGetKernelWorkGroupInfo(kernel, device, name, size, value, needed);
  if (value && name == CL_KERNEL_WORK_GROUP_SIZE && fault("small-groups")) {
    *(size_t *)value = 96;
  }
  return status;
}

static cl_int buildProgram(cl_program program, cl_uint count, const cl_device_id *devices,
                           const char *options, void (*notify)(cl_program, void *), void *data) {
  options = fault("build") ? "-DabsSquared=42" : options;
  return driver->clBuildProgram(program, count, devices, options, notify, data);
}

static void noteDeviceOf(cl_command_queue queue) {
  cl_device_id device, first = NULL;
  driver->clGetCommandQueueInfo(queue, CL_QUEUE_DEVICE, sizeof device, &device, NULL);
  if (!atomic_compare_exchange_strong(&used[0], &first, device) && first != device) {
    used[1] = device;
  }
}

static cl_int enqueueKernel(cl_command_queue queue, cl_kernel kernel, cl_uint dimensions,
                            const size_t *offset, const size_t *global, const size_t *local,
                            cl_uint waits, const cl_event *waitList, cl_event *event) {
  if (fault("launch") && ++launches > GOOD_LAUNCHES) {
    return CL_OUT_OF_RESOURCES;
  }
  if (fault("small-groups") && *local > 96) {
    return CL_INVALID_WORK_GROUP_SIZE;
  }
  noteDeviceOf(queue);
  made += event != NULL;
  return driver->clEnqueueNDRangeKernel(queue, kernel, dimensions, offset, global, local, waits,
                                        waitList, event);
}

#define COUNT_MADE(type, function, parameters, arguments) \
  static type counted_##function parameters {             \
    made++;                                               \
    return driver->function arguments;                    \
  }

COUNT_MADE(cl_context, clCreateContext,
           (const cl_context_properties *properties, cl_uint count, const cl_device_id *devices,
            void (*notify)(const char *, const void *, size_t, void *), void *data, cl_int *status),
           (properties, count, devices, notify, data, status))
COUNT_MADE(cl_command_queue, clCreateCommandQueue,
           (cl_context context, cl_device_id device, cl_command_queue_properties properties,
            cl_int *status),
           (context, device, properties, status))
COUNT_MADE(cl_mem, clCreateBuffer,
           (cl_context context, cl_mem_flags flags, size_t size, void *host, cl_int *status),
           (context, flags, size, host, status))
COUNT_MADE(cl_program, clCreateProgramWithSource,
           (cl_context context, cl_uint count, const char **sources, const size_t *lengths,
            cl_int *status),
           (context, count, sources, lengths, status))
COUNT_MADE(cl_kernel, clCreateKernel, (cl_program program, const char *name, cl_int *status),
           (program, name, status))

#define COUNT_RELEASED(type, function)            \
  static cl_int counted_##function(type object) { \
    released++;                                   \
    return driver->function(object);              \
  }

COUNT_RELEASED(cl_context, clReleaseContext)
COUNT_RELEASED(cl_command_queue, clReleaseCommandQueue)
COUNT_RELEASED(cl_mem, clReleaseMemObject)
COUNT_RELEASED(cl_program, clReleaseProgram)
COUNT_RELEASED(cl_kernel, clReleaseKernel)
COUNT_RELEASED(cl_event, clReleaseEvent)

static void report(void) {
  if (made > 0) {
    fprintf(stderr, "OpenCL objects left: %d of %d\n", made - released, made);
    fprintf(stderr, "devices that ran kernels: %d\n", (used[0] != NULL) + (used[1] != NULL));
  }
}

cl_int clGetLayerInfo(cl_layer_info name, size_t size, void *value, size_t *needed) {
  if (name != CL_LAYER_API_VERSION || (value && size < sizeof(cl_layer_api_version))) {
    return CL_INVALID_VALUE;
  }
  if (value) {
    *(cl_layer_api_version *)value = CL_LAYER_API_VERSION_100;
  }
  if (needed) {
    *needed = sizeof(cl_layer_api_version);
  }
  return CL_SUCCESS;
}

cl_int clInitLayer(cl_uint entries, const cl_icd_dispatch *target, cl_uint *ownEntries,
                   const cl_icd_dispatch **own) {
  driver = target;
  layer.clGetDeviceInfo = getDeviceInfo;
  layer.clGetKernelWorkGroupInfo = getKernelWorkGroupInfo;
  layer.clBuildProgram = buildProgram;
  layer.clEnqueueNDRangeKernel = enqueueKernel;
#define USE_COUNTED(function) layer.function = counted_##function
  USE_COUNTED(clCreateContext);
  USE_COUNTED(clCreateCommandQueue);
  USE_COUNTED(clCreateBuffer);
  USE_COUNTED(clCreateProgramWithSource);
  USE_COUNTED(clCreateKernel);
  USE_COUNTED(clReleaseContext);
  USE_COUNTED(clReleaseCommandQueue);
  USE_COUNTED(clReleaseMemObject);
  USE_COUNTED(clReleaseProgram);
  USE_COUNTED(clReleaseKernel);
  USE_COUNTED(clReleaseEvent);
  cl_uint known = sizeof layer / sizeof layer.clGetPlatformIDs;
  *ownEntries = entries < known ? entries : known;
  *own = &layer;
  atexit(report);
  return CL_SUCCESS;
}
