/* The chart of a tally: its bars' heights, what a click finds, and that nothing is cut off. */
#include "plot/bar-chart.h"

static const IdptStyle style = {.scale = 1, .digits = IDPT_DIGITS_GROUPED};

static IdptTally *new_tally(uint64_t c_max, const char *subject, IdptTallyOptions options)
{
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_C].max = c_max;
  g_autoptr(IdptResult) result = idpt_result_new(&query, NULL);
  g_autofree char *name = g_strdup(subject);
  options.subject = name;
  options.at_most = IDPT_WIDE_MAX;
  g_autoptr(GError) error = NULL;
  IdptTally *tally = idpt_tally_new(result, &options, IDPT_ALL_ROWS, NULL, &error);
  g_assert_no_error(error);
  return tally;
}

static cairo_surface_t *draw(const IdptBarChart *chart)
{
  cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)chart->size.width,
                                                      (int)chart->size.height);
  g_autoptr(cairo_t) cr = cairo_create(image);
  idpt_bar_chart_draw(cr, chart, &style);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush(image);
  return image;
}

static IdptColour colour_at(cairo_surface_t *image, int x, int y)
{
  const uint32_t *pixels = (const void *)cairo_image_surface_get_data(image);
  return pixels[y * cairo_image_surface_get_stride(image) / 4 + x] & 0xffffff;
}

/* Of the ink that only an exact bar has. */
static double measure_bar(const IdptBarChart *chart, size_t row)
{
  g_autoptr(cairo_surface_t) image = draw(chart);
  const IdptVec foot = idpt_bar_chart_locate(chart, &style, row);
  int height = 0;
  while (colour_at(image, (int)foot.x, (int)foot.y - 1 - height) ==
         idpt_style_colour(&style, IDPT_INK_M))
    height++;
  return height;
}

/* The hypotenuses up to 100 are 5, 13, 17 | 25, 29, 37 | 41, 53 | 61, 65, 65, 73 | 85, 85, 89, 97.
 */
static void test_heights(void)
{
  static const double counts[] = {3, 3, 2, 4, 4};
  g_autoptr(IdptTally) tally = new_tally(100, "c", (IdptTallyOptions){.width = (char[]){"20"}});
  const IdptBarChart chart = {tally, {600, 400}, true, IDPT_NO_BAR};
  g_assert_cmpfloat(measure_bar(&chart, 4), ==, 0);
  g_assert_true(idpt_tally_finish(tally, NULL, NULL));
  const double unit = measure_bar(&chart, 4) / 4;
  g_assert_cmpfloat(unit, >, 60);
  for (size_t i = 0; i < G_N_ELEMENTS(counts); i++)
    g_assert_cmpfloat_with_epsilon(measure_bar(&chart, i), counts[i] * unit, 1.5);
}

static void assert_bare_rim(const IdptBarChart *chart)
{
  g_autoptr(cairo_surface_t) image = draw(chart);
  const int width = (int)chart->size.width, height = (int)chart->size.height;
  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x += y == 0 || y == height - 1 ? 1 : width - 1)
      g_assert_cmphex(colour_at(image, x, y), ==, idpt_style_colour(&style, IDPT_INK_PAPER));
}

static void test_every_kind(void)
{
  static const char *const subjects[] = {"d",     "area",   "c mod 12",  "a/b", "-c",
                                         "c^100", "1/c^30", "10^40 + c", "7"};
  static const IdptTallyOptions kinds[] = {{.group = IDPT_GROUP_VALUES},
                                           {.group = IDPT_GROUP_BINS},
                                           {.most = true},
                                           {.group = IDPT_GROUP_VALUES, .cumulative = true}};
  for (size_t i = 0; i < G_N_ELEMENTS(subjects) * G_N_ELEMENTS(kinds); i++) {
    const char *subject = subjects[i / G_N_ELEMENTS(kinds)];
    g_test_message("%s, kind %zu", subject, i % G_N_ELEMENTS(kinds));
    g_autoptr(IdptTally) tally = new_tally(150, subject, kinds[i % G_N_ELEMENTS(kinds)]);
    g_assert_true(idpt_tally_finish(tally, NULL, NULL));
    const size_t last = idpt_tally_get_length(tally) - 1;
    const IdptBarChart chart = {tally, {900, 400}, true, IDPT_NO_BAR};
    assert_bare_rim(&chart);
    assert_bare_rim(&(IdptBarChart){tally, {200, 130}, true, last});
    assert_bare_rim(&(IdptBarChart){tally, {20, 20}, true, IDPT_NO_BAR});

    /* Bars may share a column, so a click finds one that stands at the same place. */
    for (size_t row = 0; row <= last; row++) {
      const IdptVec foot = idpt_bar_chart_locate(&chart, &style, row);
      const size_t picked = idpt_bar_chart_pick(&chart, &style, (IdptVec){foot.x + 0.5, foot.y});
      g_assert_cmpuint(picked, <=, last);
      g_assert_cmpfloat_with_epsilon(idpt_bar_chart_locate(&chart, &style, picked).x, foot.x, 2.5);
    }
    g_assert_cmpuint(idpt_bar_chart_pick(&chart, &style, (IdptVec){5, 200}), ==, IDPT_NO_BAR);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/bar-chart/heights", test_heights);
  g_test_add_func("/bar-chart/every-kind", test_every_kind);
  return g_test_run();
}
