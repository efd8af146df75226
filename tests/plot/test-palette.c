/* The colours, as seen with and without colour blindness. Differences are CIE 1976 ΔE, in which
 * about 2 is just noticeable; contrast is that of WCAG 2. */
#include "support.h"

#include "core/theorem5.h"
#include "plot/model/palette.h"

#include <math.h>

typedef struct {
  double v[3];
} Triple;

/* On linear RGB: full colour vision, then protanopia, deuteranopia and tritanopia as given by
 * Machado, Oliveira and Fernandes (2009) at severity 1. */
static const double visions[][3][3] = {
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0.152286, 1.052583, -0.204868},
     {0.114503, 0.786281, 0.099216},
     {-0.003882, -0.048116, 1.051998}},
    {{0.367322, 0.860646, -0.227968},
     {0.280085, 0.672501, 0.047413},
     {-0.011820, 0.042940, 0.968881}},
    {{1.255528, -0.076749, -0.178779},
     {-0.078411, 0.930809, 0.147602},
     {0.004733, 0.691367, 0.303900}},
};

/* From linear sRGB to XYZ, each as a part of white's. */
static const double to_xyz[3][3] = {
    {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}};

enum {
  N_STYLES = 4
};

static IdptStyle nth_style(int n)
{
  return (IdptStyle){.theme = n & 1 ? IDPT_THEME_DARK : IDPT_THEME_LIGHT, .high_contrast = n & 2};
}

static Triple transform(const double matrix[3][3], Triple in)
{
  Triple out;
  for (int i = 0; i < 3; i++)
    out.v[i] =
        fmin(fmax(matrix[i][0] * in.v[0] + matrix[i][1] * in.v[1] + matrix[i][2] * in.v[2], 0), 1);
  return out;
}

static Triple see(IdptColour colour, size_t vision)
{
  Triple linear;
  for (int i = 0; i < 3; i++) {
    const double level = (colour >> (16 - 8 * i) & 0xff) / 255.0;
    linear.v[i] = level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
  }
  return transform(to_xyz, transform(visions[vision], linear));
}

static Triple lab(IdptColour colour, size_t vision)
{
  Triple f = see(colour, vision);
  for (int i = 0; i < 3; i++)
    f.v[i] = f.v[i] > 0.008856 ? cbrt(f.v[i]) : 7.787 * f.v[i] + 16.0 / 116;
  return (Triple){{116 * f.v[1] - 16, 500 * (f.v[0] - f.v[1]), 200 * (f.v[1] - f.v[2])}};
}

/* For the kind of vision that finds the two most alike. */
static double difference(IdptColour one, IdptColour other)
{
  double least = INFINITY;
  for (size_t vision = 0; vision < G_N_ELEMENTS(visions); vision++) {
    const Triple p = lab(one, vision), q = lab(other, vision);
    least = fmin(least, hypot(p.v[0] - q.v[0], hypot(p.v[1] - q.v[1], p.v[2] - q.v[2])));
  }
  return least;
}

static double contrast(const IdptStyle *style, IdptColour colour)
{
  const double ink = see(colour, 0).v[1] + 0.05;
  const double paper = see(idpt_style_colour(style, IDPT_INK_PAPER), 0).v[1] + 0.05;
  return fmax(ink / paper, paper / ink);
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
      for (size_t vision = 0; i > 0 && vision < G_N_ELEMENTS(visions); vision++)
        g_assert_cmpfloat(lab(colour, vision).v[0], >, lab(before, vision).v[0]);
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
    const IdptPlot plot = {.summary = {.d = ranges[i], .n_families = IDPT_SUMMARY_FAMILIES + 1}};
    g_autoptr(IdptColourTable) table = idpt_colour_table_new(&plot, &plain_style);
    const double min = (double)ranges[i].min, ratio = (double)ranges[i].max / min;
    for (int step = 0; step <= 100; step++) {
      const uint64_t d = (uint64_t)(min * pow(ratio, step / 100.0));
      const IdptColour colour = idpt_plot_family_colour(&plot, &plain_style, d);
      const double place = log((double)d / min) / log(ratio);
      g_assert_cmpfloat(difference(colour, idpt_palette_ramp(&plain_style, place)), <, 1);
      g_assert_cmphex(idpt_colour_table_get(table, d, false), ==, colour);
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
                  idpt_style_colour(&plain_style, IDPT_INK_MUTED));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/palette/measures", test_measures);
  g_test_add_func("/palette/distinct", test_distinct);
  g_test_add_func("/palette/ramp", test_ramp);
  g_test_add_func("/palette/ramp-follows-log-d", test_ramp_follows_log_d);
  g_test_add_func("/palette/cycle", test_cycle);
  g_test_add_func("/palette/few-families", test_few_families);
  return g_test_run();
}
