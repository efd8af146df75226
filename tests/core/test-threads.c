/* One result shared between threads, with jobs cancelled at random moments. */
#include "reference.h"

#include "core/region.h"
#include "core/stream.h"
#include "core/summary.h"
#include "core/verify.h"

#include <pthread.h>

enum {
  SIDE = 256,
  PAGE = 100,
};

typedef enum {
  WORK_COUNT,
  WORK_PAGE,
  WORK_STREAM,
  WORK_SUMMARY,
  WORK_FILL,
  WORK_SEARCH_PIXELS,
  WORK_COLLECT,
  WORK_VERIFY,
} WorkKind;

typedef struct {
  WorkKind kind;
  IdptResult *result;
  IdptOrder order;
  uint64_t row, limit;
  IdptJob *job;
  GError *error;
  uint64_t answer; /* a digest of what the work gave */
} Work;

static void digest(uint64_t *sum, const void *data, size_t size)
{
  for (size_t i = 0; i < size; i++)
    *sum = *sum * 1000003 + ((const uint8_t *)data)[i];
}

static size_t encode_a(const IdptTriangle *rows, size_t n_rows, G_GNUC_UNUSED uint64_t index,
                       char *bytes, G_GNUC_UNUSED void *data)
{
  for (size_t i = 0; i < n_rows; i++)
    bytes[i] = (char)rows[i].a;
  return n_rows;
}

static bool write_digest(const char *bytes, size_t size, void *data, G_GNUC_UNUSED GError **error)
{
  digest(data, bytes, size);
  return true;
}

static uint32_t ink(uint64_t d, G_GNUC_UNUSED bool multiple, G_GNUC_UNUSED const void *data)
{
  return (uint32_t)d | 1;
}

static void fill(Work *work, IdptFillMethod method)
{
  uint64_t edges[SIDE + 1];
  for (size_t i = 0; i <= SIDE; i++)
    edges[i] =
        (uint64_t)idpt_result_get_query(work->result)->bounds[IDPT_QUANTITY_C].max / SIDE * i;
  g_autofree uint32_t *picture = g_new0(uint32_t, SIDE * SIDE);
  idpt_result_fill(work->result, &(IdptGrid){SIDE, SIDE, edges, edges},
                   &(IdptPixels){picture, 1, SIDE, ink, NULL}, method, work->job, &work->error);
  digest(&work->answer, picture, sizeof *picture * SIDE * SIDE);
}

static void collect(Work *work)
{
  g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  const IdptBox plane = {{0, IDPT_MAX_SIDE}, {0, IDPT_MAX_SIDE}};
  bool complete;
  if (idpt_result_collect(work->result, &plane, SIZE_MAX, work->job, found, &complete,
                          &work->error))
    digest(&work->answer, found->data, found->len * sizeof(IdptTriangle));
}

static void *run_work(void *data)
{
  Work *work = data;
  IdptTriangle rows[PAGE];
  size_t n_rows;
  IdptSummary summary;
  IdptVerdict verdict;
  switch (work->kind) {
  case WORK_COUNT:
    idpt_result_count(work->result, work->job, &work->answer, &work->error);
    break;
  case WORK_PAGE:
    if (idpt_result_get_rows(work->result, work->order, work->row, PAGE, work->job, rows, &n_rows,
                             &work->error))
      digest(&work->answer, rows, n_rows * sizeof *rows);
    break;
  case WORK_STREAM:
    idpt_result_stream(work->result, work->order, work->row, work->limit,
                       &(IdptSink){1, encode_a, write_digest, &work->answer}, work->job,
                       &work->error);
    break;
  case WORK_SUMMARY:
    if (idpt_result_summarise(work->result, work->job, &summary, &work->error))
      work->answer = summary.a.max + summary.d.max;
    break;
  case WORK_FILL:
    fill(work, IDPT_FILL_BY_POINTS);
    break;
  case WORK_SEARCH_PIXELS:
    fill(work, IDPT_FILL_BY_PIXELS);
    break;
  case WORK_COLLECT:
    collect(work);
    break;
  case WORK_VERIFY:
    if (idpt_result_verify(work->result, work->job, &verdict, &work->error))
      work->answer = verdict.agree;
  }
  return NULL;
}

static void start(pthread_t *thread, Work *work)
{
  work->job = idpt_job_new();
  idpt_job_set_threads(work->job, 3);
  g_assert_cmpint(pthread_create(thread, NULL, run_work, work), ==, 0);
}

/* Whether it was cancelled. */
static bool cancel(pthread_t thread, Work *work)
{
  g_cancellable_cancel(G_CANCELLABLE(work->job));
  pthread_join(thread, NULL);
  g_clear_pointer(&work->job, g_object_unref);
  if (work->error == NULL)
    return false;
  g_assert_error(work->error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_clear_error(&work->error);
  return true;
}

static uint64_t answer_on(IdptResult *result, const Work *work)
{
  Work again = {work->kind, result, work->order, work->row, work->limit, NULL, NULL, 0};
  run_work(&again);
  g_assert_no_error(again.error);
  return again.answer;
}

/* Work that finishes must be right, and so must all later work on the same result. */
static void test_random_cancelling(void)
{
  static const char *const queries[] = {"c=..3e6", "c=..1e5 multiples", "c=..4e9 per-family=6"};
  g_autoptr(GRand) random = g_rand_new_with_seed(13);
  for (size_t round = 0; round < (g_test_thorough() ? 300 : 15); round++) {
    g_autoptr(IdptResult) shared = parse_result(queries[round % G_N_ELEMENTS(queries)]);
    g_autoptr(IdptResult) fresh = parse_result(queries[round % G_N_ELEMENTS(queries)]);
    IdptOrder order = random_order(random, idpt_result_get_query(shared));
    Work works[4];
    pthread_t threads[G_N_ELEMENTS(works)];
    for (size_t i = 0; i < G_N_ELEMENTS(works); i++) {
      works[i] = (Work){.kind = (WorkKind)random_below(random, WORK_VERIFY + 1),
                        .result = shared,
                        .order = order,
                        .row = random_below(random, 80000),
                        .limit = 150000};
      start(&threads[i], &works[i]);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(works); i++) {
      g_usleep(random_size(random, 10000));
      bool cancelled = cancel(threads[i], &works[i]);
      uint64_t expected = answer_on(fresh, &works[i]);
      g_assert_true(cancelled || works[i].answer == expected);
      g_assert_cmpuint(answer_on(shared, &works[i]), ==, expected);
    }
  }
}

/* Cancelled work may stop before its threads meet, so here every kind also goes on to its end. */
static void test_threads_agree(void)
{
  for (WorkKind kind = 0; kind <= WORK_VERIFY; kind++) {
    g_autoptr(IdptResult) shared = parse_result("c=..4e9 per-family=6");
    g_autoptr(IdptResult) fresh = parse_result("c=..4e9 per-family=6");
    Work works[2];
    pthread_t threads[G_N_ELEMENTS(works)];
    for (size_t i = 0; i < G_N_ELEMENTS(works); i++) {
      works[i] =
          (Work){kind, shared, {.key = IDPT_QUANTITY_C}, .row = 50000, .limit = IDPT_ALL_ROWS};
      start(&threads[i], &works[i]);
    }
    uint64_t expected = answer_on(fresh, &works[0]);
    for (size_t i = 0; i < G_N_ELEMENTS(works); i++) {
      pthread_join(threads[i], NULL);
      g_object_unref(works[i].job);
      g_assert_no_error(works[i].error);
      g_assert_cmpuint(works[i].answer, ==, expected);
    }
  }
}

/* Whether a family has so many within this gap depends on the primes of its d, so most are visited.
 */
#define SLOW_TO_COUNT "c=..1e18 gap=..3e11 per-family=100"

/* Each of these would run for minutes or for ever, and none may hold up the first page. */
static void test_long_work_stops(void)
{
  static const WorkKind kinds[] = {WORK_COUNT, WORK_PAGE, WORK_STREAM, WORK_FILL, WORK_VERIFY};
  for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
    const bool counts = kinds[i] == WORK_COUNT || kinds[i] == WORK_PAGE;
    g_autoptr(IdptResult) result = parse_result(counts ? SLOW_TO_COUNT : "c=..1e18");
    Work work = {.kind = kinds[i],
                 .result = result,
                 .order = {.key = IDPT_QUANTITY_C},
                 .row = kinds[i] == WORK_PAGE ? IDPT_MAX_SIDE / 10 : 0,
                 .limit = IDPT_ALL_ROWS};
    pthread_t thread;
    start(&thread, &work);
    g_autoptr(GArray) page = page_result(result, (IdptOrder){.key = IDPT_QUANTITY_A}, 0, 1);
    assert_triangle(&TRIANGLE(page, 0), &(IdptTriangle){3, 4, 5});
    g_usleep(20000);
    g_assert_true(cancel(thread, &work));
  }
}

static bool fail_second_write(G_GNUC_UNUSED const char *bytes, G_GNUC_UNUSED size_t size,
                              void *data, GError **error)
{
  unsigned *n_writes = data;
  if (++*n_writes < 2)
    return true;
  g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE, "Full");
  return false;
}

static void test_failed_write(void)
{
  g_autoptr(IdptResult) result = parse_result("c=..1e18");
  for (IdptQuantity key = IDPT_QUANTITY_C; key <= IDPT_QUANTITY_D; key++) {
    g_autoptr(IdptJob) job = idpt_job_new();
    idpt_job_set_threads(job, 4);
    g_autoptr(GError) error = NULL;
    unsigned n_writes = 0;
    const IdptSink sink = {1, encode_a, fail_second_write, &n_writes};
    g_assert_false(
        idpt_result_stream(result, (IdptOrder){.key = key}, 0, IDPT_ALL_ROWS, &sink, job, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE);
    g_assert_cmpuint(n_writes, ==, 2);
  }
}

/* Each of these takes far longer than its first few steps, so it is still going when they show. */
static void test_progress_rises(void)
{
  static const struct {
    WorkKind kind;
    const char *query;
  } cases[] = {
      {WORK_COUNT, SLOW_TO_COUNT},
      {WORK_COUNT, "c=1e18-2e10..1e18 per-family=3"}, /* a thin shell */
      {WORK_STREAM, "c=..1e18"},
      {WORK_FILL, "c=..1e18 per-family=1"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptResult) result = parse_result(cases[i].query);
    Work work = {.kind = cases[i].kind, .result = result, .limit = IDPT_ALL_ROWS};
    pthread_t thread;
    start(&thread, &work);
    double highest = 0;
    for (int rises = 0; rises < 3; g_usleep(1000)) {
      double progress = idpt_job_get_progress(work.job);
      g_assert_cmpfloat(progress, >=, 0);
      g_assert_cmpfloat(progress, <, 1);
      rises += progress > highest;
      highest = MAX(highest, progress);
    }
    g_assert_true(cancel(thread, &work));
  }
}

static void test_progress_ends(void)
{
  static const WorkKind kinds[] = {WORK_COUNT, WORK_STREAM, WORK_FILL};
  for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
    g_autoptr(IdptResult) result = parse_result("c=..1e6");
    g_autoptr(IdptJob) job = idpt_job_new();
    run_work(&(Work){.kind = kinds[i], .result = result, .limit = IDPT_ALL_ROWS, .job = job});
    g_assert_cmpfloat(idpt_job_get_progress(job), ==, 1);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/threads/random-cancelling", test_random_cancelling);
  g_test_add_func("/threads/agree", test_threads_agree);
  g_test_add_func("/threads/long-work-stops", test_long_work_stops);
  g_test_add_func("/threads/failed-write", test_failed_write);
  g_test_add_func("/threads/progress-rises", test_progress_rises);
  g_test_add_func("/threads/progress-ends", test_progress_ends);
  return g_test_run();
}
