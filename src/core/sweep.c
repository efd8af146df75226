/* Families are independent of each other, so each thread scans a range of d of its own. */
#include "core/sweep.h"

#include "core/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

enum {
  CHUNK_FAMILIES = 1 << 14,
  MOST_CHUNKS = 1 << 11,
};

uint64_t idpt_outline_count_families(const IdptOutline *outline)
{
  if (outline->lanes == IDPT_LANE_LISTED)
    return outline->scope->listed->len;
  return idpt_lanes_count(outline->lanes, outline->d);
}

IdptChunks idpt_chunks_new(const IdptOutline *outline, size_t least)
{
  if (outline->lanes == IDPT_LANE_LISTED)
    return (IdptChunks){outline, 1};
  uint64_t families = idpt_outline_count_families(outline);
  uint64_t n_chunks = MAX(MIN(families / CHUNK_FAMILIES, MOST_CHUNKS), MIN(least, families / 4));
  return (IdptChunks){outline, (size_t)MAX(n_chunks, 1)};
}

/* The last d before the chunk. Chunks are equal in the lane that has the most families. */
static uint64_t chunk_boundary(const IdptChunks *chunks, size_t index)
{
  IdptInterval d = chunks->outline->d;
  if (index == 0 || index == chunks->n_chunks)
    return index == 0 ? d.min - 1 : d.max;
  IdptLane lane = chunks->outline->lanes == IDPT_LANE_ANY ? IDPT_LANE_ANY : IDPT_LANE_EVEN;
  IdptInterval indices = idpt_lane_indices(lane, d);
  return idpt_lane_d(lane, indices.min + (indices.max - indices.min) * index / chunks->n_chunks);
}

IdptInterval idpt_chunks_get(const IdptChunks *chunks, size_t index)
{
  return (IdptInterval){chunk_boundary(chunks, index) + 1, chunk_boundary(chunks, index + 1)};
}

void idpt_chunks_scan(const IdptChunks *chunks, size_t index, IdptJob *job, IdptScan *scan)
{
  idpt_scan_init(scan, chunks->outline, chunks->outline->lanes, idpt_chunks_get(chunks, index),
                 job);
}

typedef struct {
  IdptChunks chunks;
  IdptJob *job;
  uint64_t *counts;
} Tally;

static bool count_chunk(size_t index, void *data)
{
  const Tally *tally = data;
  g_auto(IdptScan) scan;
  idpt_chunks_scan(&tally->chunks, index, tally->job, &scan);
  uint64_t count = 0;
  for (IdptRun run; idpt_scan_next(&scan, &run);)
    count += idpt_run_count(&run);
  tally->counts[index] = count;
  return true;
}

bool idpt_scope_count(const IdptScope *scope, IdptJob *job, uint64_t *count, GArray *checkpoints,
                      GError **error)
{
  IdptOutline outline;
  idpt_outline_init(&outline, scope);
  if (!idpt_outline_confine(&outline))
    return idpt_job_check(job, error);

  IdptChunks chunks = idpt_chunks_new(&outline, 1);
  g_autofree uint64_t *counts = g_new0(uint64_t, chunks.n_chunks);
  idpt_run_tasks(job, chunks.n_chunks, true, count_chunk, &(Tally){chunks, job, counts});
  if (!idpt_job_check(job, error))
    return false;

  for (size_t i = 0; i < chunks.n_chunks; i++) {
    if (checkpoints != NULL && i > 0) {
      IdptCheckpoint checkpoint = {idpt_chunks_get(&chunks, i).min, *count};
      g_array_append_val(checkpoints, checkpoint);
    }
    *count += counts[i];
  }
  return true;
}

typedef struct {
  IdptChunks chunks;
  IdptJob *job;
  size_t most;
  pthread_mutex_t lock;
  GArray *triangles;
  atomic_bool overflowed;
} Harvest;

static bool hand_in(Harvest *harvest, const IdptTriangle *rows, size_t n_rows)
{
  if (n_rows > 0) {
    pthread_mutex_lock(&harvest->lock);
    size_t room = harvest->most - harvest->triangles->len;
    g_array_append_vals(harvest->triangles, rows, (guint)MIN(n_rows, room));
    if (n_rows > room)
      harvest->overflowed = true;
    pthread_mutex_unlock(&harvest->lock);
  }
  return !harvest->overflowed && !idpt_job_is_cancelled(harvest->job);
}

static bool gather_chunk(size_t index, void *data)
{
  Harvest *harvest = data;
  g_auto(IdptScan) scan;
  idpt_chunks_scan(&harvest->chunks, index, harvest->job, &scan);
  IdptTriangle rows[IDPT_RUN_BATCH];
  size_t n_rows = 0;
  for (IdptRun run; idpt_scan_next(&scan, &run);)
    while (run.first <= run.last) {
      n_rows += idpt_run_take(&run, rows + n_rows, IDPT_RUN_BATCH - n_rows);
      if (n_rows + IDPT_RUN_WORD <= IDPT_RUN_BATCH)
        continue;
      if (!hand_in(harvest, rows, n_rows))
        return false;
      n_rows = 0;
    }
  return hand_in(harvest, rows, n_rows);
}

bool idpt_scope_gather(const IdptScope *scope, size_t most, IdptJob *job, GArray *triangles,
                       bool *complete, GError **error)
{
  IdptOutline outline;
  idpt_outline_init(&outline, scope);
  if (idpt_outline_confine(&outline)) {
    Harvest harvest = {idpt_chunks_new(&outline, 1), job,       most,
                       PTHREAD_MUTEX_INITIALIZER,    triangles, false};
    idpt_run_tasks(job, harvest.chunks.n_chunks, false, gather_chunk, &harvest);
    pthread_mutex_destroy(&harvest.lock);
    if (harvest.overflowed)
      *complete = false;
  }
  return idpt_job_check(job, error);
}
