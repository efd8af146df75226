/* Collecting and filling, against an independent generator's points. */
#include "reference.h"

#include "core/enumerate/parallel-count.h"
#include "core/enumerate/per-family-limits.h"
#include "core/euclid.h"
#include "core/region.h"
#include "core/theorem5.h"

#include <math.h>
#include <pthread.h>

typedef struct {
  size_t width, height;
  uint64_t *a_edges, *b_edges;
} Grid;

static void clear_grid(Grid *grid)
{
  g_free(grid->a_edges);
  g_free(grid->b_edges);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Grid, clear_grid)

static uint64_t *make_edges(IdptInterval interval, size_t n_pixels, bool log)
{
  uint64_t *edges = g_new(uint64_t, n_pixels + 1), length = interval.max - interval.min + 1;
  for (size_t i = 0; i <= n_pixels; i++) {
    uint64_t offset = log ? (uint64_t)pow((double)length, (double)i / (double)n_pixels) - 1
                          : (uint64_t)((IdptWide)length * i / n_pixels);
    edges[i] = interval.min + (i == n_pixels ? length : MIN(offset, length));
  }
  return edges;
}

static Grid make_grid(const IdptBox *box, size_t width, size_t height, bool log)
{
  return (Grid){width, height, make_edges(box->a, width, log), make_edges(box->b, height, log)};
}

/* An odd ink is an IDPT's. */
static uint32_t ink(uint64_t d, bool multiple, G_GNUC_UNUSED const void *data)
{
  return (uint32_t)(d % 1000000007 + 1) * 2 + !multiple;
}

/* Into a picture that is transposed and flipped. */
static uint32_t *fill(IdptResult *result, const Grid *grid, IdptFillMethod method, unsigned threads)
{
  uint32_t *picture = g_new0(uint32_t, grid->width * grid->height);
  const IdptPixels pixels = {picture + grid->height - 1, (ptrdiff_t)grid->height, -1, ink, NULL};
  g_autoptr(IdptJob) job = idpt_job_new();
  idpt_job_set_threads(job, threads);
  g_assert_true(
      idpt_result_fill(result, &(IdptGrid){grid->width, grid->height, grid->a_edges, grid->b_edges},
                       &pixels, method, job, NULL));
  return picture;
}

static size_t find_pixel(const uint64_t *edges, size_t n_pixels, uint64_t value)
{
  size_t low = 0, high = n_pixels;
  while (high - low > 1)
    *(edges[(low + high) / 2] <= value ? &low : &high) = (low + high) / 2;
  return low;
}

/* Every point's pixel is inked, and every ink is that of a point in its pixel. */
static void check_picture(const uint32_t *picture, const Grid *grid, const GArray *points,
                          bool multiples)
{
  size_t n_pixels = grid->width * grid->height;
  g_autofree bool *explained = g_new0(bool, n_pixels);
  for (guint i = 0; i < points->len; i++) {
    const IdptTriangle *point = &TRIANGLE(points, i);
    size_t pixel = find_pixel(grid->a_edges, grid->width, point->a) * grid->height + grid->height -
                   1 - find_pixel(grid->b_edges, grid->height, point->b);
    bool multiple = multiples && idpt_triangle_get(point, IDPT_QUANTITY_GCD) > 1;
    g_assert_cmpuint(picture[pixel], !=, 0);
    g_assert_true(multiple || picture[pixel] % 2 == 1);
    explained[pixel] |= picture[pixel] == ink(point->c - point->b, multiple, NULL);
  }
  for (size_t pixel = 0; pixel < n_pixels; pixel++)
    g_assert_true(explained[pixel] || picture[pixel] == 0);
}

static void check_fill(IdptResult *result, const Grid *grid, const GArray *points)
{
  size_t size = grid->width * grid->height * sizeof(uint32_t);
  for (IdptFillMethod method = IDPT_FILL_CHEAPEST; method <= IDPT_FILL_BY_PIXELS; method++) {
    g_autofree uint32_t *alone = fill(result, grid, method, 1);
    g_autofree uint32_t *together = fill(result, grid, method, 3);
    check_picture(alone, grid, points, idpt_result_get_query(result)->multiples);
    g_assert_cmpint(memcmp(alone, together, size), ==, 0);
  }
}

static void check_collect(IdptResult *result, const IdptBox *box, const GArray *points)
{
  g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  bool complete;
  g_assert_true(idpt_result_collect(result, box, points->len, NULL, found, &complete, NULL));
  g_assert_true(complete);
  assert_rows(found, points, 0, IDPT_ALL_ROWS);
  if (points->len == 0)
    return;
  g_assert_true(idpt_result_collect(result, box, points->len - 1, NULL, found, &complete, NULL));
  g_assert_false(complete);
  g_assert_cmpuint(found->len, ==, 2 * points->len - 1);
}

static IdptQuery box_query(const IdptBox *box)
{
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_A] = (IdptWideInterval){box->a.min, box->a.max};
  query.bounds[IDPT_QUANTITY_B] = (IdptWideInterval){box->b.min, box->b.max};
  return query;
}

static IdptInterval random_interval(GRand *random, uint64_t around, uint64_t size)
{
  uint64_t before = random_below(random, size);
  uint64_t min = around - MIN(before, around);
  return (IdptInterval){min, min + size - 1};
}

static void test_random_views(const void *data)
{
  bool multiples = GPOINTER_TO_INT(data);
  uint64_t c_max = multiples ? 30000 : 400000;
  g_autoptr(GRand) random = g_rand_new_with_seed(7);
  g_autoptr(GArray) all = reference_generate(c_max, multiples);
  for (int i = 0; i < (g_test_thorough() ? 4000 : 150); i++) {
    IdptQuery query = random_query(random, all, c_max, multiples);
    g_autoptr(IdptResult) result = open_result(&query);
    g_autoptr(GArray) matches = reference_filter(all, &query);
    IdptBox box = {{0, c_max}, {0, c_max}};
    if (matches->len > 0 && i % 3 != 0) {
      const IdptTriangle *centre = &TRIANGLE(matches, random_below(random, matches->len));
      box.a =
          random_interval(random, centre->a, random_size(random, c_max) * (i % 2 != 0 ? 1 : 50));
      box.b =
          random_interval(random, centre->b, random_size(random, c_max) * (i % 2 != 0 ? 1 : 50));
    }
    IdptQuery in_box = box_query(&box);
    g_autoptr(GArray) points = reference_filter(matches, &in_box);
    size_t width = 1 + random_below(random, 150), height = 1 + random_below(random, 150);
    g_auto(Grid) grid = make_grid(&box, width, height, g_rand_boolean(random));
    check_fill(result, &grid, points);
    check_collect(result, &box, points);
  }
}

/* More pixels than one tag image holds, and edges at both ends of the plane. */
static void test_wide_grid(void)
{
  g_autoptr(GArray) points = reference_generate(100000, false);
  g_autoptr(IdptResult) result = parse_result("c=..1e5");
  g_auto(Grid) grid = make_grid(&(IdptBox){{0, 80000}, {0, 100000}}, 4500, 40, false);
  grid.a_edges[grid.width] = grid.b_edges[grid.height] = UINT64_MAX;
  check_fill(result, &grid, points);
  check_collect(result, &(IdptBox){{0, UINT64_MAX}, {0, UINT64_MAX}}, points);
}

static void append_points(const IdptTriangle *triangles, size_t n_triangles, void *data)
{
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&lock);
  g_array_append_vals(data, triangles, (guint)n_triangles);
  pthread_mutex_unlock(&lock);
}

/* Each view holds from about one to dozens of triangles a pixel. */
static void test_deep_views(void)
{
  static const struct {
    const char *query, *view;
  } cases[] = {
      {"c=..1e18", "a=3e17..3e17+1e11 b=8e17..8e17+1e11"},
      {"c=..1e18", "a=6e17-4e11..6e17+4e11 b=8e17-4e11..8e17+4e11"},
      {"c=..1e18", "a=5e17..5e17+8e11 b=5e17..5e17+8e11"},
      {"c=..1e18", "a=1e9..9e11 b=1e18-5e11..1e18+1e11"},
      {"c=..1e18", "a=3e17..3e17+1e9 b=8e17..8e17+1e14"},
      {"c=1e18-1e8..1e18", "a=6e17-1e14..6e17+1e14 b=8e17-1e14..8e17+1e14"},
      {"perimeter=..2e18 c=..1e18", "a=5e17-3e11..5e17+3e11 b=666666300e9..666666900e9"},
      {"n=1e17.. c=..1e18", "a=3e17-3e11..3e17+3e11 b=4e17-3e11..4e17+3e11"},
      {"d=2e17..2e17+1e11 c=..1e18", "a=6e17-4e11..6e17+4e11 b=8e17-4e11..8e17+4e11"},
      {"gap=2e17.. c=..1e18", "a=6e17-4e11..6e17+4e11 b=8e17-4e11..8e17+4e11"},
      {"gap=..1e11 c=..1e18", "a=5e17..5e17+8e11 b=5e17..5e17+8e11"},
      {"angle=..36.8699 c=..1e18", "a=3e17-3e11..3e17+3e11 b=4e17-3e11..4e17+3e11"},
      {"angle=36.8699.. c=..1e18", "a=3e17-3e11..3e17+3e11 b=4e17-3e11..4e17+3e11"},
      {"area=..6e34 c=..1e18", "a=3e17-3e11..3e17+3e11 b=4e17-3e11..4e17+3e11"},
      {"c=2576450045e3 multiples", "a=1..2e12 b=1..3e12"},
      {"d=1 c=..1e18", "a=1e9..1e9+1e5 b=5e17..5e17+1e14"},
      {"c=..1e8 multiples", "a=6e7-1e5..6e7+1e5 b=8e7-1e5..8e7+1e5"},
      {"c=..1e7 multiples", "a=1e6..1e6+1e5 b=8e6..8e6+4e5"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptResult) result = parse_result(cases[i].query);
    g_autofree char *words = g_strjoin(" ", cases[i].query, cases[i].view, NULL);
    IdptQuery in_view = parse_query(words);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
    g_assert_true(idpt_euclid_visit(&in_view, append_points, points, NULL, NULL));
    g_assert_cmpuint(points->len, >, 100);
    reference_sort(points, (IdptOrder){.key = IDPT_QUANTITY_D});

    const IdptWideInterval a = in_view.bounds[IDPT_QUANTITY_A], b = in_view.bounds[IDPT_QUANTITY_B];
    const IdptBox box = {{(uint64_t)a.min, (uint64_t)a.max}, {(uint64_t)b.min, (uint64_t)b.max}};
    g_auto(Grid) grid = make_grid(&box, 80, 70, false);
    check_fill(result, &grid, points);
    check_collect(result, &box, points);
  }
}

/* How far a family reaches depends on its primes, so this has a ragged upper edge. */
static void test_ragged_edge(void)
{
  g_autoptr(IdptResult) result = parse_result("d=..1e6 per-family=300");
  g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  g_assert_true(
      idpt_euclid_visit(idpt_result_get_query(result), append_points, points, NULL, NULL));
  g_auto(Grid) grid = make_grid(&(IdptBox){{0, 6000000}, {0, 12000000}}, 150, 150, false);
  check_fill(result, &grid, points);
}

/* With too many families for each to keep its own limit, shared limits must change no answer. */
static void test_shared_limits(void)
{
  const IdptQuery query = parse_query("d=..3e12 c=..1e18 per-family=1");
  IdptConstraints constraints = idpt_constraints_from_query(&query);
  g_autoptr(IdptPerFamilyLimits) limits = idpt_find_per_family_limits(
      &constraints, (IdptInterval){1, (uint64_t)query.bounds[IDPT_QUANTITY_D].max}, NULL);
  g_assert_false(idpt_per_family_limits_are_exact(limits));
  constraints.limits = limits;
  uint64_t count = idpt_count_matches(&constraints, NULL, NULL);
  g_assert_cmpuint(count, ==, idpt_family_index((uint64_t)query.bounds[IDPT_QUANTITY_D].max));
}

/* At 10¹⁸ every pixel that reaches inside the quarter disc and above the diagonal holds a match. */
static void test_whole_plane(void)
{
  const size_t side = 200;
  g_autoptr(IdptResult) result = parse_result("c=..1e18");
  const IdptInterval interval = {0, IDPT_MAX_SIDE - 1};
  g_auto(Grid) grid = make_grid(&(IdptBox){interval, interval}, side, side, false);
  g_autofree uint32_t *picture = fill(result, &grid, IDPT_FILL_CHEAPEST, 2);
  for (size_t x = 0; x < side; x++)
    for (size_t y = 0; y < side; y++)
      g_assert_true((picture[x * side + side - 1 - y] != 0) ==
                    (x <= y && x * x + y * y < side * side));
}

/* About half of all IDPTs have an even d, and no way of filling may favour either half. */
static void test_fair_choice(void)
{
  const size_t side = 100;
  g_autoptr(IdptResult) result = parse_result("c=..1e7");
  g_auto(Grid) grid = make_grid(&(IdptBox){{0, 4000000}, {5000000, 9000000}}, side, side, false);
  for (IdptFillMethod method = IDPT_FILL_BY_POINTS; method <= IDPT_FILL_BY_PIXELS; method++) {
    g_autofree uint32_t *picture = fill(result, &grid, method, 1);
    size_t even = 0;
    for (size_t pixel = 0; pixel < side * side; pixel++)
      even += picture[pixel] / 2 % 2;
    g_assert_cmpfloat_with_epsilon((double)even / (double)(side * side), 0.5, 0.15);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_data_func("/region/random", GINT_TO_POINTER(false), test_random_views);
  g_test_add_data_func("/region/random-multiples", GINT_TO_POINTER(true), test_random_views);
  g_test_add_func("/region/wide-grid", test_wide_grid);
  g_test_add_func("/region/deep-views", test_deep_views);
  g_test_add_func("/region/ragged-edge", test_ragged_edge);
  g_test_add_func("/region/shared-limits", test_shared_limits);
  g_test_add_func("/region/fair-choice", test_fair_choice);
  g_test_add_func("/region/whole-plane", test_whole_plane);
  return g_test_run();
}
