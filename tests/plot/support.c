#include "support.h"

#include <math.h>

const IdptStyle plain_style = {.scale = 1, .transparent = true};

IdptQuery query_up_to(IdptQuantity quantity, uint64_t max)
{
  IdptQuery query = idpt_query_open();
  query.bounds[quantity].max = max;
  return query;
}

IdptPlot plot_of(IdptQuery query)
{
  g_autoptr(GError) error = NULL;
  IdptPlot plot = {.options = idpt_plot_default_options(), .fit = true};
  plot.result = idpt_result_new(&query, &error);
  g_assert_no_error(error);
  g_assert_true(idpt_result_summarise(plot.result, NULL, &plot.summary, NULL));
  return plot;
}

void plot_clear(IdptPlot *plot)
{
  idpt_result_unref(plot->result);
}

IdptView view_of(const char *text)
{
  g_autoptr(GError) error = NULL;
  IdptView view;
  idpt_view_parse(text, &view, &error);
  g_assert_no_error(error);
  return view;
}

void plot_set_view(IdptPlot *plot, const char *text)
{
  plot->fit = false;
  plot->view = view_of(text);
}

static uint64_t gcd(uint64_t one, uint64_t other)
{
  return other == 0 ? one : gcd(other, one % other);
}

GArray *euclid_triangles(uint64_t c_max, bool multiples)
{
  GArray *triangles = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  for (uint64_t u = 2; u * u < c_max; u++) {
    for (uint64_t v = 1 + u % 2; v < u; v += 2) {
      const uint64_t odd = u * u - v * v, even = 2 * u * v, c = u * u + v * v;
      for (uint64_t k = 1; gcd(u, v) == 1 && k * c <= c_max && (multiples || k == 1); k++) {
        const IdptTriangle triangle = {k * MIN(odd, even), k * MAX(odd, even), k * c};
        g_array_append_val(triangles, triangle);
      }
    }
  }
  return triangles;
}

IdptLayer *layer_of(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                    double density)
{
  g_autoptr(GError) error = NULL;
  IdptLayer *layer = idpt_layer_new(plot, frame, style, density, false, NULL, &error);
  g_assert_no_error(error);
  return layer;
}

cairo_surface_t *draw_image(const IdptPlot *plot, const IdptFrame *frame, const IdptLayer *layer,
                            const IdptStyle *style, double density)
{
  cairo_surface_t *image = cairo_image_surface_create(
      CAIRO_FORMAT_ARGB32, (int)ceil(frame->width * density), (int)ceil(frame->height * density));
  g_autoptr(cairo_t) cr = cairo_create(image);
  cairo_scale(cr, density, density);
  idpt_plot_draw(cr, plot, frame, layer, style);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush(image);
  return image;
}

cairo_surface_t *render_image(const IdptPlot *plot, const IdptStyle *style, int width, int height)
{
  const IdptFrame frame = idpt_plot_frame(plot, style, width, height);
  g_autoptr(IdptLayer) layer = layer_of(plot, &frame, style, 1);
  return draw_image(plot, &frame, layer, style, 1);
}

uint32_t pixel_at(cairo_surface_t *image, int x, int y)
{
  const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(image);
  return pixels[y * (cairo_image_surface_get_stride(image) / 4) + x];
}

uint64_t random_magnitude(GRand *rand)
{
  const uint64_t bits = (uint64_t)g_rand_int(rand) << 32 | g_rand_int(rand);
  return bits % (uint64_t)pow(10, g_rand_int_range(rand, 1, 19));
}

IdptCoordInterval random_interval(GRand *rand, bool log, uint64_t least)
{
  IdptCoord min = (IdptCoord)(random_magnitude(rand) + 1) * IDPT_COORD_UNIT;
  min += g_rand_boolean(rand) ? g_rand_int_range(rand, 0, IDPT_COORD_UNIT) : 0;
  if (!log && g_rand_int_range(rand, 0, 4) == 0)
    min = -min;
  return (IdptCoordInterval){min,
                             min + (IdptCoord)(least + random_magnitude(rand)) * IDPT_COORD_UNIT};
}
