/* Times a task the way that JMH does: a warm-up, then several rounds. */
#ifndef HOPE_TIMING_H
#define HOPE_TIMING_H

#include <stdio.h>
#include <time.h>

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Prints each round's nanoseconds for one of the `count` operations that a call does. */
static void print_rounds(void (*task)(void), int count) {
  for (int round = -1; round < 5; round++) {
    long calls = 0;
    double start = seconds();
    while (seconds() - start < 0.5) {
      task();
      calls++;
    }
    if (round >= 0) {
      printf("%.1f\n", 1e9 * (seconds() - start) / ((double)calls * count));
    }
  }
}

#endif
