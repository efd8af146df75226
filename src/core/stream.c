/* A stream is cut into pieces, one after another. A thread takes the next piece, turns it into
 * bytes while the others do the same, and writes them when every earlier piece is written.
 *
 * In order of d a piece is a few runs, and its rows exist only a small batch at a time. In any
 * other order it is a band, which its thread sorts. */
#include "core/stream.h"

#include "core/estimate.h"
#include "core/parallel.h"
#include "core/result-private.h"
#include "core/sort.h"
#include "core/sweep.h"

#include <pthread.h>
#include <stdatomic.h>

enum {
  PIECE_RUNS = 1024,
  PIECE_LENGTH = 1 << 15, /* in values of r */
  LEAST_BAND = 1 << 11,
  USUAL_BAND = 1 << 15,
  LONGEST_BAND = 1 << 18,
  MOST_THREADS = 16,        /* one writer cannot keep up with more */
  MOST_BAND_ROWS = 1 << 20, /* over all threads, which bounds the memory */
  QUICK_COUNT = 1 << 16,    /* families */
};

typedef struct {
  IdptJob *job;
  const IdptSink *sink;
  IdptRuler ruler;
  uint64_t first_row, end_row;
  size_t band_rows;
  double expected_rows;
  atomic_bool failed;

  pthread_mutex_t cutting; /* guards this group */
  IdptRulerMark mark;      /* where the next piece starts; for runs, only its row is kept up */
  uint64_t n_cut;
  bool by_runs;
  IdptScope parts[IDPT_RULER_PARTS];
  size_t n_parts, next_part;
  IdptMerge merge;
  IdptRun rest; /* of a run that the last piece had no room for */

  pthread_mutex_t writing; /* guards this group */
  pthread_cond_t written;
  uint64_t n_written;
  GError *error;
} Stream;

typedef struct {
  uint64_t number;
  uint64_t row; /* the next to be encoded */
  GArray *runs, *band;
  char *bytes;
  size_t size, capacity;
} Piece;

static bool next_run(Stream *stream)
{
  while (!idpt_merge_next(&stream->merge, &stream->rest)) {
    stream->rest = (IdptRun){.first = 1};
    idpt_merge_clear(&stream->merge);
    if (stream->next_part == stream->n_parts || idpt_job_is_cancelled(stream->job))
      return false;
    idpt_merge_init(&stream->merge, &stream->parts[stream->next_part++], stream->job);
  }
  return true;
}

static bool cut_runs(Stream *stream, GArray *runs)
{
  g_array_set_size(runs, 0);
  uint64_t room = PIECE_LENGTH;
  while (room > 0 && runs->len < PIECE_RUNS && stream->mark.row < stream->end_row &&
         (stream->rest.first <= stream->rest.last || next_run(stream))) {
    IdptRun run = stream->rest;
    run.last = MIN(run.last, run.first + room - 1);
    stream->rest.first = run.last + 1;
    room -= run.last - run.first + 1;
    stream->mark.row += idpt_run_count(&run);
    g_array_append_val(runs, run);
  }
  return runs->len > 0;
}

static bool cut_band(Stream *stream, GArray *band)
{
  uint64_t wanted = stream->end_row - stream->mark.row;
  return idpt_ruler_read(&stream->ruler, (size_t)CLAMP(wanted, LEAST_BAND, stream->band_rows),
                         stream->job, &stream->mark, band, NULL) &&
         band->len > 0;
}

static bool cut_piece(Stream *stream, Piece *piece)
{
  pthread_mutex_lock(&stream->cutting);
  piece->row = stream->mark.row;
  piece->number = stream->n_cut;
  bool cut = !stream->failed && stream->mark.row < stream->end_row &&
             (stream->by_runs ? cut_runs(stream, piece->runs) : cut_band(stream, piece->band)) &&
             !idpt_job_is_cancelled(stream->job);
  stream->n_cut += cut;
  pthread_mutex_unlock(&stream->cutting);
  return cut;
}

/* Encodes those of the piece's next rows that the caller asked for. */
static void encode(const Stream *stream, Piece *piece, const IdptTriangle *rows, size_t n_rows)
{
  uint64_t row = piece->row, first = MAX(row, stream->first_row);
  piece->row += n_rows;
  uint64_t end = MIN(piece->row, stream->end_row);
  if (first >= end)
    return;
  const IdptSink *sink = stream->sink;
  size_t needed = piece->size + IDPT_RUN_BATCH * sink->row_size + 1;
  if (needed > piece->capacity) {
    piece->capacity = needed + needed / 2;
    piece->bytes = g_realloc(piece->bytes, piece->capacity);
  }
  piece->size += sink->encode(rows + (first - row), (size_t)(end - first),
                              first - stream->first_row, piece->bytes + piece->size, sink->data);
}

static void encode_runs(const Stream *stream, Piece *piece)
{
  IdptTriangle rows[IDPT_RUN_BATCH];
  size_t n_rows = 0;
  for (guint i = 0; i < piece->runs->len; i++)
    for (IdptRun *run = &g_array_index(piece->runs, IdptRun, i); run->first <= run->last;) {
      n_rows += idpt_run_take(run, rows + n_rows, IDPT_RUN_BATCH - n_rows);
      if (n_rows + IDPT_RUN_WORD > IDPT_RUN_BATCH) {
        encode(stream, piece, rows, n_rows);
        n_rows = 0;
      }
    }
  encode(stream, piece, rows, n_rows);
}

static void encode_band(const Stream *stream, Piece *piece)
{
  IdptTriangle *rows = (IdptTriangle *)piece->band->data;
  size_t n_rows = piece->band->len;
  idpt_sort_triangles(rows, n_rows, stream->ruler.order);
  for (size_t i = 0; i < n_rows && !idpt_job_is_cancelled(stream->job); i += IDPT_RUN_BATCH)
    encode(stream, piece, rows + i, MIN(IDPT_RUN_BATCH, n_rows - i));
}

static void write_piece(Stream *stream, Piece *piece)
{
  pthread_mutex_lock(&stream->writing);
  while (stream->n_written != piece->number)
    pthread_cond_wait(&stream->written, &stream->writing);
  if (!stream->failed && !idpt_job_is_cancelled(stream->job)) {
    if (piece->size > 0)
      stream->failed =
          !stream->sink->write(piece->bytes, piece->size, stream->sink->data, &stream->error);
    double done = (double)piece->row - (double)stream->first_row;
    idpt_job_set_progress(stream->job, CLAMP(done / stream->expected_rows, 0, 1));
  }
  piece->size = 0;
  stream->n_written++;
  pthread_cond_broadcast(&stream->written);
  pthread_mutex_unlock(&stream->writing);
}

static bool work(G_GNUC_UNUSED size_t index, void *data)
{
  Stream *stream = data;
  g_autoptr(GArray) runs = g_array_new(FALSE, FALSE, sizeof(IdptRun));
  g_autoptr(GArray) band = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  Piece piece = {.runs = runs, .band = band};
  while (cut_piece(stream, &piece)) {
    if (stream->by_runs)
      encode_runs(stream, &piece);
    else
      encode_band(stream, &piece);
    write_piece(stream, &piece);
  }
  g_free(piece.bytes);
  return false;
}

/* The size of the result: exact if that is known or quick. */
static double guess_total(IdptResult *result, const IdptOutline *outline)
{
  uint64_t total;
  if (idpt_memory_get_total(result->memory, &total) ||
      (idpt_outline_count_families(outline) <= QUICK_COUNT &&
       idpt_result_count(result, NULL, &total, NULL)))
    return (double)total;
  return idpt_outline_estimate(outline, outline->lanes).matches;
}

/* Sets the sizes that suit the result, and returns how many threads to use. */
static size_t plan_stream(Stream *stream, IdptResult *result)
{
  double limit = (double)(stream->end_row - stream->first_row);
  stream->band_rows = USUAL_BAND;
  stream->expected_rows = limit;
  IdptOutline outline;
  idpt_outline_init(&outline, &result->scope);
  if (limit <= PIECE_LENGTH || !idpt_outline_confine(&outline))
    return 1;
  double remaining = guess_total(result, &outline) - (double)stream->first_row;
  stream->expected_rows = CLAMP(remaining, 1, limit);
  if (stream->by_runs)
    return MOST_THREADS;
  /* Every band visits the families anew, so it should hold several rows for each. */
  uint64_t rows = 4 * idpt_outline_count_families(&outline);
  stream->band_rows = (size_t)CLAMP(rows, USUAL_BAND, LONGEST_BAND);
  return MIN(MOST_BAND_ROWS / stream->band_rows, MOST_THREADS);
}

bool idpt_result_stream(IdptResult *result, IdptOrder order, uint64_t skip, uint64_t limit,
                        const IdptSink *sink, IdptJob *job, GError **error)
{
  g_return_val_if_fail(idpt_query_can_sort(&result->query, order.key), false);
  if (limit == 0)
    return idpt_job_check(job, error);
  Stream stream = {
      .job = job,
      .sink = sink,
      .first_row = skip,
      .end_row = skip + MIN(limit, UINT64_MAX - skip),
      .cutting = PTHREAD_MUTEX_INITIALIZER,
      .by_runs = order.key == IDPT_QUANTITY_D && !order.reverse,
      .rest = {.first = 1},
      .writing = PTHREAD_MUTEX_INITIALIZER,
      .written = PTHREAD_COND_INITIALIZER,
  };
  if (!idpt_result_seek(result, order, skip, job, &stream.ruler, &stream.mark, error))
    return false;
  stream.n_parts =
      idpt_ruler_divide(&stream.ruler, stream.mark.position, stream.ruler.length, stream.parts);
  idpt_job_set_progress(job, 0);
  idpt_run_tasks(job, plan_stream(&stream, result), false, work, &stream);
  idpt_merge_clear(&stream.merge);
  pthread_mutex_destroy(&stream.cutting);
  pthread_mutex_destroy(&stream.writing);
  pthread_cond_destroy(&stream.written);
  if (stream.failed) {
    g_propagate_error(error, stream.error);
    return false;
  }
  if (!idpt_job_check(job, error))
    return false;
  idpt_job_set_progress(job, 1);
  return true;
}
