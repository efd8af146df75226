/* What libFuzzer, or the replay of a corpus, calls with each input. */
#pragma once

#include "base/error.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Whatever the input, a refusal is ours and can be shown. */
static inline void assert_clear_refusal(const GError *error)
{
  g_assert_nonnull(error);
  g_assert_cmpuint(error->domain, ==, IDPT_ERROR);
  g_assert_true(g_utf8_validate(error->message, -1, NULL));
  g_assert_cmpuint(strlen(error->message), >, 0);
  g_assert_cmpuint(strlen(error->message), <, 1000);
}

static inline char *input_text(const uint8_t *bytes, size_t size)
{
  return g_strndup(size > 0 ? (const char *)bytes : "", size);
}
