/* Picking a triangle, marking it, drawing its family's curve and closing in on it. */
#include "support.h"

#include "plot/guides/curve.h"
#include "plot/model/axis.h"
#include "plot/points/scatter.h"

#include <math.h>

/* By Euclid's formula from u = 900000001 and v = 300000002. */
static const IdptTriangle giant = {540000004200000004, 720000000599999997, 900000003000000005};

static double distance_to(const IdptPlot *plot, const IdptFrame *frame, IdptTriangle t, double x,
                          double y)
{
  double least = INFINITY, tx, ty;
  for (int mirrored = 0; mirrored <= plot->options.mirror; mirrored++)
    if (idpt_frame_locate(frame, mirrored ? t.b : t.a, mirrored ? t.a : t.b, &tx, &ty))
      least = fmin(least, hypot(tx - x, ty - y));
  return least;
}

static void test_pick_is_nearest(void)
{
  const double radius = 25;
  g_autoptr(GRand) rand = g_rand_new_with_seed(11);
  g_autoptr(GArray) triangles = euclid_triangles(60000, false);
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 60000));
  for (int i = 0; i < 240; i++) {
    plot.options = (IdptPlotOptions){.axes = true, .log = i & 1, .mirror = i & 2};
    plot_set_view(&plot, i & 4 ? "1:60000,1:60000" : "100:900,300:2000");
    const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 400, 300);
    const double x = g_rand_double_range(rand, 0, 400), y = g_rand_double_range(rand, 0, 300);
    double nearest = INFINITY;
    for (guint j = 0; j < triangles->len; j++)
      nearest = fmin(nearest,
                     distance_to(&plot, &frame, g_array_index(triangles, IdptTriangle, j), x, y));

    IdptTriangle picked;
    g_assert_true(idpt_plot_pick(&plot, &frame, x, y, radius, NULL, &picked, NULL));
    if (nearest > radius)
      g_assert_cmpuint(picked.c, ==, 0);
    else
      g_assert_cmpfloat_with_epsilon(distance_to(&plot, &frame, picked, x, y), nearest, 0.11);
  }
}

static void test_pick_in_a_crowd(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE));
  const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 700, 400);
  double x, y;
  g_assert_true(idpt_frame_locate(&frame, IDPT_MAX_SIDE / 2, IDPT_MAX_SIDE / 2, &x, &y));
  IdptTriangle picked;
  g_assert_true(idpt_plot_pick(&plot, &frame, x - 20, y - 20, 8, NULL, &picked, NULL));
  g_assert_cmpfloat(distance_to(&plot, &frame, picked, x - 20, y - 20), <, 0.11);
  g_assert_true(idpt_plot_pick(&plot, &frame, x + 20, y + 20, 8, NULL, &picked, NULL));
  g_assert_cmpuint(picked.c, ==, 0);
}

static void check_close_up(IdptQuery query, IdptTriangle triangle)
{
  g_auto(IdptPlot) plot = plot_of(query);
  for (int log = 0; log <= 1; log++) {
    plot.options.log = log;
    plot.fit = false;
    g_assert_true(idpt_plot_close_up(&plot, &triangle, NULL, &plot.view, NULL));
    bool complete;
    g_autoptr(GArray) points =
        idpt_scatter_collect(plot.result, &plot.view, false, 150, NULL, &complete, NULL);
    g_assert_true(complete);
    g_assert_cmpuint(points->len, >=, 20);

    const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 700, 400);
    double x, y;
    IdptTriangle picked;
    g_assert_true(idpt_frame_locate(&frame, triangle.a, triangle.b, &x, &y));
    g_assert_true(idpt_plot_pick(&plot, &frame, x, y, 3, NULL, &picked, NULL));
    g_assert_true(idpt_triangle_equal(&picked, &triangle));
  }
}

static void test_close_up(void)
{
  IdptQuery query = query_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE);
  check_close_up(query, giant);
  check_close_up(query, (IdptTriangle){3, 4, 5});
  query.bounds[IDPT_QUANTITY_D].max = 1;
  check_close_up(query, (IdptTriangle){1000001, 500001000000, 500001000001});
}

/* The distance from a position to the curve's path, which must stay within the area. */
static double distance_to_curve(const IdptFrame *frame, uint64_t d, bool mirrored, double x,
                                double y)
{
  g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
  g_autoptr(cairo_t) cr = cairo_create(surface);
  idpt_curve_trace(cr, frame, d, mirrored);
  cairo_path_t *path = cairo_copy_path(cr);
  double least = INFINITY;
  for (int i = 1; i < path->num_data; i += 2) {
    const double x1 = path->data[i].point.x, y1 = path->data[i].point.y;
    const IdptPlace place = idpt_frame_to_place(frame, x1, y1);
    g_assert_true(place.x >= 0 && place.x <= 1 && place.y >= 0 && place.y <= 1);
    const cairo_path_data_t *before = &path->data[MAX(i - 2, 1)];
    const double dx = before->point.x - x1, dy = before->point.y - y1;
    const double along = ((x - x1) * dx + (y - y1) * dy) / fmax(dx * dx + dy * dy, 1e-12);
    least = fmin(least, hypot(x1 + CLAMP(along, 0, 1) * dx - x, y1 + CLAMP(along, 0, 1) * dy - y));
  }
  cairo_path_destroy(path);
  return least;
}

static IdptCoordInterval interval_around(GRand *rand, uint64_t side)
{
  const uint64_t reach = random_magnitude(rand) + 50;
  const uint64_t below = (uint64_t)(g_rand_double(rand) * (double)MIN(reach, side - 1));
  return (IdptCoordInterval){idpt_coord_from_whole(side - below),
                             idpt_coord_from_whole(side + reach)};
}

static void test_curve_meets_its_triangles(void)
{
  const IdptTriangle triangles[] = {
      {3, 4, 5}, {119, 120, 169}, {1000000001, 500000001000000000, 500000001000000001}, giant};
  g_autoptr(GRand) rand = g_rand_new_with_seed(12);
  for (size_t i = 0; i < 1600; i++) {
    const IdptTriangle t = triangles[i % G_N_ELEMENTS(triangles)];
    const bool mirrored = g_rand_boolean(rand);
    const uint64_t across = mirrored ? t.b : t.a, up = mirrored ? t.a : t.b;
    const IdptFrame frame = {.area = {50, 20, 800, 600},
                             .view = {interval_around(rand, across), interval_around(rand, up)},
                             .log = g_rand_boolean(rand)};
    double x, y;
    g_assert_true(idpt_frame_locate(&frame, across, up, &x, &y));
    g_assert_cmpfloat(distance_to_curve(&frame, t.c - t.b, mirrored, x, y), <, 0.3);
  }
}

/* In a view this small the parabola is its tangent, whose slope is a/d = 3. */
static void test_curve_near_the_limit(void)
{
  const IdptFrame frame = {
      .area = {0, 0, 1000, 1000},
      .view = {{idpt_coord_from_whole(giant.a - 50), idpt_coord_from_whole(giant.a + 50)},
               {idpt_coord_from_whole(giant.b - 50), idpt_coord_from_whole(giant.b + 50)}}};
  const uint64_t d = giant.c - giant.b;
  g_assert_cmpfloat(distance_to_curve(&frame, d, false, 650, 50), <, 0.01);
  g_assert_cmpfloat(distance_to_curve(&frame, d, false, 350, 950), <, 0.01);
  g_assert_true(isinf(distance_to_curve(&frame, d - 1000, false, 500, 500)));
}

static void test_selection_is_ringed(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 5));
  plot.options = (IdptPlotOptions){.mirror = true, .point_size = 1};
  plot_set_view(&plot, "0:10,0:10");
  const uint32_t ring = 0xff000000 | idpt_style_colour(&plain_style, IDPT_INK_TEXT);
  const uint32_t dot = 0xff000000 | idpt_plot_family_colour(&plot, &plain_style, 1);

  plot.selected = (IdptTriangle){3, 4, 5};
  g_autoptr(cairo_surface_t) inside = render_image(&plot, &plain_style, 205, 205);
  g_assert_cmphex(pixel_at(inside, 61, 123), ==, dot);
  g_assert_cmphex(pixel_at(inside, 67, 123), ==, ring);
  g_assert_cmphex(pixel_at(inside, 82, 137), ==, ring);

  plot.selected = (IdptTriangle){6, 8, 10};
  g_autoptr(cairo_surface_t) outside = render_image(&plot, &plain_style, 205, 205);
  g_assert_cmphex(pixel_at(outside, 123, 41), ==, 0xffffffff);
  g_assert_cmphex(pixel_at(outside, 67, 123), ==, 0);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/selection/pick-is-nearest", test_pick_is_nearest);
  g_test_add_func("/selection/pick-in-a-crowd", test_pick_in_a_crowd);
  g_test_add_func("/selection/close-up", test_close_up);
  g_test_add_func("/selection/curve-meets-its-triangles", test_curve_meets_its_triangles);
  g_test_add_func("/selection/curve-near-the-limit", test_curve_near_the_limit);
  g_test_add_func("/selection/is-ringed", test_selection_is_ringed);
  return g_test_run();
}
