/* A stream is divided into pieces. A thread takes the next piece, turns it into bytes while the
 * others do the same, and writes them when every earlier piece is written.
 *
 * In order of d a piece is a few family intervals, whose rows exist only a batch at a time. In any
 * other order it is a band, the rows between two values of the key, which its thread sorts. */
#include "core/stream.h"

#include "base/lock.h"
#include "base/parallel.h"
#include "core/enumerate/estimate.h"
#include "core/enumerate/parallel-count.h"
#include "core/order/sort.h"
#include "core/result-private.h"

#include <stdatomic.h>

enum {
  PIECE_INTERVALS = 1024,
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
  IdptRankIndex ranks;
  uint64_t first_row, end_row;
  size_t band_rows;
  double expected_rows;
  atomic_bool failed;

  GMutex taking;         /* guards this group */
  IdptRankCursor cursor; /* where the next piece starts; in order of d, only its row is updated */
  uint64_t n_taken;
  bool by_intervals;
  IdptConstraints parts[IDPT_RANK_PARTS];
  size_t n_parts, next_part;
  IdptMergedIter merged;
  IdptFamilyInterval rest; /* of an interval that the last piece had no room for */

  GMutex writing; /* guards this group */
  GCond written;
  uint64_t n_written;
  GError *error;
} Stream;

typedef struct {
  uint64_t number;
  uint64_t row; /* the next to be encoded */
  GArray *intervals, *band;
  char *bytes;
  size_t size, capacity;
} Piece;

static bool next_interval(Stream *stream)
{
  while (!idpt_merged_iter_next(&stream->merged, &stream->rest)) {
    stream->rest = (IdptFamilyInterval){.first = 1};
    idpt_merged_iter_clear(&stream->merged);
    if (stream->next_part == stream->n_parts || idpt_job_is_cancelled(stream->job))
      return false;
    idpt_merged_iter_init(&stream->merged, &stream->parts[stream->next_part++], stream->job);
  }
  return true;
}

static bool take_intervals(Stream *stream, GArray *intervals)
{
  g_array_set_size(intervals, 0);
  uint64_t room = PIECE_LENGTH;
  while (room > 0 && intervals->len < PIECE_INTERVALS && stream->cursor.row < stream->end_row &&
         (stream->rest.first <= stream->rest.last || next_interval(stream))) {
    IdptFamilyInterval interval = stream->rest;
    interval.last = MIN(interval.last, interval.first + room - 1);
    stream->rest.first = interval.last + 1;
    room -= interval.last - interval.first + 1;
    stream->cursor.row += idpt_family_interval_count(&interval);
    g_array_append_val(intervals, interval);
  }
  return intervals->len > 0;
}

static bool take_band(Stream *stream, GArray *band)
{
  uint64_t wanted = stream->end_row - stream->cursor.row;
  size_t least = (size_t)CLAMP(wanted, LEAST_BAND, stream->band_rows);
  idpt_rank_index_read(&stream->ranks, least, stream->job, &stream->cursor, band);
  return band->len > 0;
}

static bool take_piece(Stream *stream, Piece *piece)
{
  IDPT_LOCK(&stream->taking);
  piece->row = stream->cursor.row;
  piece->number = stream->n_taken;
  bool taken = !stream->failed && stream->cursor.row < stream->end_row &&
               (stream->by_intervals ? take_intervals(stream, piece->intervals)
                                     : take_band(stream, piece->band)) &&
               !idpt_job_is_cancelled(stream->job);
  stream->n_taken += taken;
  return taken;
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
  size_t needed = piece->size + IDPT_BATCH_ROWS * sink->row_size + 1;
  if (needed > piece->capacity) {
    piece->capacity = needed + needed / 2;
    piece->bytes = g_realloc(piece->bytes, piece->capacity);
  }
  piece->size += sink->encode(rows + (first - row), (size_t)(end - first),
                              first - stream->first_row, piece->bytes + piece->size, sink->data);
}

static void encode_intervals(const Stream *stream, Piece *piece)
{
  IdptTriangle rows[IDPT_BATCH_ROWS];
  size_t n_rows = 0;
  for (guint i = 0; i < piece->intervals->len; i++)
    for (IdptFamilyInterval *interval = &g_array_index(piece->intervals, IdptFamilyInterval, i);
         interval->first <= interval->last;) {
      n_rows += idpt_family_interval_take(interval, rows + n_rows, IDPT_BATCH_ROWS - n_rows);
      if (n_rows + IDPT_WORD_BITS > IDPT_BATCH_ROWS) {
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
  idpt_sort_triangles(rows, n_rows, stream->ranks.order);
  for (size_t i = 0; i < n_rows && !idpt_job_is_cancelled(stream->job); i += IDPT_BATCH_ROWS)
    encode(stream, piece, rows + i, MIN(IDPT_BATCH_ROWS, n_rows - i));
}

static void write_piece(Stream *stream, Piece *piece)
{
  IDPT_LOCK(&stream->writing);
  while (stream->n_written != piece->number)
    idpt_cond_wait(&stream->written, &stream->writing);
  if (!stream->failed && !idpt_job_is_cancelled(stream->job)) {
    if (piece->size > 0)
      stream->failed =
          !stream->sink->write(piece->bytes, piece->size, stream->sink->data, &stream->error);
    double done = (double)piece->row - (double)stream->first_row;
    idpt_job_set_progress(stream->job, CLAMP(done / stream->expected_rows, 0, 1));
  }
  piece->size = 0;
  stream->n_written++;
  g_cond_broadcast(&stream->written);
}

static bool work(G_GNUC_UNUSED size_t index, void *data)
{
  Stream *stream = data;
  g_autoptr(GArray) intervals = g_array_new(FALSE, FALSE, sizeof(IdptFamilyInterval));
  g_autoptr(GArray) band = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  Piece piece = {.intervals = intervals, .band = band};
  while (take_piece(stream, &piece)) {
    if (stream->by_intervals)
      encode_intervals(stream, &piece);
    else
      encode_band(stream, &piece);
    write_piece(stream, &piece);
  }
  g_free(piece.bytes);
  return false;
}

/* The size of the result: exact if that is known or quick. */
static double guess_total(IdptResult *result, const IdptBoundCurves *curves)
{
  uint64_t total;
  if (idpt_result_cache_get_total(result->cache, &total) ||
      (idpt_bound_curves_count_families(curves) <= QUICK_COUNT &&
       idpt_result_count(result, NULL, &total, NULL)))
    return (double)total;
  return idpt_bound_curves_estimate(curves, curves->sequences).matches;
}

/* Sets the sizes that suit the result, and returns how many threads to use. */
static size_t plan_stream(Stream *stream, IdptResult *result)
{
  double limit = (double)(stream->end_row - stream->first_row);
  stream->band_rows = USUAL_BAND;
  stream->expected_rows = limit;
  IdptBoundCurves curves;
  if (limit <= PIECE_LENGTH || !idpt_bound_curves_init_narrowed(&curves, &result->constraints))
    return 1;
  double remaining = guess_total(result, &curves) - (double)stream->first_row;
  stream->expected_rows = CLAMP(remaining, 1, limit);
  if (stream->by_intervals)
    return MOST_THREADS;
  /* Every band visits the families anew, so it should hold several rows for each. */
  uint64_t rows = 4 * idpt_bound_curves_count_families(&curves);
  stream->band_rows = (size_t)CLAMP(rows, USUAL_BAND, LONGEST_BAND);
  return MIN(MOST_BAND_ROWS / stream->band_rows, MOST_THREADS);
}

/* A few rows come from a page, which a caller that has measured its columns has left in the cache.
 */
static bool write_page(IdptResult *result, IdptOrder order, uint64_t skip, size_t limit,
                       const IdptSink *sink, IdptJob *job, GError **error)
{
  IdptTriangle rows[IDPT_BATCH_ROWS];
  size_t n_rows;
  if (!idpt_result_get_rows(result, order, skip, limit, job, rows, &n_rows, error) ||
      !idpt_job_check(job, error))
    return false;
  g_autofree char *bytes = g_malloc(n_rows * sink->row_size + 1);
  const size_t size = n_rows > 0 ? sink->encode(rows, n_rows, 0, bytes, sink->data) : 0;
  idpt_job_set_progress(job, 1);
  return size == 0 || sink->write(bytes, size, sink->data, error);
}

/* With a condition, the whole is streamed into this. Its threads only pick out the matches. A match
 * has no number until those before it are known, so the caller's sink gets them as they are
 * written. */
typedef struct {
  const IdptFormula *condition;
  IdptJob *job;
  const IdptSink *sink;
  uint64_t skip, limit; /* that are left */
  uint64_t index;
  char *bytes; /* room for a batch */
} Filtering;

/* Set in the a of a row at which the condition is undefined, so that it fails in its turn. */
#define UNDEFINED_BIT (UINT64_C(1) << 63)

static size_t pick_matches(const IdptTriangle *rows, size_t n_rows, G_GNUC_UNUSED uint64_t index,
                           char *bytes, void *data)
{
  const Filtering *filtering = data;
  IdptTriangle *picked = memcpy(bytes, rows, n_rows * sizeof *rows);
  bool holds[IDPT_BATCH_ROWS];
  /* A row is marked in the same way when the job is cancelled, but then nothing is written. */
  if (!idpt_formula_test_rows(filtering->condition, rows, n_rows, filtering->job, holds, NULL))
    for (size_t i = 0; i < n_rows; i++)
      if (!idpt_formula_test_rows(filtering->condition, &rows[i], 1, filtering->job, &holds[i],
                                  NULL)) {
        picked[i].a |= UNDEFINED_BIT;
        holds[i] = true;
        n_rows = i + 1;
      }
  return idpt_rows_keep(picked, holds, n_rows) * sizeof *rows;
}

static bool pass_on(Filtering *filtering, const IdptTriangle *rows, size_t n_rows, GError **error)
{
  const IdptSink *sink = filtering->sink;
  size_t done = MIN(filtering->skip, n_rows);
  filtering->skip -= done;
  while (done < n_rows && filtering->limit > 0) {
    const size_t batch = MIN(MIN(n_rows - done, filtering->limit), IDPT_BATCH_ROWS);
    const size_t size =
        sink->encode(rows + done, batch, filtering->index, filtering->bytes, sink->data);
    if ((size > 0 && !sink->write(filtering->bytes, size, sink->data, error)) ||
        !idpt_job_check(filtering->job, error))
      return false;
    done += batch;
    filtering->index += batch;
    filtering->limit -= batch;
  }
  return true;
}

/* Ends the stream with no error once the limit is reached. */
static bool write_matches(const char *bytes, size_t size, void *data, GError **error)
{
  Filtering *filtering = data;
  const IdptTriangle *rows = (const IdptTriangle *)bytes;
  const size_t n_rows = size / sizeof *rows;
  size_t n_defined = 0;
  while (n_defined < n_rows && !(rows[n_defined].a & UNDEFINED_BIT))
    n_defined++;
  if (!pass_on(filtering, rows, n_defined, error) || filtering->limit == 0)
    return false;
  if (n_defined == n_rows)
    return true;
  IdptTriangle undefined = rows[n_defined];
  undefined.a &= ~UNDEFINED_BIT;
  return idpt_formula_holds(filtering->condition, &undefined, error);
}

static bool stream_filtered(IdptResult *result, IdptOrder order, uint64_t skip, uint64_t limit,
                            const IdptSink *sink, IdptJob *job, GError **error)
{
  g_autofree char *bytes = g_malloc(IDPT_BATCH_ROWS * sink->row_size + 1);
  Filtering filtering = {
      idpt_filter_get_condition(result->filter), job, sink, skip, limit, 0, bytes};
  g_autoptr(GArray) known =
      idpt_filter_get_leading(result->filter, order, skip + MIN(limit, UINT64_MAX - skip));
  if (known != NULL)
    return pass_on(&filtering, (const IdptTriangle *)known->data, known->len, error);
  const IdptSink picker = {sizeof(IdptTriangle), pick_matches, write_matches, &filtering};
  return idpt_result_stream(result->whole, order, 0, IDPT_ALL_ROWS, &picker, job, error) ||
         filtering.limit == 0;
}

bool idpt_result_stream(IdptResult *result, IdptOrder order, uint64_t skip, uint64_t limit,
                        const IdptSink *sink, IdptJob *job, GError **error)
{
  g_return_val_if_fail(idpt_query_can_sort(&result->query, order.key), false);
  if (limit == 0)
    return idpt_job_check(job, error);
  if (result->filter != NULL)
    return stream_filtered(result, order, skip, limit, sink, job, error);
  const bool by_intervals = order.key == IDPT_QUANTITY_D && !order.reverse;
  if (limit <= IDPT_BATCH_ROWS && !by_intervals)
    return write_page(result, order, skip, (size_t)limit, sink, job, error);
  Stream stream = {
      .job = job,
      .sink = sink,
      .ranks = idpt_result_cache_get_index(result->cache, order),
      .first_row = skip,
      .end_row = skip + MIN(limit, UINT64_MAX - skip),
      .by_intervals = by_intervals,
      .rest = {.first = 1},
  };
  if (!idpt_result_cache_seek(result->cache, &stream.ranks, skip, job, &stream.cursor))
    return idpt_job_check(job, error);
  stream.n_parts = idpt_rank_index_divide(&stream.ranks, stream.cursor.position,
                                          stream.ranks.length, stream.parts);
  idpt_job_set_progress(job, 0);
  g_mutex_init(&stream.taking);
  g_mutex_init(&stream.writing);
  g_cond_init(&stream.written);
  idpt_parallel_for(job, plan_stream(&stream, result), false, work, &stream);
  idpt_merged_iter_clear(&stream.merged);
  g_mutex_clear(&stream.taking);
  g_mutex_clear(&stream.writing);
  g_cond_clear(&stream.written);
  if (stream.failed) {
    if (stream.error != NULL)
      g_propagate_error(error, stream.error);
    return false;
  }
  if (!idpt_job_check(job, error))
    return false;
  idpt_job_set_progress(job, 1);
  return true;
}
