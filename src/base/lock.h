/* GMutex and GCond, made visible to ThreadSanitizer. GLib builds them on futexes, which the
 * sanitizer cannot see, so it would report every guarded access as a race. */
#pragma once

#include <glib.h>

#if defined(__SANITIZE_THREAD__) || g_macro__has_feature(thread_sanitizer)
#include <sanitizer/tsan_interface.h>
#define IDPT_TELL_SANITIZER(event, mutex) __tsan_##event(mutex)
#else
#define IDPT_TELL_SANITIZER(event, mutex)
#endif

/* Holds the mutex until the end of the enclosing block. */
#define IDPT_LOCK(mutex)                                                                           \
  G_GNUC_UNUSED __attribute__((cleanup(idpt_unlock))) GMutex *const locked = idpt_lock(mutex)

static inline GMutex *idpt_lock(GMutex *mutex)
{
  g_mutex_lock(mutex);
  IDPT_TELL_SANITIZER(acquire, mutex);
  return mutex;
}

static inline void idpt_unlock(GMutex *const *locked)
{
  IDPT_TELL_SANITIZER(release, *locked);
  g_mutex_unlock(*locked);
}

static inline void idpt_cond_wait(GCond *cond, GMutex *mutex)
{
  IDPT_TELL_SANITIZER(release, mutex);
  g_cond_wait(cond, mutex);
  IDPT_TELL_SANITIZER(acquire, mutex);
}
