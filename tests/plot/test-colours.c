/* Colours fitted to the view, measured in the pictures themselves. */
#include "support.h"
#include "vision.h"

#include "plot/guides/colour-ticks.h"

#include <stdlib.h>
#include <string.h>

enum {
  WIDTH = 640,
  HEIGHT = 480,
  N_PAIRS = 1001,
};

typedef struct {
  uint64_t c_max;
  const char *view;
  IdptScheme scheme;
  bool log, multiples;
} Case;

static const Case cases[] = {
    {1000, NULL, .scheme = IDPT_SCHEME_RAMP},
    {20000, NULL, .scheme = IDPT_SCHEME_RAMP},
    {300000, NULL, .scheme = IDPT_SCHEME_RAMP},
    {3000, NULL, IDPT_SCHEME_RAMP, .multiples = true},
    {10000000, NULL, .scheme = IDPT_SCHEME_BANDS},
    {1000000000000, NULL, .scheme = IDPT_SCHEME_BANDS},
    {1000000000000, "3e11:310000000000,8e11:810000000000", .scheme = IDPT_SCHEME_BANDS},
    {1000000000000, "3e11:300100000000,8e11:800100000000", .scheme = IDPT_SCHEME_RAMP},
    {1000000000000, "3e11:300015000000,8e11:800015000000", .scheme = IDPT_SCHEME_RAMP},
    {IDPT_MAX_SIDE, NULL, IDPT_SCHEME_BANDS, .log = true},
    {IDPT_MAX_SIDE, "3e17:300010000000000000,8e17:800010000000000000", .scheme = IDPT_SCHEME_BANDS},
    {IDPT_MAX_SIDE, "3e17:300000100000000000,8e17:800000100000000000", .scheme = IDPT_SCHEME_RAMP},
};

static IdptPlot plot_case(const Case *one)
{
  IdptQuery query = query_up_to(IDPT_QUANTITY_C, one->c_max);
  query.multiples = one->multiples;
  IdptPlot plot = plot_of(query);
  plot.options.log = one->log;
  if (one->view != NULL)
    plot_set_view(&plot, one->view);
  return plot;
}

static IdptLayer *fit_layer(const IdptPlot *plot, const IdptStyle *style)
{
  const IdptFrame frame = idpt_plot_frame(plot, style, WIDTH, HEIGHT);
  return layer_of(plot, &frame, style, 1);
}

/* The colours of the pixels that are at least half covered with ink. */
static GArray *collect_ink(const IdptLayer *layer)
{
  GArray *ink = g_array_new(FALSE, FALSE, sizeof(IdptColour));
  cairo_surface_flush(layer->image);
  for (int y = 0; y < layer->pixels.height; y++)
    for (int x = 0; x < layer->pixels.width; x++) {
      const uint32_t pixel = pixel_at(layer->image, x, y), alpha = pixel >> 24;
      IdptColour colour = 0;
      for (int shift = 0; alpha >= 128 && shift < 24; shift += 8)
        colour |= (pixel >> shift & 0xff) * 255 / alpha << shift;
      if (alpha >= 128)
        g_array_append_val(ink, colour);
    }
  return ink;
}

static int compare_doubles(const void *one, const void *other)
{
  const double *p = one, *q = other;
  return (*p > *q) - (*p < *q);
}

static double median_distance(const GArray *ink, size_t vision)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(11);
  const IdptColour *colours = (const IdptColour *)ink->data;
  double distances[N_PAIRS];
  for (int i = 0; i < N_PAIRS; i++) {
    const IdptColour one = colours[g_rand_int_range(rand, 0, (int)ink->len)];
    distances[i] = distance(one, colours[g_rand_int_range(rand, 0, (int)ink->len)], vision);
  }
  qsort(distances, N_PAIRS, sizeof distances[0], compare_doubles);
  return distances[N_PAIRS / 2];
}

/* Fitted colours must tell families apart in any view. Two inked pixels taken at random differ by
 * a median of at least 30 in CIE76, where about 2 is just noticeable, and by at least 20 under
 * simulated protanopia, deuteranopia and tritanopia. */
static void test_median_distance(void)
{
  for (size_t i = 0; i < 2 * G_N_ELEMENTS(cases); i++) {
    const IdptStyle style = {i % 2 ? IDPT_THEME_DARK : IDPT_THEME_LIGHT, .scale = 1};
    g_auto(IdptPlot) plot = plot_case(&cases[i / 2]);
    g_autoptr(IdptLayer) layer = fit_layer(&plot, &style);
    g_autoptr(GArray) ink = collect_ink(layer);
    double medians[N_VISIONS];
    for (size_t vision = 0; vision < N_VISIONS; vision++)
      medians[vision] = median_distance(ink, vision);
    g_test_message("View %zu, %s: %.0f; with colour blindness %.0f, %.0f, %.0f", i / 2,
                   i % 2 ? "dark" : "light", medians[0], medians[1], medians[2], medians[3]);
    g_assert_cmpint(layer->colours.scheme, ==, cases[i / 2].scheme);
    for (size_t vision = 0; vision < N_VISIONS; vision++)
      g_assert_cmpfloat(medians[vision], >=, vision == 0 ? 30 : 20);
  }
}

static void test_bands_share_the_ink(void)
{
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    if (cases[i].scheme != IDPT_SCHEME_BANDS)
      continue;
    g_auto(IdptPlot) plot = plot_case(&cases[i]);
    plot.options.point_size = 1; /* or lone points would have paler edges */
    g_autoptr(IdptLayer) layer = fit_layer(&plot, &plain_style);
    g_autoptr(GArray) ink = collect_ink(layer);
    g_assert_cmpuint(layer->colours.n_values, ==, 11);
    guint total = 0;
    for (unsigned band = 0; band < 10; band++) {
      const IdptColour colour = idpt_palette_slot(&layer->colours, &plain_style, band);
      guint count = 0;
      for (guint j = 0; j < ink->len; j++)
        count += g_array_index(ink, IdptColour, j) == colour;
      g_assert_cmpfloat_with_epsilon((double)count / ink->len, 0.1, 0.05);
      total += count;
    }
    g_assert_cmpuint(total, ==, ink->len);
  }
}

/* Where ink is solid, the band of a pixel follows from d = √(a² + b²) − b at its corners. */
static void test_band_edges_are_parabolas(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 1000000000000));
  plot.options.axes = false;
  plot_set_view(&plot, "0:64e10,0:96e10");
  g_autoptr(IdptLayer) layer = fit_layer(&plot, &plain_style);
  const uint64_t *edges = layer->colours.d;
  for (unsigned band = 0; band + 1 < layer->colours.n_values; band++) {
    g_assert_cmpuint(edges[band + 1] % 1000000000, ==, 0);
    const uint32_t colour = 0xff000000 | idpt_palette_slot(&layer->colours, &plain_style, band);
    unsigned count = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      const int x = i % WIDTH, y = i / WIDTH;
      const double a = x * 1e9, b = (HEIGHT - 1 - y) * 2e9;
      if (pixel_at(layer->image, x, y) != colour)
        continue;
      g_assert_cmpfloat(hypot(a + 1e9, b) - b, >=, (double)edges[band]);
      g_assert_cmpfloat(hypot(a, b + 2e9) - b - 2e9, <=, (double)edges[band + 1]);
      count++;
    }
    g_assert_cmpuint(count, >, 1000);
  }
}

/* What a label such as "+15×10¹²" says. */
static uint64_t read_label(const char *label)
{
  g_autofree char *tidy = g_utf8_normalize(label, -1, G_NORMALIZE_ALL);
  const bool raised = g_regex_match_simple("[⁰¹²³⁴⁵⁶⁷⁸⁹]", label, 0, 0);
  const char *times = strstr(tidy, "×");
  if (!raised)
    return g_ascii_strtoull(tidy, NULL, 10);
  uint64_t value = times != NULL ? g_ascii_strtoull(tidy, NULL, 10) : 1;
  const char *ten = strstr(times ?: tidy, "10");
  for (uint64_t n = g_ascii_strtoull(ten + 2, NULL, 10); n > 0; n--)
    value *= 10;
  return value;
}

static void check_bar(IdptPlot *plot)
{
  g_autoptr(IdptLayer) layer = fit_layer(plot, &plain_style);
  g_autoptr(cairo_surface_t) image = draw_image(plot, &layer->frame, layer, &plain_style, 1);
  const IdptRect bar = layer->frame.legend;
  const IdptTicks ticks = idpt_colour_ticks_choose(&layer->colours, bar.height, IDPT_DIGITS_PLAIN);
  const bool bands = layer->colours.scheme == IDPT_SCHEME_BANDS;
  IdptPlot drawn = *plot;
  drawn.colours = layer->colours;
  g_assert_cmpuint(ticks.count, >=, 3);
  for (size_t i = 0; i < ticks.count - bands; i++) {
    const IdptTick *tick = &ticks.ticks[i];
    g_assert_cmpint(g_utf8_strlen(tick->label, -1), <=, 8);
    const uint64_t d =
        (uint64_t)ticks.offset + read_label(tick->label) * (uint64_t)pow(10, ticks.power);
    /* An edge belongs to the band above it. A ramp is read at the nearest pixel, and may be off by
     * less than the eye can tell, which is 2.3. */
    const double y = fmin((1 - tick->place) * bar.height - 3 * bands, bar.height - 1);
    const IdptColour shown = pixel_at(image, (int)bar.x + 4, (int)(bar.y + y)) & 0xffffff;
    g_assert_cmpfloat(distance(shown, idpt_plot_family_colour(&drawn, &plain_style, d), 0), <, 2.3);
  }
}

static void test_bar_tells_the_truth(void)
{
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_auto(IdptPlot) plot = plot_case(&cases[i]);
    check_bar(&plot);
    plot.options.colouring = IDPT_COLOURING_LOG;
    check_bar(&plot);
  }
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, 1000));
  check_bar(&plot);
}

static void test_any_view(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(12);
  unsigned n_checked = 0;
  for (int i = 0; i < 36; i++) {
    const double c_max = pow(10, 4 + i % 15), side = pow(c_max, g_rand_double_range(rand, 0.55, 1));
    const uint64_t b = (uint64_t)(c_max * g_rand_double_range(rand, 0.1, 0.7));
    const uint64_t a = i % 4 == 0 ? 0 : (uint64_t)((double)b * g_rand_double(rand));
    const bool thin = i % 6 == 5;
    g_auto(IdptPlot) plot =
        plot_of(thin ? query_up_to(IDPT_QUANTITY_A, (uint64_t)(sqrt(c_max)) + 1000)
                     : query_up_to(IDPT_QUANTITY_C, (uint64_t)c_max));
    plot.fit = thin;
    plot.view = (IdptView){{idpt_coord_from_whole(a), idpt_coord_from_whole(a + (uint64_t)side)},
                           {idpt_coord_from_whole(b), idpt_coord_from_whole(b + (uint64_t)side)}};
    g_autoptr(IdptLayer) layer = fit_layer(&plot, &plain_style);
    if (layer->colours.scheme != IDPT_SCHEME_RAMP && layer->colours.scheme != IDPT_SCHEME_BANDS)
      continue;
    g_autoptr(GArray) ink = collect_ink(layer);
    g_assert_cmpfloat(median_distance(ink, 0), >=, 30);
    check_bar(&plot);
    n_checked++;
  }
  g_assert_cmpuint(n_checked, >=, 25);
}

static void test_few_families_stand_apart(void)
{
  for (IdptTheme theme = IDPT_THEME_LIGHT; theme <= IDPT_THEME_DARK; theme++) {
    const IdptStyle style = {theme, .scale = 1};
    g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, 1000));
    g_autoptr(IdptLayer) whole = fit_layer(&plot, &style);
    plot.colours = whole->colours;
    const IdptColour one = idpt_plot_family_colour(&plot, &style, 1);
    const IdptColour two = idpt_plot_family_colour(&plot, &style, 2);
    g_test_message("d = 1 and 2: %.0f, and at least %.0f", distance(one, two, 0),
                   difference(one, two));
    g_assert_cmpfloat(distance(one, two, 0), >=, 30);
    g_assert_cmpfloat(difference(one, two), >=, 20);

    /* Above b = 40 000, a ≤ 1000 leaves d < 12.5. */
    plot.colours = (IdptColourScale){0};
    plot_set_view(&plot, "0:1000,40000:500000");
    g_autoptr(IdptLayer) part = fit_layer(&plot, &style);
    g_autofree char *text = idpt_colour_scale_format(&part->colours);
    g_assert_cmpstr(text, ==, "list 1 2 8 9");
  }
}

static void test_locked_and_held(void)
{
  g_auto(IdptPlot) plot = plot_case(&(Case){.c_max = 1000000000000, "1e11:2e11,5e11:6e11"});
  g_autoptr(IdptLayer) first = fit_layer(&plot, &plain_style);
  g_autofree char *text = idpt_colour_scale_format(&first->colours);
  plot.fit = true;
  for (int locked = 0; locked <= 1; locked++) {
    plot.colours = locked ? (IdptColourScale){0} : first->colours;
    g_assert_true(!locked || idpt_colour_scale_parse(text, &plot.options.locked, NULL));
    g_autoptr(IdptLayer) layer = fit_layer(&plot, &plain_style);
    g_autofree char *kept = idpt_colour_scale_format(&layer->colours);
    g_assert_cmpstr(kept, ==, text);
    g_assert_cmpuint(idpt_colour_scale_slot(&layer->colours, 1), ==, 0);
    /* The bar's ends are pointed, since families lie beyond them. */
    g_autoptr(cairo_surface_t) image = draw_image(&plot, &layer->frame, layer, &plain_style, 1);
    const IdptRect bar = layer->frame.legend;
    g_assert_cmphex(pixel_at(image, (int)bar.x + 5, (int)bar.y - 2), ==,
                    pixel_at(image, (int)bar.x + 5, (int)bar.y + 2));
  }
  g_assert_cmpuint(idpt_colour_scale_slot(&first->colours, 1), ==, IDPT_SLOT_OTHER);
}

static void test_scale_as_text(void)
{
  static const char *const wrong[] = {
      "",         "bands",    "bands 5", "bands 5 5",   "ramp 9 8",
      "ramp 0 8", "list 2 2", "list x",  "list 1 1e19", "rainbow 1 2"};
  IdptColourScale scale;
  for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_false(idpt_colour_scale_parse(wrong[i], &scale, &error));
    g_assert_nonnull(error);
  }
  g_assert_true(idpt_colour_scale_parse(" Bands: 0, 1e3, 10^6 ", &scale, NULL));
  g_autofree char *text = idpt_colour_scale_format(&scale);
  g_assert_cmpstr(text, ==, "bands 0 1000 1000000");
}

static void test_print(void)
{
  static const uint64_t a_limits[] = {100, 210, 1000, 5000, 100000000};
  const IdptStyle style = {IDPT_THEME_PRINT, .scale = 1};
  for (size_t i = 0; i < G_N_ELEMENTS(a_limits); i++) {
    g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, a_limits[i]));
    plot.selected = (IdptTriangle){3, 4, 5};
    g_autoptr(IdptLayer) layer = fit_layer(&plot, &style);
    g_autoptr(cairo_surface_t) image = draw_image(&plot, &layer->frame, layer, &style, 1);
    for (int j = 0; j < WIDTH * HEIGHT; j++) {
      const uint32_t pixel = pixel_at(image, j % WIDTH, j / WIDTH);
      g_assert_cmphex(pixel & 0xffffff, ==, (pixel & 0xff) * 0x010101);
    }

    plot.colours = layer->colours;
    const IdptColourScale *list = &layer->colours;
    g_assert_cmpint(list->scheme == IDPT_SCHEME_LIST, ==, a_limits[i] <= 1000);
    for (unsigned j = 0; list->scheme == IDPT_SCHEME_LIST && j < list->n_values; j++)
      for (unsigned k = 0; k < j; k++) {
        const IdptDot one = idpt_palette_dot(&plot, &style, list->d[j]);
        const IdptDot other = idpt_palette_dot(&plot, &style, list->d[k]);
        g_assert_true(one.marker != other.marker ||
                      (j >= IDPT_N_MARKERS && difference(one.colour, other.colour) > 40));
      }
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/colours/median-distance", test_median_distance);
  g_test_add_func("/colours/bands-share-the-ink", test_bands_share_the_ink);
  g_test_add_func("/colours/band-edges-are-parabolas", test_band_edges_are_parabolas);
  g_test_add_func("/colours/bar-tells-the-truth", test_bar_tells_the_truth);
  g_test_add_func("/colours/any-view", test_any_view);
  g_test_add_func("/colours/few-families-stand-apart", test_few_families_stand_apart);
  g_test_add_func("/colours/locked-and-held", test_locked_and_held);
  g_test_add_func("/colours/scale-as-text", test_scale_as_text);
  g_test_add_func("/colours/print", test_print);
  return g_test_run();
}
