/* Families are independent of each other, so each thread takes its own interval of d. */
#include "core/enumerate/parallel-count.h"

#include "base/lock.h"
#include "base/parallel.h"
#include "core/enumerate/hull-count.h"
#include "core/enumerate/multiples.h"

#include <stdatomic.h>

/* Takes the iterator of one chunk. Returning false stops further chunks from starting. */
typedef bool (*ChunkTask)(IdptFamilyIter *iter, size_t index, void *data);

typedef struct {
  IdptChunks chunks;
  IdptJob *job;
  ChunkTask task;
  void *data;
} ChunkWork;

static bool visit_chunk(size_t index, void *data)
{
  const ChunkWork *work = data;
  const IdptBoundCurves *curves = work->chunks.curves;
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, curves, curves->sequences, idpt_chunks_get(&work->chunks, index),
                        work->job);
  return work->task(&iter, index, work->data);
}

static void visit_chunks(IdptChunks chunks, IdptJob *job, bool report, ChunkTask task, void *data)
{
  idpt_parallel_for(job, chunks.n_chunks, report, visit_chunk,
                    &(ChunkWork){chunks, job, task, data});
}

static bool count_chunk(IdptFamilyIter *iter, size_t index, void *counts)
{
  ((uint64_t *)counts)[index] = idpt_family_iter_count(iter);
  return true;
}

uint64_t idpt_count_matches(const IdptConstraints *constraints, IdptJob *job, GArray *checkpoints)
{
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, constraints))
    return 0;
  if (idpt_hull_count_pays(&curves))
    return idpt_hull_count(&curves, job);
  IdptMultiplesPlan plan;
  if (idpt_multiples_plan(&curves, IDPT_MULTIPLES_COUNT, &plan))
    return idpt_multiples_count(&plan, job);
  IdptChunks chunks = idpt_chunks_new(&curves, 1);
  g_autofree uint64_t *counts = g_new0(uint64_t, chunks.n_chunks);
  visit_chunks(chunks, job, true, count_chunk, counts);

  uint64_t count = 0;
  for (size_t i = 0; i < chunks.n_chunks; count += counts[i++])
    if (checkpoints != NULL && i > 0)
      g_array_append_vals(checkpoints, &(IdptCheckpoint){idpt_chunks_get(&chunks, i).min, count},
                          1);
  return count;
}

typedef struct {
  size_t most;
  GMutex lock;
  GArray *triangles;
  atomic_bool overflowed;
} Gathered;

/* False once some rows did not fit. */
static bool append_rows(const IdptTriangle *rows, size_t n_rows, void *data)
{
  Gathered *gathered = data;
  if (n_rows > 0) {
    IDPT_LOCK(&gathered->lock);
    size_t room = gathered->most - gathered->triangles->len;
    g_array_append_vals(gathered->triangles, rows, (guint)MIN(n_rows, room));
    if (n_rows > room)
      gathered->overflowed = true;
  }
  return !gathered->overflowed;
}

static bool gather_chunk(IdptFamilyIter *iter, G_GNUC_UNUSED size_t index, void *gathered)
{
  return idpt_family_iter_visit(iter, append_rows, gathered);
}

bool idpt_gather_matches(const IdptConstraints *constraints, size_t most, IdptJob *job,
                         GArray *triangles)
{
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, constraints))
    return true;
  Gathered gathered = {.most = most, .triangles = triangles};
  g_mutex_init(&gathered.lock);
  IdptMultiplesPlan plan;
  if (idpt_multiples_plan(&curves, IDPT_MULTIPLES_VISIT, &plan))
    idpt_multiples_visit(&plan, job, append_rows, &gathered);
  else
    visit_chunks(idpt_chunks_new(&curves, 1), job, false, gather_chunk, &gathered);
  g_mutex_clear(&gathered.lock);
  return !gathered.overflowed;
}

static bool limit_chunk(IdptFamilyIter *iter, G_GNUC_UNUSED size_t index, void *limits)
{
  for (IdptFamilyInterval interval; idpt_family_iter_next(iter, &interval);)
    idpt_per_family_limits_set(limits, iter->sequence, interval.family.d, (uint32_t)interval.last);
  return true;
}

IdptPerFamilyLimits *idpt_find_per_family_limits(const IdptConstraints *constraints, IdptInterval d,
                                                 IdptJob *job)
{
  IdptPerFamilyLimits *limits = idpt_per_family_limits_new(d);
  IdptBoundCurves curves;
  idpt_bound_curves_init(&curves, constraints);
  curves.d = d;
  visit_chunks(idpt_chunks_new(&curves, 1), job, true, limit_chunk, limits);
  idpt_per_family_limits_finish(limits);
  return limits;
}
