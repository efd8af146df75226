/* Any number of consecutive rows, in order and in constant memory, encoded on several threads. */
#pragma once

#include "core/result.h"

typedef struct {
  /* The most bytes that `encode` writes for one row, scratch space included. */
  size_t row_size;
  /* Turns consecutive rows into bytes and returns how many. `index` is that of the first of them
   * within the stream. Called from several threads at once. */
  size_t (*encode)(const IdptTriangle *rows, size_t n_rows, uint64_t index, char *bytes,
                   void *data);
  /* Takes those bytes in the order of their rows, one call at a time, and never with none. */
  bool (*write)(const char *bytes, size_t size, void *data, GError **error);
  void *data;
} IdptSink;

/* `limit` is IDPT_ALL_ROWS for all rows after the first `skip`. */
bool idpt_result_stream(IdptResult *result, IdptOrder order, uint64_t skip, uint64_t limit,
                        const IdptSink *sink, IdptJob *job, GError **error);
