/* The figures that fill their canvas, read back from their labels and parts. */
#include "explain/berggren.h"
#include "explain/big-integer.h"
#include "figure/chart/squared-paper.h"
#include "figure/figure.h"
#include "plot/model/palette.h"
#include "samples.h"

#define ADDRESS(constant, class) &(class),
static const IdptFigureClass *const classes[] = {IDPT_FIGURES(ADDRESS)};
static const IdptStyle style = {.scale = 1};
static const IdptSize roomy = {640, 480};

typedef struct {
  IdptSketch *sketch;
  GArray *parts;
} Chart;

static void clear_chart(Chart *chart)
{
  idpt_sketch_free(chart->sketch);
  g_array_unref(chart->parts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Chart, clear_chart)

static Chart build(const IdptBigTriangle *triangle, IdptFigureOptions options, IdptSize size)
{
  const IdptFigureClass *class =
      triangle->kind == IDPT_KIND_NONE ? &idpt_figure_oblique : classes[options.kind];
  GArray *parts = idpt_figure_parts_new();
  return (Chart){idpt_chart_build(&(IdptFigureCanvas){NULL, size, &style, triangle, &options, parts,
                                                      .chart = class->chart}),
                 parts};
}

static void append_plain(GString *all, const char *markup)
{
  g_autofree char *text = NULL;
  g_assert_true(pango_parse_markup(markup ?: "", -1, 0, NULL, &text, NULL, NULL));
  g_string_append_printf(all, "%s|", text);
}

/* Every label and then every part, as plain text between bars. */
static char *read_chart(const IdptBigTriangle *triangle, IdptFigureOptions options)
{
  g_auto(Chart) chart = build(triangle, options, roomy);
  GString *all = g_string_new("|");
  for (unsigned i = 0; i < chart.sketch->labels->len; i++)
    append_plain(all, g_array_index(chart.sketch->labels, IdptLabel, i).text->markup);
  for (unsigned i = 0; i < chart.parts->len; i++)
    append_plain(all, g_array_index(chart.parts, IdptFigurePart, i).markup);
  return g_string_free(all, FALSE);
}

static void assert_reads(IdptBigTriangle *taken, IdptFigureOptions options, const char *expected)
{
  g_autoptr(IdptBigTriangle) triangle = taken;
  g_autofree char *text = read_chart(triangle, options);
  g_auto(GStrv) pieces = g_strsplit(expected, ";", 0);
  for (char **piece = pieces; *piece != NULL; piece++)
    assert_contains(text, *piece);
}

static void assert_legible(const IdptBigTriangle *triangle, IdptFigureKind kind, IdptSize size)
{
  g_auto(Chart) chart = build(triangle, (IdptFigureOptions){.kind = kind}, size);
  g_autofree char *sides = idpt_big_triangle_format(triangle, 20);
  const IdptRect bounds = idpt_sketch_get_bounds(chart.sketch);
  const double zoom = chart.sketch->zoom;
  if (!idpt_sketch_is_clear(chart.sketch) || zoom < 0.5 ||
      !(bounds.x > 0 && bounds.y > 0 && zoom * (bounds.x + bounds.width) < size.width &&
        zoom * (bounds.y + bounds.height) < size.height))
    g_error("%s in figure %s at %g × %g", sides, classes[kind]->name, size.width, size.height);
}

static void test_legible(void)
{
  static const IdptSize sizes[] = {{280, 240}, {280, 700}, {900, 220}, {1000, 700}};
  static const unsigned bits[] = {2, 3, 4, 5, 8, 14, 30, 64, 400, 16000};
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  for (size_t i = 0; i < G_N_ELEMENTS(bits) * G_N_ELEMENTS(sizes); i++) {
    const IdptSize size = sizes[i % G_N_ELEMENTS(sizes)];
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, bits[i / G_N_ELEMENTS(sizes)]);
    for (IdptFigureKind kind = 0; kind < IDPT_N_FIGURES; kind++)
      if (classes[kind]->chart != NULL)
        assert_legible(triangle, kind, size);
    IDPT_BIG(wrong);
    mpz_tdiv_q_ui(wrong, triangle->c, (unsigned long)g_rand_int_range(random, 1, 4));
    mpz_add_ui(wrong, wrong, 1);
    g_autoptr(IdptBigTriangle) oblique = idpt_big_triangle_new(triangle->a, triangle->b, wrong);
    assert_legible(oblique, IDPT_FIGURE_GRID, size);
  }
}

/* (696, 697, 985) has d = 288 and r = 17, and the slope 17/41. */
static void test_hidden_sides(void)
{
  /* Other triangles show whole, and some have the same d or c, as (473, 864, 985) does. */
  static const char *const secrets[] = {
      "\\b696\\b|r = \\d|17/41", "\\b697\\b[^)]|696, ., 985\\)\\sd = \\d|d = 288,|17/41",
      "(697, |/|= |√)(985|970225)\\b|697, .\\)\\sd = \\d|d = 288,|17/41"};
  g_autoptr(IdptBigTriangle) triangle = sample_of(696, 697, 985);
  for (unsigned i = 0; i < 3 * IDPT_N_FIGURES; i++) {
    IdptFigureOptions options = {.kind = i / 3};
    if (classes[options.kind]->chart == NULL)
      continue;
    g_autofree char *shown = read_chart(triangle, options);
    g_assert_true(g_regex_match_simple(secrets[i % 3], shown, 0, 0));
    options.hidden = 1U << i % 3;
    g_autofree char *hidden = read_chart(triangle, options),
                    *words = idpt_figure_describe(triangle, &options);
    if (g_regex_match_simple(secrets[i % 3], hidden, 0, 0))
      g_error("Figure %u gives side %u away: %s", i / 3, i % 3, hidden);
    g_assert_false(g_regex_match_simple(secrets[i % 3], words, 0, 0));
  }
}

static void test_only_selection_is_hidden(void)
{
  const IdptFigureOptions options = {.kind = IDPT_FIGURE_TREE, .hidden = IDPT_HIDE_B};
  assert_reads(sample_of(5, 12, 13), options, "(5, ?, 13);(3, 4, 5);(7, 24, 25)");
  assert_reads(sample_of(10, 24, 26), options, "(10, ?, 26) = 2 × (5, ?, 13);(3, 4, 5)");
}

/* The paper's tables T3 and T4: for d = 9, r = 3 is struck out and r = 4 stands. */
static void test_lattice(void)
{
  assert_reads(
      sample_of(56, 90, 106), (IdptFigureOptions){.kind = IDPT_FIGURE_LATTICE},
      "d = 8, r = 5  →  (28, 45, 53);(56, 90, 106) = 2 × (28, 45, 53);|(33, 56, 65)\nd = 9|;"
      "d = 9, r = 3\nBoth are divisible by 3;d = 9, r = 2\nr is too small;d = 2, r = 2\nBoth");

  g_autoptr(IdptBigTriangle) triangle = sample_of(28, 45, 53);
  g_auto(Chart) chart = build(triangle, (IdptFigureOptions){.kind = IDPT_FIGURE_LATTICE}, roomy);
  static const struct {
    IdptVec direction;
    uint64_t a;
  } walk[] = {{{0, 0}, 28},  {{1, 0}, 39}, {{0, 1}, 33}, {{0, 1}, 0},
              {{-1, 0}, 20}, {{-1, 0}, 8}, {{-1, 0}, 7}, {{-1, 0}, 7}};
  const IdptFigurePart *place = NULL;
  for (size_t i = 0; i < G_N_ELEMENTS(walk); i++) {
    place = idpt_figure_parts_step(chart.parts, place, walk[i].direction);
    g_assert_cmpuint(place->triangle != NULL ? mpz_get_ui(place->triangle->a) : 0, ==, walk[i].a);
  }
}

/* Berggren's own first generations. (2k + 1, …) with d = 1 has k − 1 ancestors. */
static void test_tree(void)
{
  const IdptFigureOptions options = {.kind = IDPT_FIGURE_TREE};
  assert_reads(
      sample_of(3, 4, 5), options,
      "(5, 12, 13);(20, 21, 29);(8, 15, 17);(7, 24, 25);(48, 55, 73);(28, 45, 53);(39, 80, 89);"
      "(119, 120, 169);(36, 77, 85);(33, 56, 65);(65, 72, 97);(12, 35, 37)");
  assert_reads(sample_of(19, 180, 181), options, "(3, 4, 5);(5, 12, 13);(17, 144, 145)");
  assert_reads(sample_of(2001, 2002000, 2002001), options, "(3, 4, 5);|992 more|;(1989, ");
}

/* (696, 697, 985) has three ancestors. */
static void test_tree_depth(void)
{
  static const struct {
    IdptSize size;
    unsigned n_descendants;
  } cases[] = {{{280, 230}, 3},
               {{560, 300}, 3 + 9},
               {{900, 600}, 3 + 9 + 27},
               {{1200, 1600}, 3 + 9 + 27 + 81}};
  g_autoptr(IdptBigTriangle) triangle = sample_of(696, 697, 985);
  const IdptFigureOptions options = {.kind = IDPT_FIGURE_TREE};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_auto(Chart) chart = build(triangle, options, cases[i].size);
    g_assert_cmpuint(chart.parts->len, ==, 4 + cases[i].n_descendants);
    g_assert_cmpfloat(chart.sketch->zoom, >=, 0.85);
    assert_legible(triangle, IDPT_FIGURE_TREE, cases[i].size);
  }
}

/* The last solid fill that lies within a box of the canvas: a dot, or the stripe of a node. */
static IdptColour read_fill(const IdptSketch *sketch, IdptRect box)
{
  IdptColour colour = 0;
  for (unsigned i = 0; i < sketch->elements->len; i++) {
    const IdptSketchElement *element = &g_array_index(sketch->elements, IdptSketchElement, i);
    const IdptVec at = idpt_vec_move((IdptVec){0}, element->path.points[0], sketch->zoom);
    if (element->pen.colour != 0 && element->pen.width == 0 && element->pen.opacity == 1 &&
        at.x >= box.x && at.x < box.x + box.width && at.y >= box.y && at.y < box.y + box.height)
      colour = element->pen.colour;
  }
  return colour;
}

static void test_plot_colours(void)
{
  static const IdptColourScale scales[] = {
      {IDPT_SCHEME_LIST, .n_values = 3, .d = {2, 8, 49}},
      {IDPT_SCHEME_RAMP, .n_values = 3, .d = {2, 9, 100}},
      {IDPT_SCHEME_BANDS, .n_values = 3, .open = true, .d = {0, 9, 50}},
      {.scheme = IDPT_SCHEME_CYCLE},
  };
  g_autoptr(IdptBigTriangle) triangle = sample_of(20, 21, 29);
  for (size_t i = 0; i < 2 * G_N_ELEMENTS(scales); i++) {
    const IdptColourScale *scale = &scales[i / 2];
    const IdptFigureKind kind = i % 2 ? IDPT_FIGURE_TREE : IDPT_FIGURE_LATTICE;
    g_auto(Chart) chart =
        build(triangle, (IdptFigureOptions){.kind = kind, .colours = *scale}, roomy);
    g_assert_cmpuint(chart.parts->len, >=, 14);
    for (unsigned j = 0; j < chart.parts->len; j++) {
      const IdptFigurePart *part = &g_array_index(chart.parts, IdptFigurePart, j);
      if (part->triangle == NULL)
        continue;
      const unsigned slot = idpt_colour_scale_slot(scale, mpz_get_ui(part->triangle->d));
      const IdptRect box = idpt_rect_grow(idpt_figure_part_get_box(part), 0.01 - part->margin);
      g_assert_cmphex(read_fill(chart.sketch, box), ==, idpt_palette_slot(scale, &style, slot));
    }
  }
  assert_reads(sample_of(20, 21, 29),
               (IdptFigureOptions){.kind = IDPT_FIGURE_TREE, .colours = scales[0]},
               "|no colour in the plot|49|8|d:|");
}

static void test_ancestors(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  g_autoptr(IdptBigTriangle) triangle = sample_of(3, 4, 5);
  IDPT_BIG(count);
  unsigned child = 0;
  for (unsigned depth = 0; depth < 300; depth++) {
    idpt_berggren_count_ancestors(triangle, count);
    assert_big_is(count, depth);
    child = g_rand_boolean(random) ? child : (unsigned)g_rand_int_range(random, 0, IDPT_N_CHILDREN);
    g_autoptr(IdptBigTriangle) parent = triangle;
    triangle = idpt_berggren_new_child(parent, child);
  }
}

/* The line y = (x + 1)/2 meets the circle at (3/5, 4/5). */
static void test_circle(void)
{
  assert_reads(sample_of(6, 8, 10), (IdptFigureOptions){.kind = IDPT_FIGURE_CIRCLE},
               "(6/10, 8/10);b/(a + c) = 1/2|;|(20, 21, 29)\nd = 8|");

  /* 2000000011 is prime, so its only triangle has c = (2000000011² + 1)/2. */
  assert_reads(sample_of(2000000011, 2000000022000000060, 2000000022000000061),
               (IdptFigureOptions){.kind = IDPT_FIGURE_CIRCLE}, "(2000000011/(2.0…061×10¹⁸), ");

  /* Points lie closer together than a finger is wide, and each can still be picked. */
  g_autoptr(IdptBigTriangle) triangle = sample_of(3, 4, 5);
  g_auto(Chart) chart = build(triangle, (IdptFigureOptions){.kind = IDPT_FIGURE_CIRCLE}, roomy);
  for (unsigned i = 0; i < chart.parts->len; i++) {
    const IdptFigurePart *part = &g_array_index(chart.parts, IdptFigurePart, i);
    g_assert_cmpstr(idpt_figure_parts_pick(chart.parts, part->outline.points[0])->markup, ==,
                    part->markup);
  }
}

static void test_grid(void)
{
  g_autoptr(IdptLegs) root = idpt_legs_parse("1, 200", NULL), whole = idpt_legs_parse("12 5", NULL);
  assert_reads(sample_of(3, 4, 5), (IdptFigureOptions){.kind = IDPT_FIGURE_GRID, .legs = root},
               "= √40001 = 200.00…;|1|;|200|;A square is 10 wide");
  assert_reads(sample_of(3, 4, 5), (IdptFigureOptions){.kind = IDPT_FIGURE_GRID, .legs = whole},
               "√12² + 5² = √169 = 13|;|12|5|c = 13|");
  g_autoptr(IdptLegs) equal = idpt_legs_parse("6 6", NULL);
  assert_reads(sample_of(3, 4, 5), (IdptFigureOptions){.kind = IDPT_FIGURE_GRID, .legs = equal},
               "= √72 = 6√2 = 8.48…|;|c = 6√2|");
  assert_reads(sample_of(600000000, 800000000, 1000000000),
               (IdptFigureOptions){.kind = IDPT_FIGURE_GRID}, "A square is 5 × 10⁷ wide");
  g_autoptr(GError) error = NULL;
  g_assert_null(idpt_legs_parse("3 4 5", &error));
  assert_contains(error->message, "two numbers");
}

static void test_small_triangle_on_grid(void)
{
  g_autoptr(IdptLegs) legs = idpt_legs_parse("2 3", NULL);
  g_autoptr(IdptBigTriangle) selected = sample_of(3, 4, 5);
  g_auto(Chart) chart = build(selected, (IdptFigureOptions){IDPT_FIGURE_GRID, .legs = legs}, roomy);
  const IdptVec origin = g_array_index(chart.parts, IdptFigurePart, 0).outline.points[0];
  const IdptVec foot = g_array_index(chart.parts, IdptFigurePart, 1).outline.points[0];
  g_assert_cmpfloat(foot.x - origin.x, >, 100);
  /* The last label is c's, which belongs on the hypotenuse's side of the upright leg. */
  const GArray *labels = chart.sketch->labels;
  g_assert_cmpfloat(g_array_index(labels, IdptLabel, labels->len - 1).centre.x, <, foot.x);
}

/* Clears the ink that is connected to this pixel, and returns the columns that it spans. */
static void erase_stroke(cairo_surface_t *image, int x, int y, int span[2])
{
  unsigned char *pixel = cairo_image_surface_get_data(image) +
                         (ptrdiff_t)y * cairo_image_surface_get_stride(image) + x;
  if (*pixel < 64)
    return;
  *pixel = 0;
  span[0] = MIN(span[0], x);
  span[1] = MAX(span[1], x);
  for (int i = 0; i < 9; i++)
    erase_stroke(image, x + i % 3 - 1, y + i / 3 - 1, span);
}

/* The sign and its bar are one stroke as wide as the root, which touches none of the digits. */
static void test_radical(void)
{
  enum {
    WIDTH = 200,
    HEIGHT = 100
  };
  g_autoptr(IdptSketch) sketch = idpt_sketch_new(NULL);
  sketch->zoom = 4;
  const IdptText *root = idpt_sketch_text(sketch, IDPT_RADICAL("%s"), "47²");
  idpt_sketch_add_label(sketch, root, IDPT_INK_TEXT, (IdptVec){25, 12}, 0.5);
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_A8, WIDTH, HEIGHT);
  g_autoptr(cairo_t) cr = cairo_create(image);
  idpt_sketch_paint(sketch, cr, &style, 0);
  cairo_surface_flush(image);
  int n_strokes = 0;
  for (int i = 0; i < WIDTH * HEIGHT; i++) {
    int span[2] = {WIDTH, -1};
    erase_stroke(image, i % WIDTH, i / WIDTH, span);
    if (span[1] >= 0 && n_strokes++ == 0)
      g_assert_cmpfloat(span[1] - span[0], >, sketch->zoom * root->size.width - 2);
  }
  g_assert_cmpint(n_strokes, ==, 4);
}

/* A hit that is drawn is where the pointer gets its legs, on unit squares and on larger ones. */
static void test_snap(void)
{
  static const uint64_t cases[][3] = {{5, 12, 13}, {28, 45, 53}, {696, 697, 985}};
  const IdptSize size = {250, 300};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_of(cases[i][0], cases[i][1], cases[i][2]);
    g_autoptr(GPtrArray) hits = g_ptr_array_new();
    g_ptr_array_add(hits, triangle);
    IdptFigureOptions options = {.kind = IDPT_FIGURE_GRID, .hits = hits};
    g_autoptr(IdptLegs) reach = idpt_grid_get_reach(triangle, &options);
    options.held = reach;
    g_auto(Chart) chart = build(triangle, options, size);
    const IdptVec mark = g_array_index(chart.parts, IdptFigurePart, 1).outline.points[0];
    g_autoptr(IdptLegs) legs =
        idpt_squared_paper_snap(&options, &style, size, (IdptVec){mark.x + 1, mark.y - 1});
    assert_big_is(legs->across, cases[i][0]);
    assert_big_is(legs->up, cases[i][1]);
    g_autoptr(IdptLegs) least =
        idpt_squared_paper_snap(&options, &style, size, (IdptVec){-1e9, 1e9});
    g_assert_true(mpz_sgn(least->across) > 0 && mpz_cmp(least->across, least->up) == 0);
  }
}

/* The angles are arccos(1/8), arccos(−1/2) and arccos(1/2000). */
static void test_oblique(void)
{
  const IdptFigureOptions any = {0};
  assert_reads(sample_of(4, 5, 6), any, "a² + b² > c²;is 82.8°");
  assert_reads(sample_of(3, 5, 7), any, "a² + b² < c²;is 120.0°");
  assert_reads(sample_of(1, 1000, 1000), any, "is 89.97°");
  assert_reads(sample_of(1, 1000000000, 1000000000), any, "is just under 90°");
  assert_reads(sample_of(3, 5, 7), (IdptFigureOptions){.hidden = IDPT_HIDE_C}, "c is ?;c = ?");
  assert_reads(sample_of(1, 2, 3), any, "No triangle: a + b = c");
  assert_reads(sample_of(1, 2, 4), any, "No triangle: a + b < c");

  g_autoptr(IdptBigTriangle) sides = sample_of(4, 5, 6);
  for (IdptFigureKind kind = 0; kind < IDPT_N_FIGURES; kind++) {
    g_autofree char *words = idpt_figure_describe(sides, &(IdptFigureOptions){.kind = kind});
    assert_contains(words, "not right-angled: the angle opposite c is 82.8°");
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/charts/lattice", test_lattice);
  g_test_add_func("/charts/tree", test_tree);
  g_test_add_func("/charts/tree-depth", test_tree_depth);
  g_test_add_func("/charts/plot-colours", test_plot_colours);
  g_test_add_func("/charts/ancestors", test_ancestors);
  g_test_add_func("/charts/circle", test_circle);
  g_test_add_func("/charts/grid", test_grid);
  g_test_add_func("/charts/small-triangle-on-grid", test_small_triangle_on_grid);
  g_test_add_func("/charts/radical", test_radical);
  g_test_add_func("/charts/snap", test_snap);
  g_test_add_func("/charts/oblique", test_oblique);
  g_test_add_func("/charts/hidden-sides", test_hidden_sides);
  g_test_add_func("/charts/only-selection-is-hidden", test_only_selection_is_hidden);
  g_test_add_func("/charts/legible", test_legible);
  return g_test_run();
}
