/* The palette, as seen with and without colour blindness. */
#include "support.h"
#include "vision.h"

#include "core/theorem5.h"
#include "plot/model/palette.h"

#include <math.h>

enum {
  N_STYLES = 4
};

static IdptStyle nth_style(int n)
{
  return (IdptStyle){.theme = n & 1 ? IDPT_THEME_DARK : IDPT_THEME_LIGHT, .high_contrast = n & 2};
}

static void test_measures(void)
{
  g_assert_cmpfloat_with_epsilon(contrast(&plain_style, 0x000000), 21, 0.01);
  g_assert_cmpfloat_with_epsilon(difference(0x000000, 0xffffff), 100, 0.1);
  /* A red and a green that are well known to be confused. */
  g_assert_cmpfloat(difference(0xd62728, 0x2ca02c), <, 10);
}

static void test_distinct(void)
{
  for (int n = 0; n < N_STYLES; n++) {
    const IdptStyle style = nth_style(n);
    for (size_t i = 0; i < IDPT_SUMMARY_FAMILIES; i++) {
      const IdptColour colour = idpt_palette_distinct(&style, i);
      g_assert_cmpfloat(contrast(&style, colour), >=, 3);
      const IdptColour faded = idpt_palette_fade(&style, colour);
      g_assert_cmpfloat(difference(faded, colour), >=, 14);
      g_assert_cmpfloat(difference(faded, idpt_style_colour(&style, IDPT_INK_PAPER)), >=, 14);
      for (size_t j = 0; j < i; j++)
        g_assert_cmpfloat(difference(colour, idpt_palette_distinct(&style, j)), >=,
                          i < 8 ? 20 : 14);
    }
  }
}

static void test_ramp(void)
{
  const int n_steps = 10;
  for (int n = 0; n < N_STYLES; n++) {
    const IdptStyle style = nth_style(n);
    for (int i = 0; i <= n_steps; i++) {
      const IdptColour colour = idpt_palette_ramp(&style, (double)i / n_steps);
      const IdptColour before = idpt_palette_ramp(&style, (i - 1.0) / n_steps);
      g_assert_cmpfloat(contrast(&style, colour), >=, style.high_contrast ? 3 : 2.5);
      for (size_t vision = 0; i > 0 && vision < N_VISIONS; vision++)
        g_assert_cmpfloat(lightness(colour, vision), >, lightness(before, vision));
      if (i > 0)
        g_assert_cmpfloat(difference(colour, before), >, 2);
    }
  }
}

static void test_ramp_follows_log_d(void)
{
  static const IdptInterval ranges[] = {
      {1, 300}, {1, 290000000000000000}, {1000000000000000, 1000001000000000}};
  for (size_t i = 0; i < G_N_ELEMENTS(ranges); i++) {
    const IdptPlot plot = {.summary = {.d = ranges[i], .n_families = IDPT_SUMMARY_FAMILIES + 1},
                           .options.colouring = IDPT_COLOURING_LOG};
    const double min = (double)ranges[i].min, ratio = (double)ranges[i].max / min;
    for (int step = 0; step <= 100; step++) {
      const uint64_t d = (uint64_t)(min * pow(ratio, step / 100.0));
      const IdptColour colour = idpt_plot_family_colour(&plot, &plain_style, d);
      const double place = log((double)d / min) / log(ratio);
      g_assert_cmpfloat(difference(colour, idpt_palette_ramp(&plain_style, place)), <, 1);
    }
  }
}

static void test_cycle(void)
{
  for (int multiples = 0; multiples <= 1; multiples++) {
    IdptQuery query = query_up_to(IDPT_QUANTITY_C, 100000);
    query.multiples = multiples;
    g_auto(IdptPlot) plot = plot_of(query);
    plot.options.colouring = IDPT_COLOURING_CYCLE;
    for (uint64_t d = 1, next; d < 5000; d = next) {
      next = multiples ? d + 1 : idpt_family_next(d);
      g_assert_cmpfloat(difference(idpt_plot_family_colour(&plot, &plain_style, d),
                                   idpt_plot_family_colour(&plot, &plain_style, next)),
                        >=, 20);
    }
  }
}

static void test_few_families(void)
{
  static const uint64_t families[] = {1, 2, 8, 9, 18, 25, 32, 49, 50, 72, 81};
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, 210));
  for (size_t i = 0; i < G_N_ELEMENTS(families); i++) {
    g_assert_cmphex(idpt_plot_family_colour(&plot, &plain_style, families[i]), ==,
                    idpt_palette_distinct(&plain_style, i));
    g_assert_cmpint(idpt_palette_dot(&plot, &plain_style, families[i]).marker, ==,
                    i < 8 ? IDPT_MARKER_CIRCLE : IDPT_MARKER_DIAMOND);
  }
  g_assert_cmphex(idpt_plot_family_colour(&plot, &plain_style, 3), ==,
                  idpt_palette_fade(&plain_style, idpt_style_colour(&plain_style, IDPT_INK_MUTED)));
}

static void test_bands(void)
{
  const IdptColourScale scale = {IDPT_SCHEME_BANDS, .n_values = 11};
  for (int n = 0; n < N_STYLES; n++) {
    const IdptStyle style = nth_style(n);
    for (unsigned slot = 1; slot < 10; slot++) {
      const IdptColour colour = idpt_palette_slot(&scale, &style, slot);
      const IdptColour before = idpt_palette_slot(&scale, &style, slot - 1);
      g_assert_cmpfloat(difference(colour, before), >, 4);
      g_assert_cmpfloat(difference(colour, idpt_style_colour(&style, IDPT_INK_PAPER)), >, 25);
      for (size_t vision = 0; vision < N_VISIONS; vision++)
        g_assert_cmpfloat(lightness(colour, vision), >, lightness(before, vision));
    }
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/palette/measures", test_measures);
  g_test_add_func("/palette/distinct", test_distinct);
  g_test_add_func("/palette/ramp", test_ramp);
  g_test_add_func("/palette/ramp-follows-log-d", test_ramp_follows_log_d);
  g_test_add_func("/palette/bands", test_bands);
  g_test_add_func("/palette/cycle", test_cycle);
  g_test_add_func("/palette/few-families", test_few_families);
  return g_test_run();
}
