/* The layout: fitted views, margins, equal scales and the legend. */
#include "support.h"

#include "core/theorem5.h"
#include "plot/model/axis.h"

#include <math.h>

static void test_fit_shows_all(void)
{
  g_autoptr(GArray) triangles = euclid_triangles(3000, false);
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 3000));
  for (int i = 0; i < 8; i++) {
    plot.options =
        (IdptPlotOptions){.axes = true, .log = i & 1, .mirror = i & 2, .equal_scales = i & 4};
    const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 700, 400);
    for (guint j = 0; j < triangles->len; j++) {
      const IdptTriangle t = g_array_index(triangles, IdptTriangle, j);
      double x, y;
      g_assert_true(idpt_frame_locate(&frame, t.a, t.b, &x, &y));
      g_assert_true(!plot.options.mirror || idpt_frame_locate(&frame, t.b, t.a, &x, &y));
    }
    g_assert_true(frame.log ? frame.view.a.min > 0 : frame.view.a.min <= 0);
    g_assert_true(frame.view.b.max < idpt_coord_from_whole(frame.log ? 5000 : 3200));
    if (plot.options.mirror && !plot.options.equal_scales)
      g_assert_true(frame.view.a.min == frame.view.b.min && frame.view.a.max == frame.view.b.max);
  }
}

static void test_fit_leaves_far_origin(void)
{
  IdptQuery query = query_up_to(IDPT_QUANTITY_A, 1100);
  query.bounds[IDPT_QUANTITY_A].min = 1000;
  g_auto(IdptPlot) plot = plot_of(query);
  const IdptCoordInterval a = idpt_plot_frame(&plot, &plain_style, 700, 400).view.a;
  g_assert_true(a.min > idpt_coord_from_whole(990) && a.max < idpt_coord_from_whole(1110));
}

static void test_locate(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, 100));
  plot.options.axes = false;
  plot_set_view(&plot, "999999999999999900:1e18,0:50");
  IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 200, 100);
  double x, y;
  g_assert_true(idpt_frame_locate(&frame, 999999999999999903, 10, &x, &y));
  g_assert_cmpfloat_with_epsilon(hypot(x - 6, y - 80), 0, 1e-9);
  const IdptPlace place = idpt_frame_to_place(&frame, x, y);
  g_assert_cmpfloat_with_epsilon(hypot(place.x - 0.03, place.y - 0.2), 0, 1e-9);
  g_assert_false(idpt_frame_locate(&frame, 999999999999999899, 10, &x, &y));

  plot.options.log = true;
  plot_set_view(&plot, "0:10000,-5:100");
  frame = idpt_plot_frame(&plot, &plain_style, 200, 100);
  g_assert_true(idpt_frame_locate(&frame, 10, 10, &x, &y));
  g_assert_cmpfloat_with_epsilon(hypot(x - 50, y - 50), 0, 1e-9);
}

static void test_area_holds_still(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(6);
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 1000000));
  const IdptRect area = idpt_plot_frame(&plot, &plain_style, 700, 400).area;
  g_assert_cmpfloat(area.width * area.height, >, 0.65 * 700 * 400);
  plot.fit = false;
  for (int i = 0; i < 100; i++) {
    plot.options.log = g_rand_boolean(rand);
    plot.view = (IdptView){random_interval(rand, false, 1), random_interval(rand, false, 1)};
    const IdptRect now = idpt_plot_frame(&plot, &plain_style, 700, 400).area;
    g_assert_true(now.x == area.x && now.y == area.y && now.width == area.width &&
                  now.height == area.height);
  }
}

static void test_equal_scales(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(7);
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, 100));
  plot.fit = false;
  plot.options.equal_scales = true;
  for (int i = 0; i < 300; i++) {
    const bool log = plot.options.log = g_rand_boolean(rand);
    const IdptView asked = {random_interval(rand, log, 4), random_interval(rand, log, 4)};
    plot.view = asked;
    const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 900, 400);
    const double shape = idpt_axis_length(frame.view.a, log) / idpt_axis_length(frame.view.b, log);
    g_assert_cmpfloat_with_epsilon(shape * frame.area.height, frame.area.width, 0.51);
    g_assert_true(frame.view.a.min <= asked.a.min && frame.view.a.max >= asked.a.max);
    g_assert_true(frame.view.b.min <= asked.b.min && frame.view.b.max >= asked.b.max);

    plot.view = frame.view;
    const IdptFrame again = idpt_plot_frame(&plot, &plain_style, 900, 400);
    g_assert_true(idpt_view_equal(&again.view, &frame.view));
  }
}

static void assert_border_is_clear(cairo_surface_t *image)
{
  const int width = cairo_image_surface_get_width(image);
  const int height = cairo_image_surface_get_height(image);
  for (int x = 0; x < width; x++)
    g_assert_cmphex(pixel_at(image, x, 0) | pixel_at(image, x, height - 1), ==, 0);
  for (int y = 0; y < height; y++)
    g_assert_cmphex(pixel_at(image, 0, y) | pixel_at(image, width - 1, y), ==, 0);
}

static void test_nothing_is_clipped(void)
{
  IdptQuery queries[] = {query_up_to(IDPT_QUANTITY_A, 2),
                         query_up_to(IDPT_QUANTITY_A, 210),
                         query_up_to(IDPT_QUANTITY_C, 4500),
                         query_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE),
                         query_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE),
                         query_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE)};
  queries[2].multiples = true;
  queries[4].bounds[IDPT_QUANTITY_D] = (IdptWideInterval){10000000000000000, 10000001000000000};
  queries[5].bounds[IDPT_QUANTITY_D] = (IdptWideInterval){10000000000000000, 10000100000000000};

  g_autoptr(GRand) rand = g_rand_new_with_seed(8);
  for (size_t i = 0; i < G_N_ELEMENTS(queries); i++) {
    g_auto(IdptPlot) plot = plot_of(queries[i]);
    for (int j = 0; j < 20; j++) {
      const IdptStyle style = {.transparent = true,
                               .scale = 0.8 + 0.85 * g_rand_int_range(rand, 0, 3),
                               .digits = IDPT_DIGITS_GROUPED};
      plot.fit = j == 0;
      plot.options.log = g_rand_boolean(rand);
      plot.options.colouring = j % 3 == 0 ? IDPT_COLOURING_CYCLE : IDPT_COLOURING_AUTO;
      plot.view = (IdptView){random_interval(rand, false, 1), random_interval(rand, false, 1)};
      const IdptFrame frame =
          idpt_plot_frame(&plot, &style, round(style.scale * g_rand_int_range(rand, 135, 600)),
                          round(style.scale * g_rand_int_range(rand, 130, 400)));
      g_assert_cmpfloat(frame.area.x, >, 0);
      g_autoptr(cairo_surface_t) image = draw_image(&plot, &frame, NULL, &style, 1);
      assert_border_is_clear(image);
    }
  }
}

static void test_tiny_canvas(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 100000));
  g_autoptr(cairo_surface_t) image = render_image(&plot, &plain_style, 1, 1);
  g_assert_cmphex(pixel_at(image, 0, 0) >> 24, ==, 0xff);
  const IdptRect area = idpt_plot_frame(&plot, &plain_style, 0, 0).area;
  g_assert_true(area.width > 0 && area.height > 0);
}

/* The values of d met on the way down the legend, each once. */
static GArray *pick_down_legend(const IdptPlot *plot)
{
  const IdptFrame frame = idpt_plot_frame(plot, &plain_style, 700, 400);
  g_autoptr(IdptLayer) layer = layer_of(plot, &frame, &plain_style, 1);
  GArray *picked = g_array_new(FALSE, FALSE, sizeof(uint64_t));
  for (int y = 0; y < 400; y++) {
    const uint64_t d =
        idpt_plot_legend_pick(plot, &frame, &plain_style, &layer->listed, frame.legend.x + 5, y);
    if (d != 0 && (picked->len == 0 || d != g_array_index(picked, uint64_t, picked->len - 1)))
      g_array_append_val(picked, d);
    g_assert_cmpuint(idpt_plot_legend_pick(plot, &frame, &plain_style, &layer->listed, 300, y), ==,
                     0);
  }
  return picked;
}

static void test_legend_pick(void)
{
  static const uint64_t families[] = {1, 2, 8, 9, 18, 25, 32};
  g_auto(IdptPlot) few = plot_of(query_up_to(IDPT_QUANTITY_A, 100));
  g_autoptr(GArray) entries = pick_down_legend(&few);
  g_assert_cmpuint(entries->len, ==, G_N_ELEMENTS(families));
  for (guint i = 0; i < entries->len; i++)
    g_assert_cmpuint(g_array_index(entries, uint64_t, i), ==, families[i]);

  g_auto(IdptPlot) many = plot_of(query_up_to(IDPT_QUANTITY_A, 1000));
  g_autoptr(GArray) bar = pick_down_legend(&many);
  const uint64_t *d = (const uint64_t *)bar->data;
  g_assert_cmpuint(d[0], ==, many.summary.d.max);
  g_assert_cmpuint(d[bar->len - 1], ==, 1);
  for (guint i = 1; i < bar->len; i++)
    g_assert_true(idpt_family_exists(d[i]) && d[i] < d[i - 1]);
}

static void test_narrow_legend(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 1000000000000));
  for (int large = 0; large <= 1; large++) {
    IdptFrame frame = idpt_plot_frame(&plot, &plain_style, large ? 800 : 295, 221);
    const double before = frame.area.width + frame.legend.width;
    g_autoptr(IdptLayer) layer = layer_of(&plot, &frame, &plain_style, 1);
    g_assert_cmpint(idpt_plot_narrow_legend(&plot, &plain_style, layer, &frame), ==, !large);
    g_assert_cmpfloat(frame.legend.width, <, frame.width / 4);
    g_assert_cmpfloat(frame.area.width + frame.legend.width, ==, before);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/frame/fit-shows-all", test_fit_shows_all);
  g_test_add_func("/frame/fit-leaves-far-origin", test_fit_leaves_far_origin);
  g_test_add_func("/frame/locate", test_locate);
  g_test_add_func("/frame/area-holds-still", test_area_holds_still);
  g_test_add_func("/frame/equal-scales", test_equal_scales);
  g_test_add_func("/frame/nothing-is-clipped", test_nothing_is_clipped);
  g_test_add_func("/frame/tiny-canvas", test_tiny_canvas);
  g_test_add_func("/frame/narrow-legend", test_narrow_legend);
  g_test_add_func("/frame/legend-pick", test_legend_pick);
  return g_test_run();
}
