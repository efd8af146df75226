/* Families are independent of each other, so each thread takes its own interval of d. */
#include "core/enumerate/parallel-count.h"

#include "base/lock.h"
#include "base/parallel.h"
#include "core/enumerate/hull-count.h"

#include <stdatomic.h>

enum {
  CHUNK_FAMILIES = 1 << 14,
  MOST_CHUNKS = 1 << 11,
};

uint64_t idpt_bound_curves_count_families(const IdptBoundCurves *curves)
{
  if (curves->sequences == IDPT_SEQUENCE_LISTED)
    return curves->constraints->listed->len;
  return idpt_sequences_count(curves->sequences, curves->d);
}

IdptChunks idpt_chunks_new(const IdptBoundCurves *curves, size_t least)
{
  if (curves->sequences == IDPT_SEQUENCE_LISTED)
    return (IdptChunks){curves, 1};
  uint64_t families = idpt_bound_curves_count_families(curves);
  uint64_t n_chunks = MAX(MIN(families / CHUNK_FAMILIES, MOST_CHUNKS), MIN(least, families / 4));
  return (IdptChunks){curves, (size_t)MAX(n_chunks, 1)};
}

/* The last d before the chunk. Chunks divide the sequence with the most families evenly. */
static uint64_t chunk_boundary(const IdptChunks *chunks, size_t index)
{
  IdptInterval d = chunks->curves->d;
  if (index == 0 || index == chunks->n_chunks)
    return index == 0 ? d.min - 1 : d.max;
  IdptSequence sequence =
      chunks->curves->sequences == IDPT_SEQUENCE_ANY ? IDPT_SEQUENCE_ANY : IDPT_SEQUENCE_EVEN;
  IdptInterval indices = idpt_sequence_indices(sequence, d);
  return idpt_sequence_d(sequence,
                         indices.min + (indices.max - indices.min) * index / chunks->n_chunks);
}

IdptInterval idpt_chunks_get(const IdptChunks *chunks, size_t index)
{
  return (IdptInterval){chunk_boundary(chunks, index) + 1, chunk_boundary(chunks, index + 1)};
}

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
static bool append_rows(Gathered *gathered, const IdptTriangle *rows, size_t n_rows)
{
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
  IdptTriangle rows[IDPT_BATCH_ROWS];
  size_t n_rows = 0;
  for (IdptFamilyInterval interval; idpt_family_iter_next(iter, &interval);)
    while (interval.first <= interval.last) {
      n_rows += idpt_family_interval_take(&interval, rows + n_rows, IDPT_BATCH_ROWS - n_rows);
      if (n_rows + IDPT_WORD_BITS <= IDPT_BATCH_ROWS)
        continue;
      if (!append_rows(gathered, rows, n_rows) || idpt_job_is_cancelled(iter->job))
        return false;
      n_rows = 0;
    }
  return append_rows(gathered, rows, n_rows);
}

bool idpt_gather_matches(const IdptConstraints *constraints, size_t most, IdptJob *job,
                         GArray *triangles)
{
  IdptBoundCurves curves;
  Gathered gathered = {.most = most, .triangles = triangles};
  g_mutex_init(&gathered.lock);
  if (idpt_bound_curves_init_narrowed(&curves, constraints))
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
