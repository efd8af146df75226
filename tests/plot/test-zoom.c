/* Where a zoom stops, and where a drag takes the selection. */
#include "support.h"

#include "plot/points/scatter.h"
#include "plot/zoom.h"

#include <math.h>

static size_t count_in(const GArray *triangles, IdptView view)
{
  const IdptFrame frame = {.view = view};
  size_t count = 0;
  for (unsigned i = 0; i < triangles->len; i++) {
    const IdptTriangle *t = &g_array_index(triangles, IdptTriangle, i);
    double x, y;
    count += idpt_frame_locate(&frame, t->a, t->b, &x, &y);
  }
  return count;
}

static double stop_of(const IdptZoom *zoom, const IdptPlot *plot, double least)
{
  double stop;
  g_assert_true(idpt_zoom_find_stop(zoom, plot, least, NULL, &stop, NULL));
  return stop;
}

static void test_stop_against_euclid(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(10);
  g_autoptr(GArray) all = euclid_triangles(100000, false);
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 100000));
  for (int i = 0; i < 60; i++) {
    IdptZoom zoom = {view_of("1:80000,1:110000"),
                     i % 2 == 0,
                     {g_rand_double(rand), g_rand_double(rand)},
                     1,
                     i % 3 == 0 ? 0.5 : 1};
    const double stop = stop_of(&zoom, &plot, 0);
    g_assert_cmpuint(count_in(all, idpt_zoom_get_view(&zoom, stop)), >=, IDPT_HANDFUL);
    g_assert_cmpuint(count_in(all, idpt_zoom_get_view(&zoom, stop + 0.25)), <, IDPT_HANDFUL);

    /* Pushing on from the stop gets nowhere, and a zoom that has passed it finds its way back. */
    const IdptZoom first = zoom;
    zoom.view = idpt_zoom_get_view(&first, stop);
    g_assert_cmpfloat(stop_of(&zoom, &plot, 0), <, 0.03);
    zoom.view = idpt_zoom_get_view(&first, stop + 1);
    if (stop > 1 && !zoom.log)
      g_assert_cmpfloat_with_epsilon(stop_of(&zoom, &plot, -2), -1, 0.03);
  }
}

static void test_stop_at_any_scale(void)
{
  for (uint64_t limit = IDPT_MAX_SIDE; limit >= 1000000; limit /= 1000) {
    g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, limit));
    const IdptZoom zoom = {
        idpt_plot_frame(&plot, &plain_style, 800, 600).view, false, {0.4, 0.6}, 1, 1};
    const IdptView view = idpt_zoom_get_view(&zoom, stop_of(&zoom, &plot, 0));
    bool complete;
    g_autoptr(GArray) points =
        idpt_scatter_collect(plot.result, &view, false, 30, NULL, &complete, NULL);
    g_assert_true(complete);
    g_assert_cmpuint(points->len, >=, IDPT_HANDFUL);
  }
}

static void test_sparse_views(void)
{
  g_autoptr(GArray) all = euclid_triangles(100, false);
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 100));
  IdptZoom zoom = {view_of("0:16,0:16"), false, {0.9, 0.9}, 1, 1};
  g_assert_cmpuint(count_in(all, zoom.view), ==, 3);
  const double stop = stop_of(&zoom, &plot, 0);
  g_assert_cmpuint(count_in(all, idpt_zoom_get_view(&zoom, stop)), ==, 1);
  zoom.view = view_of("50:90,0:40");
  g_assert_true(isinf(stop_of(&zoom, &plot, 0)));
}

static void assert_view(IdptView view, const char *expected)
{
  g_autofree char *text = idpt_view_format(&view);
  g_assert_cmpstr(text, ==, expected);
}

static void test_box_and_stretch(void)
{
  IdptZoom zoom = {view_of("0:1000,0:2000"), false, {0, 0}, 1, 0};
  assert_view(idpt_zoom_get_view(&zoom, log(4)), "0:250,0:2000");
  double depth = idpt_zoom_aim_at_box(&zoom, (IdptPlace){0.7, 0.1}, (IdptPlace){0.2, 0.35});
  assert_view(idpt_zoom_get_view(&zoom, depth), "200:700,200:700");
  depth = idpt_zoom_aim_at_box(&zoom, (IdptPlace){-0.1, 0.5}, (IdptPlace){1.2, 1.1});
  assert_view(idpt_zoom_get_view(&zoom, depth), "0:1000,1000:2000");
}

/* The selection after a drag to a little beside the point (a, b). */
static IdptTriangle drag_to(const IdptPlot *plot, uint64_t a, uint64_t b, double beside)
{
  const IdptFrame frame = idpt_plot_frame(plot, &plain_style, 800, 600);
  IdptTriangle found;
  double x, y;
  idpt_frame_locate(&frame, a, b, &x, &y);
  g_assert_true(idpt_plot_pick_in_family(plot, &frame, x + beside, y, NULL, &found, NULL));
  return found;
}

static void test_drag_keeps_to_the_family(void)
{
  IdptQuery query = query_up_to(IDPT_QUANTITY_C, 100);
  g_auto(IdptPlot) plot = plot_of(query);
  plot.selected = (IdptTriangle){20, 21, 29};
  /* With d = 8 there are also (28, 45, 53) and (36, 77, 85), and between them (32, 60, 68). */
  g_assert_cmpuint(drag_to(&plot, 33, 56, 0).a, ==, 28);
  g_assert_cmpuint(drag_to(&plot, 44, 117, 0).a, ==, 36);
  query.multiples = true;
  g_auto(IdptPlot) with_multiples = plot_of(query);
  with_multiples.selected = plot.selected;
  g_assert_cmpuint(drag_to(&with_multiples, 33, 56, 0).a, ==, 32);

  /* A selection that is no match has no bounds to keep to. */
  plot_set_view(&plot, "0:100,0:300");
  plot.selected = (IdptTriangle){52, 165, 173};
  g_assert_cmpuint(drag_to(&plot, 44, 117, 3).a, ==, 44);
  plot.selected = (IdptTriangle){32, 60, 68};
  g_assert_cmpuint(drag_to(&plot, 40, 96, 3).a, ==, 40);
}

static void test_drag_at_the_deep_end(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE));
  /* Euclid's u and v give d = 2v², whatever u is. */
  const uint64_t v = 200000001, u = 800000000, other = u + 2;
  plot.selected = (IdptTriangle){2 * u * v, u * u - v * v, u * u + v * v};
  const IdptTriangle far = drag_to(&plot, 2 * 600000000 * v, 320000000000000000, 100);
  g_assert_true(idpt_triangle_is_valid(&far));
  g_assert_cmpuint(far.c - far.b, ==, 2 * v * v);
  g_assert_cmpuint(far.b, <, 500000000000000000);

  plot_set_view(&plot, "319999998e9:320000006e9,599999990e9:600000010e9");
  g_assert_cmpuint(drag_to(&plot, 2 * other * v, other * other - v * v, 3).a, ==, 2 * other * v);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/zoom/stop-against-euclid", test_stop_against_euclid);
  g_test_add_func("/zoom/stop-at-any-scale", test_stop_at_any_scale);
  g_test_add_func("/zoom/sparse-views", test_sparse_views);
  g_test_add_func("/zoom/box-and-stretch", test_box_and_stretch);
  g_test_add_func("/zoom/drag-keeps-to-the-family", test_drag_keeps_to_the_family);
  g_test_add_func("/zoom/drag-at-the-deep-end", test_drag_at_the_deep_end);
  return g_test_run();
}
