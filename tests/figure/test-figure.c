/* Figures as pixels and as words. */
#include "figure/figure.h"
#include "render/text.h"
#include "samples.h"

#include <pango/pango.h>

enum {
  WIDTH = 400,
  HEIGHT = 330,
};

static cairo_surface_t *render(const IdptBigTriangle *triangle, IdptFigureOptions options,
                               IdptStyle style)
{
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  g_autoptr(cairo_t) cr = cairo_create(surface);
  idpt_figure_draw(cr, triangle, &options, &style, WIDTH, HEIGHT, NULL);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush(surface);
  return surface;
}

static uint32_t pixel(cairo_surface_t *surface, int x, int y)
{
  uint32_t value;
  memcpy(&value,
         cairo_image_surface_get_data(surface) + y * cairo_image_surface_get_stride(surface) +
             4 * x,
         sizeof value);
  return value;
}

static unsigned count_ink(cairo_surface_t *surface, const IdptStyle *style, IdptInk ink)
{
  unsigned count = 0;
  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++)
      count += pixel(surface, x, y) == (0xff000000 | idpt_style_colour(style, ink));
  return count;
}

/* The rim stays bare, and a transparent figure has no paper anywhere. */
static void test_background(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  for (unsigned i = 0; i < 96; i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, i % 3 ? 4 : 100);
    const IdptStyle style = {.theme = i & 4 ? IDPT_THEME_DARK : IDPT_THEME_LIGHT,
                             .transparent = i & 8,
                             .high_contrast = i & 16,
                             .scale = 1};
    g_autoptr(cairo_surface_t) surface =
        render(triangle, (IdptFigureOptions){.kind = i % IDPT_N_FIGURES}, style);
    const uint32_t bare =
        style.transparent ? 0 : 0xff000000 | idpt_style_colour(&style, IDPT_INK_PAPER);
    for (int y = 0; y < HEIGHT; y++)
      for (int x = 0; x < WIDTH; x++)
        if (MIN(x, WIDTH - 1 - x) < 3 || MIN(y, HEIGHT - 1 - y) < 3)
          g_assert_cmphex(pixel(surface, x, y), ==, bare);
    if (i % IDPT_N_FIGURES <= IDPT_FIGURE_STRIPS)
      g_assert_cmpuint(count_ink(surface, &style, IDPT_INK_FILL), >, 100);
    g_assert_cmpint(count_ink(surface, &style, IDPT_INK_PAPER) == 0, ==, style.transparent);
  }
}

static void test_print_is_grey(void)
{
  g_autoptr(IdptBigTriangle) triangle = sample_of(20, 21, 29);
  for (IdptFigureKind kind = 0; kind < IDPT_N_FIGURES; kind++) {
    g_autoptr(cairo_surface_t) surface =
        render(triangle, (IdptFigureOptions){.kind = kind, .incircle = true},
               (IdptStyle){IDPT_THEME_PRINT, .scale = 1});
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      const uint32_t colour = pixel(surface, i % WIDTH, i / WIDTH) & 0xffffff;
      g_assert_cmphex(colour, ==, (colour & 0xff) * 0x010101);
    }
  }
}

/* Each step only adds ink to the last, and brings in its own colour. */
static void test_steps(void)
{
  static const IdptStyle style = {.transparent = true, .scale = 1};
  g_autoptr(IdptBigTriangle) triangle = sample_of(9999, 49990000, 49990001);
  IdptFigureOptions options = {.kind = IDPT_FIGURE_2, .incircle = true, .step = 1};
  g_autoptr(cairo_surface_t) last = render(triangle, options, style);
  g_assert_cmpuint(count_ink(last, &style, IDPT_INK_D), ==, 0);
  while (options.step++ < idpt_figure_count_steps()) {
    cairo_surface_t *next = render(triangle, options, style);
    unsigned n_changed = 0;
    for (int y = 0; y < HEIGHT; y++)
      for (int x = 0; x < WIDTH; x++) {
        g_assert_cmpuint((pixel(next, x, y) >> 24) + 1, >=, pixel(last, x, y) >> 24);
        n_changed += pixel(next, x, y) != pixel(last, x, y);
      }
    g_assert_cmpuint(n_changed, >, 50);
    g_assert_cmpint(count_ink(next, &style, IDPT_INK_M) > 0, ==, options.step >= 4);
    g_assert_cmpint(count_ink(next, &style, IDPT_INK_N) > 0, ==, options.step >= 5);
    cairo_surface_destroy(last);
    last = next;
  }
  options.step = 0;
  g_autoptr(cairo_surface_t) whole = render(triangle, options, style);
  for (int i = 0; i < WIDTH * HEIGHT; i++)
    g_assert_cmphex(pixel(whole, i % WIDTH, i / WIDTH), ==, pixel(last, i % WIDTH, i / WIDTH));
}

static void test_extreme_canvases(void)
{
  static const double sizes[][2] = {{0, 0}, {1, 1}, {32767, 1}, {1, 32767}, {16000, 16000}};
  static const IdptStyle style = {.scale = 1};
  g_autoptr(IdptBigTriangle) triangle = sample_of(99, 4900, 4901);
  g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 8, 8);
  for (size_t i = 0; i < IDPT_N_FIGURES * G_N_ELEMENTS(sizes); i++) {
    g_autoptr(cairo_t) cr = cairo_create(surface);
    idpt_figure_draw(cr, triangle, &(IdptFigureOptions){.kind = i % IDPT_N_FIGURES}, &style,
                     sizes[i / IDPT_N_FIGURES][0], sizes[i / IDPT_N_FIGURES][1], NULL);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  }
}

static void test_words(void)
{
  static const char *const steps[] = {"c = 53", "c − b = 8", "QB = 8", "a − d = 20", "n = 10"};
  g_autoptr(IdptBigTriangle) triangle = sample_of(28, 45, 53);
  IdptFigureOptions options = idpt_figure_default_options();
  g_autofree char *description = idpt_figure_describe(triangle, &options);
  assert_contains(description, "a = 28, b = 45 and c = 53");
  assert_contains(description, "n = 10");

  g_assert_cmpuint(idpt_figure_count_steps(), ==, G_N_ELEMENTS(steps));
  for (options.step = 1; options.step <= G_N_ELEMENTS(steps); options.step++) {
    g_autofree char *markup = idpt_figure_explain_step(triangle, &options);
    g_autofree char *text = NULL;
    g_assert_true(pango_parse_markup(markup, -1, 0, NULL, &text, NULL, NULL));
    assert_contains(text, steps[options.step - 1]);
  }
}

static void test_equations_stay_whole(void)
{
  g_autoptr(IdptBigTriangle) triangle = sample_of(28, 45, 53);
  IdptFigureOptions options = idpt_figure_default_options();
  for (options.step = 1; options.step <= idpt_figure_count_steps(); options.step++) {
    g_autofree char *markup = idpt_figure_explain_step(triangle, &options);
    g_autoptr(PangoLayout) layout = idpt_text_new(NULL, markup, IDPT_TEXT_SIZE);
    pango_layout_set_width(layout, 1);
    for (const GSList *each = pango_layout_get_lines_readonly(layout); each; each = each->next) {
      const PangoLayoutLine *line = each->data;
      g_autofree char *text =
          g_strndup(pango_layout_get_text(layout) + line->start_index, (size_t)line->length);
      g_assert_false(g_regex_match_simple("^[=−]|[=−] ?$", text, 0, 0));
    }
  }
}

static void test_words_keep_secrets(void)
{
  g_autoptr(IdptBigTriangle) triangle = sample_of(28, 45, 53);
  for (unsigned i = 0; i < IDPT_N_FIGURES * 6; i++) {
    const IdptFigureOptions options = {
        .kind = i % IDPT_N_FIGURES, .step = i / IDPT_N_FIGURES, .hidden = IDPT_HIDE_C};
    g_autofree char *description = idpt_figure_describe(triangle, &options);
    g_autofree char *step = idpt_figure_explain_step(triangle, &options);
    g_autofree char *words = g_strconcat(description, step, NULL);
    assert_contains(description, "c = ?");
    g_assert_false(g_regex_match_simple("\\b(53|2809|8|20|10)\\b", words, 0, 0));
  }
}

static void test_plain(void)
{
  static const struct {
    const char *legs;
    IdptHidden hidden;
    const char *sides;
  } cases[] = {
      {"4, 7", 0, "a = 4, b = 7 and c = √65."},
      {"7, 4", IDPT_HIDE_A, "a = ?, b = 7 and c = √65."},
      {"6, 6", 0, "c = 6√2."},
      {"1, 7", 0, "c = 5√2."},
      {"12, 5", 0, "c = 13."},
      {"6, 6", IDPT_HIDE_C, "c = ?."},
      {"1e12, 7e12", 0, "c = 5000000000000√2."},
      {"1, 1e15", 0, "c = √(1.00…0001×10³⁰)."},
  };
  g_autoptr(IdptBigTriangle) selected = sample_of(4, 5, 6);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptLegs) legs = idpt_legs_parse(cases[i].legs, NULL);
    g_autofree char *words = idpt_figure_describe(
        selected, &(IdptFigureOptions){IDPT_FIGURE_PLAIN, .hidden = cases[i].hidden, .legs = legs});
    assert_contains(words, cases[i].sides);
  }
}

/* Its first side runs across, and its second up. */
static void test_plain_fits(void)
{
  static const struct {
    const char *legs;
    double across_by_up; /* 0 for a needle, which is not to scale */
  } cases[] = {{"4, 7", 4.0 / 7}, {"7, 4", 7.0 / 4}, {"1, 1", 1},      {"20, 3", 20.0 / 3},
               {"1, 1000", 0},    {"1000, 1", 0},    {"1e9000, 7", 0}, {"1e50, 2e50", 0.5}};
  g_autoptr(IdptBigTriangle) selected = sample_of(3, 4, 5);
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 600, 300);
  g_autoptr(cairo_t) cr = cairo_create(image);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptLegs) legs = idpt_legs_parse(cases[i].legs, NULL);
    g_autoptr(GArray) parts = idpt_figure_parts_new();
    idpt_figure_draw(cr, selected, &(IdptFigureOptions){IDPT_FIGURE_PLAIN, .legs = legs},
                     &(IdptStyle){.scale = 1}, 600, 300, parts);
    const IdptVec *ends = g_array_index(parts, IdptFigurePart, 2).outline.points;
    const double across = ends[0].x - ends[1].x, up = ends[0].y - ends[1].y;
    g_assert_true(ends[1].x > 0 && ends[1].y > 0 && ends[0].x < 600 && ends[0].y < 300);
    g_assert_cmpfloat(fmax(across, up), >, 150);
    if (cases[i].across_by_up != 0)
      g_assert_cmpfloat_with_epsilon(across / up, cases[i].across_by_up, 1e-6);
  }
}

static void test_names(void)
{
  static const char *const names[] = {"plain",   "1",    "2",      "squares", "strips",
                                      "lattice", "tree", "circle", "grid"};
  for (IdptFigureKind kind = 0; kind < G_N_ELEMENTS(names); kind++)
    g_assert_cmpstr(idpt_figure_kind_name(kind), ==, names[kind]);
  for (IdptFigureKind kind = 0; kind < IDPT_N_FIGURES; kind++)
    for (IdptFigureKind other = 0; other < kind; other++) {
      g_assert_cmpstr(idpt_figure_kind_name(kind), !=, idpt_figure_kind_name(other));
      g_assert_cmpstr(idpt_figure_kind_title(kind), !=, idpt_figure_kind_title(other));
      g_assert_cmpstr(idpt_figure_kind_tooltip(kind), !=, idpt_figure_kind_tooltip(other));
    }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/figure/background", test_background);
  g_test_add_func("/figure/print-is-grey", test_print_is_grey);
  g_test_add_func("/figure/steps", test_steps);
  g_test_add_func("/figure/extreme-canvases", test_extreme_canvases);
  g_test_add_func("/figure/words", test_words);
  g_test_add_func("/figure/words-keep-secrets", test_words_keep_secrets);
  g_test_add_func("/figure/equations-stay-whole", test_equations_stay_whole);
  g_test_add_func("/figure/names", test_names);
  g_test_add_func("/figure/plain", test_plain);
  g_test_add_func("/figure/plain-fits", test_plain_fits);
  return g_test_run();
}
