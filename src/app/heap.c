/* The GNU C library gives threads heaps of their own, and keeps the free end of each. Pictures of
 * ever different sizes, made on ever different threads, would leave hundreds of megabytes there. */
#include "app/heap.h"

#include <glib.h>
#include <malloc.h>
#include <stdatomic.h>

enum {
  TRIM_EVERY_MS = 2000
};

void idpt_heap_init(void)
{
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, 1);
#endif
}

void idpt_heap_trim(void)
{
#ifdef __GLIBC__
  static _Atomic int64_t last_period;
  const int64_t period = g_get_monotonic_time() / (TRIM_EVERY_MS * G_TIME_SPAN_MILLISECOND);
  if (atomic_exchange(&last_period, period) != period)
    malloc_trim(0);
#endif
}
