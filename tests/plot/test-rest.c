/* A plot of a condition has its matches in colour, and the rest in grey or not at all. */
#include "support.h"

typedef enum {
  BLANK,
  GREY,
  COLOURED,
} Ink;

static Ink ink_at(cairo_surface_t *image, const IdptFrame *frame, const IdptTriangle *triangle)
{
  double x, y;
  g_assert_true(idpt_frame_locate(frame, triangle->a, triangle->b, &x, &y));
  const uint32_t pixel = pixel_at(image, (int)x, (int)y);
  if (pixel == 0)
    return BLANK;
  return (pixel & 0xffffff) == (pixel & 0xff) * 0x010101 ? GREY : COLOURED;
}

/* The condition cuts the plot in two, so no match lies near the triangles that are checked for
 * grey. */
static void assert_inks(uint64_t c_max, double point_size, bool show_rest)
{
  IdptQuery query = query_up_to(IDPT_QUANTITY_C, c_max);
  g_assert_true(idpt_query_add_condition(&query, "2a < b", NULL));
  g_auto(IdptPlot) plot = plot_of(query);
  plot.options = (IdptPlotOptions){
      .show_rest = show_rest, .colouring = IDPT_COLOURING_LOG, .point_size = point_size};
  g_autofree char *view = g_strdup_printf("0:%d,0:%d", (int)c_max + 1, (int)c_max + 1);
  plot_set_view(&plot, view);
  const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 600, 600);
  g_autoptr(cairo_surface_t) image = render_image(&plot, &plain_style, 600, 600);
  g_autoptr(GArray) all = euclid_triangles(c_max, false);
  for (guint i = 0; i < all->len; i++) {
    const IdptTriangle *triangle = &g_array_index(all, IdptTriangle, i);
    if (2 * triangle->a < triangle->b)
      g_assert_cmpint(ink_at(image, &frame, triangle), ==, COLOURED);
    else if (2 * triangle->a > triangle->b + c_max / 20)
      g_assert_cmpint(ink_at(image, &frame, triangle), ==, show_rest ? GREY : BLANK);
  }
}

static void test_dots(void)
{
  assert_inks(1000, 5, false);
  assert_inks(1000, 5, true);
}

static void test_pixels(void)
{
  assert_inks(400000, 1, false);
  assert_inks(400000, 1, true);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/rest/dots", test_dots);
  g_test_add_func("/rest/pixels", test_pixels);
  return g_test_run();
}
