/* What lies under the pointer, checked against the pixels that were drawn there. */
#include "figure/figure.h"
#include "samples.h"

#include <pango/pango.h>

enum {
  WIDTH = 600,
  HEIGHT = 500,
};

static const IdptStyle style = {.scale = 1.5};

typedef struct {
  cairo_surface_t *surface;
  GArray *parts;
} Picture;

static void clear_picture(Picture *picture)
{
  cairo_surface_destroy(picture->surface);
  g_array_unref(picture->parts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Picture, clear_picture)

static Picture draw(const IdptBigTriangle *triangle, IdptFigureOptions options)
{
  const Picture picture = {cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT),
                           idpt_figure_parts_new()};
  g_autoptr(cairo_t) cr = cairo_create(picture.surface);
  idpt_figure_draw(cr, triangle, &options, &style, WIDTH, HEIGHT, picture.parts);
  cairo_surface_flush(picture.surface);
  return picture;
}

static bool has_ink(const Picture *picture, int x, int y, IdptInk ink)
{
  uint32_t pixel;
  memcpy(&pixel, cairo_image_surface_get_data(picture->surface) + 4 * (y * WIDTH + x),
         sizeof pixel);
  return pixel == (0xff000000 | idpt_style_colour(&style, ink));
}

/* Plain text; empty where there is nothing. */
static char *read_at(const Picture *picture, double x, double y)
{
  const IdptFigurePart *part = idpt_figure_parts_pick(picture->parts, (IdptVec){x, y});
  char *text = NULL;
  g_assert_true(
      pango_parse_markup(part != NULL ? part->markup : "", -1, 0, NULL, &text, NULL, NULL));
  return text;
}

static void assert_reads(const Picture *picture, double x, double y, const char *expected)
{
  g_autofree char *text = read_at(picture, x, y);
  g_assert_cmpstr(text, ==, expected);
}

/* All that the pointer can find, sorted and joined by semicolons. */
static char *read_all(const Picture *picture)
{
  g_autoptr(GList) found = NULL;
  g_autoptr(GStringChunk) texts = g_string_chunk_new(256);
  for (int y = 0; y < HEIGHT; y += 4)
    for (int x = 0; x < WIDTH; x += 4) {
      g_autofree char *text = read_at(picture, x, y);
      char *kept = g_string_chunk_insert_const(texts, text);
      if (*text != '\0' && g_list_find(found, kept) == NULL)
        found = g_list_insert_sorted(found, kept, (GCompareFunc)strcmp);
    }
  GString *all = g_string_new(NULL);
  for (const GList *link = found; link != NULL; link = link->next)
    g_string_append_printf(all, "%s%s", link == found ? "" : "; ", (const char *)link->data);
  return g_string_free(all, FALSE);
}

static void test_shapes(void)
{
  g_autoptr(GArray) parts = idpt_figure_parts_new();
  const IdptPolygon letter_l = {6, {{0, 0}, {10, 0}, {10, 30}, {40, 30}, {40, 40}, {0, 40}}};
  idpt_figure_parts_add(parts, (IdptFigurePart){letter_l, 0, g_strdup("L"), .triangle = NULL});
  idpt_figure_parts_add(
      parts, (IdptFigurePart){{2, {{50, 0}, {80, 40}}}, 5, g_strdup("line"), .triangle = NULL});
  idpt_figure_parts_add(
      parts, (IdptFigurePart){{1, {{5, 5}}}, 3, g_strdup("dot"), .triangle = sample_of(3, 4, 5)});
  idpt_figure_parts_add(
      NULL, (IdptFigurePart){letter_l, 0, g_strdup("unwanted"), .triangle = sample_of(3, 4, 5)});
  static const struct {
    IdptVec position;
    const char *markup;
  } cases[] = {
      {{5, 20}, "L"},       {{5, 30}, "L"},         {{35, 35}, "L"},      {{20, 20}, NULL},
      {{-1, 30}, NULL},     {{5, 7.9}, "dot"},      {{5, 8.1}, "L"},      {{68.9, 17.1}, "line"},
      {{69.1, 16.9}, NULL}, {{82.9, 43.9}, "line"}, {{83.1, 44.1}, NULL},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    const IdptFigurePart *part = idpt_figure_parts_pick(parts, cases[i].position);
    g_assert_cmpstr(part != NULL ? part->markup : NULL, ==, cases[i].markup);
  }
}

/* The triangle is found from its fill alone, and then pointed at in its own units. */
static void test_figure_2(void)
{
  g_autoptr(IdptBigTriangle) triangle = sample_of(20, 21, 29);
  g_auto(Picture) picture = draw(triangle, (IdptFigureOptions){.kind = IDPT_FIGURE_2});
  double count = 0, sum_x = 0, sum_y = 0;
  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++)
      if (has_ink(&picture, x, y, IDPT_INK_FILL)) {
        count++;
        sum_x += x + 0.5;
        sum_y += y + 0.5;
      }
  const IdptVec centroid = {sum_x / count, sum_y / count};
  const IdptFigurePart *face = idpt_figure_parts_pick(picture.parts, centroid);
  g_assert_true(idpt_big_triangle_equal(face->triangle, triangle));

  /* Strokes cover a little of the fill, which makes this unit some 2% short. */
  const double unit = sqrt(count / 210);
  const double left = centroid.x - unit * 20 / 3, base = centroid.y + unit * 21 / 3;
  assert_reads(&picture, left, base - 10 * unit, "b = 21");
  assert_reads(&picture, left + 10 * unit, base - 10.5 * unit, "c = 29");
  assert_reads(&picture, left + 18 * unit, base - 2.1 * unit, "d = 8");
  assert_reads(&picture, left + 3 * unit, base, "m = 12");
  assert_reads(&picture, left + 16 * unit, base, "d = 8");
  assert_reads(&picture, left + 18 * unit, base - 19 * unit, "");
  g_assert_null(idpt_figure_parts_pick(picture.parts, (IdptVec){left, base - 10 * unit})->triangle);
}

static void test_every_part_can_be_reached(void)
{
  static const struct {
    IdptFigureOptions options;
    const char *parts;
  } cases[] = {
      {{.kind = IDPT_FIGURE_1}, "(20, 21, 29); a = 20; b = 21; c = 29; d = 8"},
      {{.kind = IDPT_FIGURE_2}, "(20, 21, 29); a = 20; b = 21; c = 29; d = 8; m = 12; n = 6"},
      {{.kind = IDPT_FIGURE_2, .step = 1}, "(20, 21, 29); a = 20; b = 21; c = 29"},
      {{.kind = IDPT_FIGURE_2, .hidden = IDPT_HIDE_C},
       "(20, 21, ?); a = 20; b = 21; c = ?; d = ?; m = ?; n = ?"},
      {{.kind = IDPT_FIGURE_SQUARES},
       "(20, 21, 29); a = 20; a² = 400; b = 21; b² = 441; c = 29; c² = 841"},
      {{.kind = IDPT_FIGURE_STRIPS}, "a² = 400; b = 21; b² = 441; c = 29; d = 8"},
  };
  g_autoptr(IdptBigTriangle) triangle = sample_of(20, 21, 29);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_auto(Picture) picture = draw(triangle, cases[i].options);
    g_autofree char *parts = read_all(&picture);
    g_assert_cmpstr(parts, ==, cases[i].parts);
  }
}

/* In every figure and at every size of triangle, something can be found, and all on the canvas. */
static void test_parts_lie_on_the_canvas(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  for (unsigned i = 0; i < 9 * IDPT_N_FIGURES; i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, 3U << i / IDPT_N_FIGURES);
    g_auto(Picture) picture = draw(triangle, (IdptFigureOptions){.kind = i % IDPT_N_FIGURES});
    g_assert_cmpuint(picture.parts->len, >, 0);
    for (unsigned j = 0; j < picture.parts->len; j++) {
      const IdptFigurePart *part = &g_array_index(picture.parts, IdptFigurePart, j);
      g_assert_true(pango_parse_markup(part->markup ?: "", -1, 0, NULL, NULL, NULL, NULL));
      for (unsigned k = 0; k < part->outline.n_points; k++) {
        const IdptVec point = part->outline.points[k];
        g_assert_true(point.x > 0 && point.x < WIDTH && point.y > 0 && point.y < HEIGHT);
      }
    }
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/parts/shapes", test_shapes);
  g_test_add_func("/parts/figure-2", test_figure_2);
  g_test_add_func("/parts/every-part-can-be-reached", test_every_part_can_be_reached);
  g_test_add_func("/parts/on-the-canvas", test_parts_lie_on_the_canvas);
  return g_test_run();
}
