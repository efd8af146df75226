/* Geometry and label boxes, read from the sketch that would be painted. */
#include "explain/big-integer.h"
#include "figure/figure.h"
#include "figure/sketch/layout.h"
#include "samples.h"

static const IdptStyle pane_style = {.scale = 1, .digits = IDPT_DIGITS_GROUPED};

#define ADDRESS(constant, class) &(class),
static const IdptFigureClass *const classes[] = {IDPT_FIGURES(ADDRESS)};

/* The figures that are laid out by trial, in turn. */
static IdptFigureKind sketched_kind(unsigned index)
{
  while (classes[index % IDPT_N_FIGURES]->drawing == NULL)
    index++;
  return index % IDPT_N_FIGURES;
}

static IdptSketch *lay_out_on(IdptSize size, const IdptStyle *style,
                              const IdptBigTriangle *triangle, IdptFigureOptions options,
                              IdptDrawingLayout *layout)
{
  const IdptFigureCanvas canvas = {.size = size,
                                   .style = style,
                                   .triangle = triangle,
                                   .options = &options,
                                   .drawing = classes[options.kind]->drawing};
  return idpt_layout_fit(&canvas, layout);
}

static IdptSketch *lay_out(const IdptBigTriangle *triangle, IdptFigureOptions options,
                           IdptDrawingLayout *layout)
{
  return lay_out_on((IdptSize){400, 330}, &pane_style, triangle, options, layout);
}

static const IdptLabel *label_at(const IdptSketch *sketch, unsigned index)
{
  return &g_array_index(sketch->labels, IdptLabel, index);
}

static const IdptSketchElement *element_at(const IdptSketch *sketch, unsigned index)
{
  return &g_array_index(sketch->elements, IdptSketchElement, index);
}

/* Every label as plain text without spaces, each between bars: "|a=28|b=45|". */
static char *read_labels(const IdptSketch *sketch)
{
  GString *text = g_string_new("|");
  for (unsigned i = 0; i < sketch->labels->len; i++)
    g_string_append_printf(text, "%s|", pango_layout_get_text(label_at(sketch, i)->text->layout));
  g_string_replace(text, "\n", "|", 0);
  static const char *const spaces[] = {" ", "\u2009", "\u202f"};
  for (size_t i = 0; i < G_N_ELEMENTS(spaces); i++)
    g_string_replace(text, spaces[i], "", 0);
  g_string_replace(text, "|=", "=", 0);
  return g_string_free(text, FALSE);
}

/* Whether some edge of the first convex shape has all of the second beyond it. */
static bool has_parting_edge(const IdptVec *one, int n_one, const IdptVec *other, int n_other)
{
  for (int i = 0; i < n_one; i++) {
    const IdptVec edge = idpt_vec_between(one[i], one[(i + 1) % n_one]);
    bool beyond = true;
    for (int j = 0; j < n_other; j++) {
      const IdptVec offset = idpt_vec_between(one[i], other[j]);
      beyond &= edge.x * offset.y - edge.y * offset.x < 0;
    }
    if (beyond)
      return true;
  }
  return false;
}

static void assert_apart(const IdptLabel *label, const IdptVec *shape, int n_points)
{
  const IdptPolygon outline = idpt_label_get_box(label);
  const IdptVec *box = outline.points;
  if (!has_parting_edge(box, 4, shape, n_points) && !has_parting_edge(shape, n_points, box, 4))
    g_error("“%s” is overlapped", label->text->markup);
}

static void assert_within(const IdptSketch *sketch, IdptVec point, IdptSize canvas)
{
  const double x = (point.x + sketch->shift.x) * sketch->zoom;
  const double y = (point.y + sketch->shift.y) * sketch->zoom;
  g_assert_true(x > 1 && x < canvas.width - 1 && y > 1 && y < canvas.height - 1);
}

static void check_label(const IdptSketch *sketch, unsigned index, IdptSize canvas)
{
  const IdptLabel *label = label_at(sketch, index);
  const IdptPolygon outline = idpt_label_get_box(label);
  const IdptVec *box = outline.points;
  for (int i = 0; i < 4; i++)
    assert_within(sketch, box[i], canvas);
  for (unsigned i = 0; i < index; i++)
    assert_apart(label_at(sketch, i), box, 4);
  for (unsigned i = 0; i < sketch->elements->len; i++) {
    const IdptSketchElement *element = element_at(sketch, i);
    for (unsigned j = 0;
         j < element->path.n_points && element->path.n_points > 1 && element->pen.width > 0; j++)
      assert_apart(label,
                   (IdptVec[]){element->path.points[j],
                               element->path.points[(j + 1) % element->path.n_points]},
                   2);
  }
}

static void test_sweep(void)
{
  static const unsigned bits[] = {2, 3, 5, 10, 30, 30, 200, 16600};
  static const IdptSize canvases[] = {{240, 200}, {400, 330},  {800, 800},  {240, 900},
                                      {900, 200}, {1024, 768}, {3840, 2160}};
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  for (unsigned i = 0; i < (g_test_thorough() ? 40000 : 1120); i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, bits[i % G_N_ELEMENTS(bits)]);
    const IdptFigureOptions options = {
        .kind = sketched_kind(g_rand_int(random)),
        .incircle = g_rand_boolean(random),
        .hidden = g_rand_int(random) % 3 == 0 ? g_rand_int(random) % 8 : 0,
    };
    const IdptStyle style = {.scale = g_rand_double_range(random, 1, 3),
                             .digits = g_rand_int(random) % 2};
    const IdptSize canvas = canvases[i % G_N_ELEMENTS(canvases)];
    IdptDrawingLayout layout;
    g_autoptr(IdptSketch) sketch = lay_out_on(canvas, &style, triangle, options, &layout);

    g_assert_cmpfloat(sketch->zoom, <=, style.scale);
    g_assert_cmpfloat(sketch->zoom, >, 0.5);
    for (unsigned j = 0; j < sketch->labels->len; j++)
      check_label(sketch, j, canvas);
    for (unsigned j = 0; j < sketch->elements->len; j++)
      for (unsigned k = 0; k < element_at(sketch, j)->path.n_points; k++)
        assert_within(sketch, element_at(sketch, j)->path.points[k], canvas);
    g_autofree char *labels = read_labels(sketch);
    g_assert_cmpint(strstr(labels, "nottoscale") != NULL, ==, layout.schematic);
  }
}

/* The nth stroked arc. */
static const IdptSketchElement *find_arc(const IdptSketch *sketch, unsigned nth)
{
  for (unsigned i = 0; i < sketch->elements->len; i++)
    if (element_at(sketch, i)->kind == IDPT_ELEMENT_ARC && element_at(sketch, i)->pen.width > 0 &&
        nth-- == 0)
      return element_at(sketch, i);
  g_assert_not_reached();
}

static IdptVec on_arc(const IdptSketchElement *arc, double angle)
{
  return idpt_vec_move(arc->path.points[0], (IdptVec){cos(angle), sin(angle)}, arc->radius);
}

/* (x, y) is in the triangle's own units, with y up. */
static void assert_at(IdptVec point, double unit, double x, double y)
{
  g_assert_cmpfloat_with_epsilon(point.x / unit, x, 1e-9);
  g_assert_cmpfloat_with_epsilon(-point.y / unit, y, 1e-9);
}

static void test_geometry(void)
{
  g_autoptr(IdptBigTriangle) triangle = sample_of(28, 45, 53);
  IdptDrawingLayout layout;
  g_autoptr(IdptSketch) sketch =
      lay_out(triangle, (IdptFigureOptions){.kind = IDPT_FIGURE_2, .incircle = true}, &layout);
  const double unit = layout.size / 45, p_x = 28 * 45 / 53.0, p_y = 45 * 8 / 53.0;
  g_assert_false(layout.schematic);
  g_assert_cmpuint(layout.in_key, ==, 0);
  g_assert_cmpfloat(sketch->zoom, ==, 1);

  const IdptSketchElement *incircle = find_arc(sketch, 0), *around_a = find_arc(sketch, 1),
                          *around_b = find_arc(sketch, 2);
  assert_at(incircle->path.points[0], unit, 10, 10);
  assert_at(on_arc(incircle, G_PI_2), unit, 10, 0);
  assert_at(around_a->path.points[0], unit, 0, 45);
  assert_at(on_arc(around_a, around_a->from_angle), unit, p_x, p_y);
  assert_at(on_arc(around_a, around_a->to_angle), unit, 0, 0);
  assert_at(around_b->path.points[0], unit, 28, 0);
  assert_at(on_arc(around_b, around_b->from_angle), unit, 20, 0);
  assert_at(on_arc(around_b, around_b->to_angle), unit, p_x, p_y);
}

static void test_values(void)
{
  static const struct {
    IdptTriangle sides;
    IdptFigureOptions options;
    const char *present, *absent;
  } cases[] = {
      {{28, 45, 53}, {.kind = IDPT_FIGURE_1}, "|a=28| |b=45| |c=53| |d=8| |A| |B| |C| |P|", "Q m"},
      {{28, 45, 53}, {.kind = IDPT_FIGURE_2}, "|m=20| |n=10|n| |Q|", "scale"},
      {{99, 4900, 4901}, {.kind = IDPT_FIGURE_2}, "|b=4900| |n=49| nottoscale trueshape", "?"},
      {{6, 8, 10}, {.kind = IDPT_FIGURE_SQUARES}, "|a²=36| |b²=64| |c²=100| |36+64=100|", "scale"},
      {{20, 21, 29}, {.kind = IDPT_FIGURE_STRIPS}, "|2b+1=43| |2b+13=55| |2c−1=57| |a²=400|", "?"},
      {{119, 120, 169}, {.kind = IDPT_FIGURE_STRIPS}, "|2b+5=245| |2c−3=335| |d=49|", "2b+7"},
      {{600000000000000000, 800000000000000000, 1000000000000000000},
       {.kind = IDPT_FIGURE_2},
       "|a=600000000000000000| |c=1000000000000000000| |n=200000000000000000|",
       "…"},
      {{28, 45, 53}, {.kind = IDPT_FIGURE_2, .hidden = IDPT_HIDE_A}, "|a=?| |d=8|", "28 20 10"},
      {{28, 45, 53}, {.kind = IDPT_FIGURE_2, .hidden = IDPT_HIDE_B}, "|b=?|", "45 =8 20 10"},
      {{28, 45, 53}, {.kind = IDPT_FIGURE_SQUARES, .hidden = IDPT_HIDE_C}, "|c²=?|", "53 2809"},
      {{28, 45, 53}, {.kind = IDPT_FIGURE_STRIPS, .hidden = IDPT_HIDE_B}, "|b=?|", "45 2025 91 =8"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptBigTriangle) triangle = idpt_big_triangle_new_small(&cases[i].sides);
    g_autoptr(IdptSketch) sketch = lay_out(triangle, cases[i].options, NULL);
    g_autofree char *labels = read_labels(sketch);
    g_auto(GStrv) present = g_strsplit(cases[i].present, " ", -1);
    g_auto(GStrv) absent = g_strsplit(cases[i].absent, " ", -1);
    for (size_t j = 0; present[j] != NULL; j++)
      assert_contains(labels, present[j]);
    for (size_t j = 0; absent[j] != NULL; j++)
      g_assert_null(strstr(labels, absent[j]));
  }
}

static void test_shortened(void)
{
  g_autoptr(IdptBigTriangle) triangle =
      idpt_big_triangle_parse_sides("3e9999", "4e9999", "5e9999", NULL);
  g_autoptr(IdptSketch) sketch = lay_out(triangle, idpt_figure_default_options(), NULL);
  g_autofree char *labels = read_labels(sketch);
  assert_contains(labels, "|c=5×10⁹⁹⁹⁹|");
}

static void test_revealing_moves_nothing(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  for (unsigned i = 0; i < 360; i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, i % 5 ? 5 : 30);
    IdptFigureOptions options = {.kind = sketched_kind(i)};
    IdptDrawingLayout shown_layout, hidden_layout;
    g_autoptr(IdptSketch) shown = lay_out(triangle, options, &shown_layout);
    options.hidden = 1U << i % 3;
    g_autoptr(IdptSketch) hidden = lay_out(triangle, options, &hidden_layout);
    g_assert_cmpfloat(hidden_layout.size, ==, shown_layout.size);
    g_assert_cmpfloat(hidden->shift.x, ==, shown->shift.x);
    g_assert_cmpfloat(hidden->shift.y, ==, shown->shift.y);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/layout/sweep", test_sweep);
  g_test_add_func("/layout/geometry", test_geometry);
  g_test_add_func("/layout/values", test_values);
  g_test_add_func("/layout/shortened", test_shortened);
  g_test_add_func("/layout/revealing-moves-nothing", test_revealing_moves_nothing);
  return g_test_run();
}
