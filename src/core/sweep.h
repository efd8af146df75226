/* Counting and gathering the matches of a scope, on all of a job's threads. */
#pragma once

#include "core/scan.h"

/* A confined outline's families, in chunks by d. */
typedef struct {
  const IdptOutline *outline;
  size_t n_chunks;
} IdptChunks;

/* About how many families the outline's range of d holds. */
uint64_t idpt_outline_count_families(const IdptOutline *outline);
/* At least `least` chunks, if the families go round. */
IdptChunks idpt_chunks_new(const IdptOutline *outline, size_t least);
IdptInterval idpt_chunks_get(const IdptChunks *chunks, size_t index);
void idpt_chunks_scan(const IdptChunks *chunks, size_t index, IdptJob *job, IdptScan *scan);

typedef struct {
  uint64_t d, count; /* how many matches lie below d */
} IdptCheckpoint;

/* Adds to `count`. `checkpoints` is NULL, or an array of IdptCheckpoint to append to. */
bool idpt_scope_count(const IdptScope *scope, IdptJob *job, uint64_t *count, GArray *checkpoints,
                      GError **error);

/* Appends matches in any order, while `triangles` is shorter than `most`. Clears `complete` if
 * some did not fit. */
bool idpt_scope_gather(const IdptScope *scope, size_t most, IdptJob *job, GArray *triangles,
                       bool *complete, GError **error);
