/* The points as drawn, against triangles from Euclid's formula placed by the stated rule. */
#include "support.h"

#include "plot/model/axis.h"
#include "plot/model/palette.h"
#include "plot/points/raster.h"

#include <cairo-svg.h>
#include <math.h>
#include <string.h>

/* floor((side − min)·n / (max − min)), with max in the last cell; −1 outside the interval. */
static int cell_of(uint64_t side, IdptCoordInterval interval, bool log, int n)
{
  const IdptCoord coord = (IdptCoord)side * IDPT_COORD_UNIT;
  if (coord < interval.min || coord > interval.max)
    return -1;
  const double min = (double)interval.min;
  const int cell = log ? (int)(n * log2((double)coord / min) / log2((double)interval.max / min))
                       : (int)((coord - interval.min) * n / (interval.max - interval.min));
  return MIN(cell, n - 1);
}

/* What is known of a pixel. */
enum {
  HELD = 1,  /* a triangle falls on it */
  SHOWN = 2, /* and it has that triangle's colour */
};

/* Checks every pixel of the area, and returns how many are inked. */
static size_t check_pixels(const IdptPlot *plot, const IdptLayer *layer, cairo_surface_t *image,
                           const GArray *triangles)
{
  const IdptFrame *frame = &layer->frame;
  const double density = layer->density;
  IdptPlot drawn = *plot;
  drawn.colours = layer->colours;
  const int left = (int)lround(frame->area.x * density), top = (int)lround(frame->area.y * density);
  const int width = (int)lround((frame->area.x + frame->area.width) * density) - left;
  const int height = (int)lround((frame->area.y + frame->area.height) * density) - top;
  g_autofree uint8_t *idpts = g_malloc0_n((size_t)width, (size_t)height);
  g_autofree uint8_t *multiples = g_malloc0_n((size_t)width, (size_t)height);
  for (guint i = 0; i < triangles->len; i++) {
    const IdptTriangle t = g_array_index(triangles, IdptTriangle, i);
    const bool multiple = idpt_triangle_get(&t, IDPT_QUANTITY_GCD) > 1;
    IdptColour colour = idpt_plot_family_colour(&drawn, &plain_style, t.c - t.b);
    colour = multiple ? idpt_palette_fade(&plain_style, colour) : colour;
    for (int mirrored = 0; mirrored <= plot->options.mirror; mirrored++) {
      const int x = cell_of(mirrored ? t.b : t.a, frame->view.a, frame->log, width);
      const int y = cell_of(mirrored ? t.a : t.b, frame->view.b, frame->log, height);
      if (x >= 0 && y >= 0)
        (multiple ? multiples : idpts)[y * width + x] |=
            pixel_at(image, left + x, top + height - 1 - y) == (0xff000000 | colour) ? SHOWN : HELD;
    }
  }

  size_t n_inked = 0;
  for (int i = 0; i < width * height; i++) {
    const uint8_t state = idpts[i] != 0 ? idpts[i] : multiples[i];
    if (state == 0)
      g_assert_cmphex(pixel_at(image, left + i % width, top + height - 1 - i / width), ==, 0);
    else
      g_assert_true(state & SHOWN);
    n_inked += state != 0;
  }
  return n_inked;
}

static IdptPlot bare_plot(uint64_t c_max, bool multiples, double point_size)
{
  IdptQuery query = query_up_to(IDPT_QUANTITY_C, c_max);
  query.multiples = multiples;
  IdptPlot plot = plot_of(query);
  plot.options.axes = false;
  plot.options.point_size = point_size;
  return plot;
}

static void test_pixels_are_truthful(void)
{
  static const char *const views[] = {
      "0:20000,0:20000",        "3:20,4:21",
      "-500.5:777.25,100:9000", "5000:5100,4990:15000",
      "10000:15000,900:16000",  "2.1:19999,3.7:20001",
  };
  g_autoptr(GRand) rand = g_rand_new_with_seed(9);
  for (int multiples = 0; multiples <= 1; multiples++) {
    g_autoptr(GArray) triangles = euclid_triangles(20000, multiples);
    g_auto(IdptPlot) plot = bare_plot(20000, multiples, 1);
    for (size_t i = 0; i < 4 * G_N_ELEMENTS(views); i++) {
      plot_set_view(&plot, views[i / 4]);
      plot.options.mirror = i & 1;
      plot.options.log = i & 2;
      plot.options.colouring = (IdptColouring)g_rand_int_range(rand, 0, IDPT_COLOURING_LOG + 1);
      const int width = g_rand_int_range(rand, 1, 300), height = g_rand_int_range(rand, 1, 300);
      const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, width, height);
      g_autoptr(IdptLayer) layer = layer_of(&plot, &frame, &plain_style, 1);
      g_autoptr(cairo_surface_t) image = draw_image(&plot, &frame, layer, &plain_style, 1);
      g_assert_cmpuint(check_pixels(&plot, layer, image, triangles), >, 0);
    }
  }
}

/* With points as small as a pixel, inside axes, and on devices whose pixels are not the drawing's
 * units. */
static void test_dense_at_any_density(void)
{
  static const double densities[] = {1, 2, 1.25, 1.37, 0.6};
  g_autoptr(GArray) triangles = euclid_triangles(200000, false);
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 200000));
  plot.options.point_size = 0.25;
  const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 501, 333);
  for (size_t i = 0; i < G_N_ELEMENTS(densities); i++) {
    g_autoptr(IdptLayer) layer = layer_of(&plot, &frame, &plain_style, densities[i]);
    g_assert_true(idpt_layer_is_raster(layer));
    g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1002, 666);
    g_autoptr(cairo_t) cr = cairo_create(image);
    cairo_scale(cr, densities[i], densities[i]);
    idpt_layer_draw(cr, layer, &frame);
    g_assert_cmpuint(check_pixels(&plot, layer, image, triangles), >, 10000);
  }
}

static void test_longest_images(void)
{
  g_autoptr(GArray) triangles = euclid_triangles(20000, false);
  g_auto(IdptPlot) plot = bare_plot(20000, false, 1);
  for (int tall = 0; tall <= 1; tall++) {
    const IdptFrame frame =
        idpt_plot_frame(&plot, &plain_style, tall ? 3 : 32767, tall ? 32767 : 3);
    g_autoptr(IdptLayer) layer = layer_of(&plot, &frame, &plain_style, 1);
    g_autoptr(cairo_surface_t) image = draw_image(&plot, &frame, layer, &plain_style, 1);
    g_assert_cmpuint(check_pixels(&plot, layer, image, triangles), >, 1000);
  }
}

static void test_pixel_near_the_limit(void)
{
  const uint64_t u = 900000001, v = 300000002;
  const IdptTriangle t = {2 * u * v, u * u - v * v, u * u + v * v};
  g_auto(IdptPlot) plot = bare_plot(IDPT_MAX_SIDE, false, 1);
  plot.fit = false;
  plot.view = (IdptView){{idpt_coord_from_whole(t.a - 30), idpt_coord_from_whole(t.a + 70)},
                         {idpt_coord_from_whole(t.b - 9), idpt_coord_from_whole(t.b + 91)}};
  g_autoptr(cairo_surface_t) image = render_image(&plot, &plain_style, 100, 100);
  for (int i = 0; i < 100 * 100; i++)
    g_assert_cmpint(pixel_at(image, i % 100, i / 100) != 0, ==, i == 90 * 100 + 30);
}

static void test_dilation(void)
{
  enum {
    SIDE = 40,
    N_POINTS = 12
  };
  g_autoptr(GRand) rand = g_rand_new_with_seed(10);
  for (int diameter = 2; diameter < 16; diameter++) {
    uint32_t pixels[SIDE * SIDE] = {0};
    int points[N_POINTS];
    for (uint32_t i = 0; i < N_POINTS; i++) {
      points[i] = g_rand_int_range(rand, 0, SIDE * SIDE);
      pixels[points[i]] = 0xff000000 | i;
    }
    idpt_raster_dilate(&(IdptRaster){pixels, SIDE, SIDE, SIDE}, diameter);

    const double shift = diameter % 2 == 0 ? 0.5 : 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
      bool covered = false, right_colour = false;
      for (uint32_t j = 0; j < N_POINTS; j++) {
        const int across = i % SIDE - points[j] % SIDE, down = i / SIDE - points[j] / SIDE;
        const bool covers = hypot(across - shift, down - shift) <= diameter / 2.0;
        covered |= covers;
        right_colour |= covers && (pixels[i] & 0xffffff) == j;
      }
      g_assert_true(covered ? pixels[i] != 0 && right_colour : pixels[i] == 0);
    }
  }
}

static void test_large_dense_points(void)
{
  g_auto(IdptPlot) plot = bare_plot(200000, false, 1);
  g_autoptr(cairo_surface_t) fine = render_image(&plot, &plain_style, 300, 300);
  plot.options.point_size = 3;
  g_autoptr(cairo_surface_t) bold = render_image(&plot, &plain_style, 300, 300);
  for (int y = 1; y < 299; y++) {
    for (int x = 1; x < 299; x++) {
      bool near = false;
      for (int i = 0; i < 9; i++)
        near |= pixel_at(fine, x + i % 3 - 1, y + i / 3 - 1) != 0;
      g_assert_cmphex(pixel_at(bold, x, y) >> 24, ==, near ? 0xff : 0);
    }
  }
}

static void test_dots_and_rings(void)
{
  g_auto(IdptPlot) plot = bare_plot(10, true, 20);
  plot_set_view(&plot, "0:10,0:10");
  plot.options.mirror = true;
  g_autoptr(cairo_surface_t) image = render_image(&plot, &plain_style, 200, 200);
  const uint32_t first = 0xff000000 | idpt_plot_family_colour(&plot, &plain_style, 1);
  const uint32_t second = 0xff000000 | idpt_plot_family_colour(&plot, &plain_style, 2);
  g_assert_cmphex(pixel_at(image, 60, 120), ==, first);
  g_assert_cmphex(pixel_at(image, 80, 140), ==, first);
  g_assert_cmphex(pixel_at(image, 120, 40), ==, 0);
  g_assert_cmphex(pixel_at(image, 128, 40), ==, second);
}

static size_t count_inked(cairo_surface_t *image)
{
  size_t count = 0;
  for (int y = 0; y < cairo_image_surface_get_height(image); y++)
    for (int x = 0; x < cairo_image_surface_get_width(image); x++)
      count += pixel_at(image, x, y) != 0;
  return count;
}

static cairo_surface_t *draw_elsewhere(IdptPlot *plot, const IdptLayer *layer, const char *view)
{
  plot_set_view(plot, view);
  const IdptFrame frame = idpt_plot_frame(plot, &plain_style, 100, 100);
  return draw_image(plot, &frame, layer, &plain_style, 1);
}

static void test_old_layer_moves(void)
{
  g_auto(IdptPlot) plot = bare_plot(10000, false, 1);
  plot_set_view(&plot, "0:10000,0:10000");
  const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 100, 100);
  g_autoptr(IdptLayer) layer = layer_of(&plot, &frame, &plain_style, 1);
  g_autoptr(cairo_surface_t) home = draw_image(&plot, &frame, layer, &plain_style, 1);
  g_autoptr(cairo_surface_t) panned = draw_elsewhere(&plot, layer, "1000:11000,-500:9500");
  g_autoptr(cairo_surface_t) zoomed = draw_elsewhere(&plot, layer, "0:5000,5000:10000");
  for (int y = 0; y < 90; y++) {
    for (int x = 0; x < 90; x++) {
      g_assert_cmphex(pixel_at(panned, x, y), ==, pixel_at(home, x + 10, y + 5));
      g_assert_cmphex(pixel_at(zoomed, x, y), ==, pixel_at(home, x / 2, y / 2));
    }
  }

  /* The last is 2^24 pixels away, where Cairo's coordinates wrap round. */
  static const char *const useless[] = {"0:1e18,0:1e18", "5000:5000.000001,7000:7000.000001",
                                        "1677721600:1677731600,0:10000"};
  for (size_t i = 0; i < G_N_ELEMENTS(useless); i++) {
    g_autoptr(cairo_surface_t) image = draw_elsewhere(&plot, layer, useless[i]);
    g_assert_cmpuint(count_inked(image), ==, 0);
  }
  plot.options.log = true;
  g_autoptr(cairo_surface_t) other_axes = draw_elsewhere(&plot, layer, "1:10000,1:10000");
  g_assert_cmpuint(count_inked(other_axes), ==, 0);
}

static void test_old_dots_stay_round(void)
{
  g_auto(IdptPlot) plot = bare_plot(100, false, 8);
  const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 100, 100);
  g_autoptr(IdptLayer) layer = layer_of(&plot, &frame, &plain_style, 1);
  g_autoptr(cairo_surface_t) moved = draw_elsewhere(&plot, layer, "0:10,0:20");
  g_autoptr(cairo_surface_t) fresh = render_image(&plot, &plain_style, 100, 100);
  g_assert_cmpuint(count_inked(fresh), >, 100);
  for (int i = 0; i < 100 * 100; i++)
    g_assert_cmphex(pixel_at(moved, i % 100, i / 100), ==, pixel_at(fresh, i % 100, i / 100));
}

static cairo_status_t append_bytes(void *text, const unsigned char *bytes, unsigned size)
{
  g_string_append_len(text, (const char *)bytes, size);
  return CAIRO_STATUS_SUCCESS;
}

static GString *draw_svg(uint64_t c_max, bool multiples)
{
  g_auto(IdptPlot) plot = bare_plot(c_max, multiples, 0);
  plot.options.axes = true;
  const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 800, 600);
  g_autoptr(IdptLayer) layer = idpt_layer_new(&plot, &frame, &plain_style, 1, true, NULL, NULL);
  GString *text = g_string_new(NULL);
  g_autoptr(cairo_surface_t) svg =
      cairo_svg_surface_create_for_stream(append_bytes, text, 800, 600);
  g_autoptr(cairo_t) cr = cairo_create(svg);
  idpt_plot_draw(cr, &plot, &frame, layer, &plain_style);
  cairo_surface_finish(svg);
  return text;
}

static void test_vector(void)
{
  /* Nearly as many as are ever dots, and most of them rings, which take the most bytes. */
  g_autoptr(GString) dots = draw_svg(15000, true);
  g_assert_null(strstr(dots->str, "<image"));
  g_assert_cmpuint(dots->len, <, 9000000);

  g_autoptr(GString) dense = draw_svg(1000000, false);
  const char *image = strstr(dense->str, "<image");
  g_assert_nonnull(image);
  g_assert_null(strstr(image + 1, "<image"));
}

static void test_embedded_image_is_opaque(void)
{
  const IdptStyle style = {.scale = 1};
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 200000));
  const IdptFrame frame = idpt_plot_frame(&plot, &style, 400, 300);
  g_autoptr(IdptLayer) layer = idpt_layer_new(&plot, &frame, &style, 1, true, NULL, NULL);
  g_autoptr(cairo_surface_t) screen = render_image(&plot, &style, 400, 300);
  g_autoptr(cairo_surface_t) embedded = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 400, 300);
  g_autoptr(cairo_t) cr = cairo_create(embedded);
  idpt_layer_draw(cr, layer, &frame);
  for (int y = (int)frame.area.y; y < frame.area.y + frame.area.height; y++)
    for (int x = (int)frame.area.x; x < frame.area.x + frame.area.width; x++)
      g_assert_cmphex(pixel_at(embedded, x, y), ==, pixel_at(screen, x, y));
}

static void test_cancelled(void)
{
  g_auto(IdptPlot) plot = bare_plot(1000000, false, 0);
  const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 100, 100);
  g_autoptr(IdptJob) job = idpt_job_new();
  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(G_CANCELLABLE(job));
  g_assert_null(idpt_layer_new(&plot, &frame, &plain_style, 1, false, job, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static size_t count_layer_pixels(const IdptPlot *plot)
{
  const IdptFrame frame = idpt_plot_frame(plot, &plain_style, 400, 300);
  g_autoptr(IdptLayer) layer = layer_of(plot, &frame, &plain_style, 1);
  g_assert_true(idpt_layer_is_raster(layer));
  return count_inked(layer->image);
}

/* Two families, with their multiples, are two thin lines. */
static void test_sparse_pixels_grow(void)
{
  IdptQuery query = query_up_to(IDPT_QUANTITY_A, 100000);
  query.multiples = true;
  query.bounds[IDPT_QUANTITY_D].max = 2;
  g_auto(IdptPlot) plot = plot_of(query);
  plot.options.axes = false;
  const size_t automatic = count_layer_pixels(&plot);
  plot.options.point_size = 1;
  g_assert_cmpuint(automatic, >, 2 * count_layer_pixels(&plot));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/layer/pixels-are-truthful", test_pixels_are_truthful);
  g_test_add_func("/layer/dense-at-any-density", test_dense_at_any_density);
  g_test_add_func("/layer/longest-images", test_longest_images);
  g_test_add_func("/layer/pixel-near-the-limit", test_pixel_near_the_limit);
  g_test_add_func("/layer/sparse-pixels-grow", test_sparse_pixels_grow);
  g_test_add_func("/layer/dilation", test_dilation);
  g_test_add_func("/layer/large-dense-points", test_large_dense_points);
  g_test_add_func("/layer/dots-and-rings", test_dots_and_rings);
  g_test_add_func("/layer/old-layer-moves", test_old_layer_moves);
  g_test_add_func("/layer/old-dots-stay-round", test_old_dots_stay_round);
  g_test_add_func("/layer/vector", test_vector);
  g_test_add_func("/layer/embedded-image-is-opaque", test_embedded_image_is_opaque);
  g_test_add_func("/layer/cancelled", test_cancelled);
  return g_test_run();
}
