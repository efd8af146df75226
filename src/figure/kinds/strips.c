/* Property 1: between the squares on b and c lie d L-shaped strips, of 2b + 1, 2b + 3, …, 2c − 1
 * cells, and together they make c² − b² = a² ([6a]). The strips are listed beside the square as a
 * sum, the middle of which is left out when they are many. */
#include "explain/big-integer.h"
#include "figure/sketch/layout.h"

#include <glib/gi18n.h>

#define LEAST_STRIP 3.5
#define LEAST_CELL 6.0
#define LEAST_SIDE 130.0
#define LINE 18.0

enum {
  MOST_DRAWN = 60,
  MOST_LISTED = 9,
  HEAD = 3, /* how many are listed before the gap, and after it */
  TAIL = 2,
  GAP = 3, /* how many strips wide a schematic draws the gap */
};

typedef struct {
  IdptDrawing *drawing;
  IdptSketch *sketch;
  double inner, outer; /* the sides of the two squares */
  unsigned n_slots;    /* how many strips wide the band between them is; 0 if d is hidden */
  bool elided;         /* the middle of the sum is left out */
} Strips;

static Strips start(IdptDrawing *drawing)
{
  const IdptBigTriangle *triangle = drawing->values->triangle;
  const IdptDrawingLayout *layout = &drawing->layout;
  Strips strips = {drawing, drawing->sketch, .outer = layout->size};
  /* Without their values, the strips are not worth the room for a long list. */
  const unsigned most = layout->in_key & IDPT_TERMS_SIDES ? HEAD + 1 + TAIL : MOST_LISTED;
  strips.elided = mpz_cmp_ui(triangle->d, most) > 0;
  if (layout->schematic && strips.elided)
    strips.n_slots = HEAD + GAP + TAIL;
  else if (mpz_cmp_ui(triangle->d, MOST_DRAWN) <= 0)
    strips.n_slots = (unsigned)mpz_get_ui(triangle->d);
  if (idpt_figure_values_hide(drawing->values, IDPT_TERM_D))
    strips.n_slots = 0;

  const double band = strips.n_slots == 0 ? 0.2 : MIN(0.06 * strips.n_slots, 0.32);
  strips.inner =
      layout->size * (layout->schematic ? 1 - band : idpt_big_ratio(triangle->b, triangle->c));
  return strips;
}

static double slot_edge(const Strips *strips, double slot)
{
  return strips->inner + (strips->outer - strips->inner) * slot / strips->n_slots;
}

/* The L between the squares with these two sides. */
static IdptPolygon band_between(double from, double to)
{
  return (IdptPolygon){6, {{from, 0}, {to, 0}, {to, -to}, {0, -to}, {0, -from}, {from, -from}}};
}

static void add_band(const Strips *strips, double from, double to, double opacity)
{
  const IdptPolygon band = band_between(from, to);
  idpt_sketch_add_polygon(strips->sketch, idpt_pen_fill(IDPT_INK_D, opacity), band);
  idpt_sketch_add_polygon(strips->sketch, idpt_pen_stroke(IDPT_INK_D, 0.5), band);
}

static void add_bands(const Strips *strips)
{
  if (strips->n_slots == 0)
    add_band(strips, strips->inner, strips->outer, 0.25);
  const bool has_gap = strips->drawing->layout.schematic && strips->elided;
  for (unsigned slot = 0; slot < strips->n_slots; slot++) {
    const double middle = slot_edge(strips, slot + 0.5);
    if (has_gap && slot >= HEAD && slot < HEAD + GAP)
      idpt_sketch_add_dot(strips->sketch, IDPT_INK_D, (IdptVec){middle, -middle}, 1.4);
    else
      add_band(strips, slot_edge(strips, slot), slot_edge(strips, slot + 1),
               slot % 2 ? 0.14 : 0.36);
  }
  if (has_gap && strips->n_slots > 0)
    add_band(strips, slot_edge(strips, HEAD), slot_edge(strips, HEAD + GAP), 0.05);
}

static void add_squares(const Strips *strips)
{
  IdptSketch *sketch = strips->sketch;
  const double b = strips->inner, c = strips->outer;
  const IdptPolygon inner = {4, {{0, 0}, {b, 0}, {b, -b}, {0, -b}}};
  const IdptPolygon outer = {4, {{0, 0}, {c, 0}, {c, -c}, {0, -c}}};
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(IDPT_INK_FILL, 1), inner);
  add_bands(strips);
  idpt_sketch_add_part(sketch, IDPT_TERM_B_SQUARED, inner);
  idpt_sketch_add_part(sketch, IDPT_TERM_A_SQUARED, band_between(b, c));
  if (!strips->drawing->layout.schematic && strips->n_slots > 0 &&
      c - b >= LEAST_CELL * strips->n_slots)
    idpt_sketch_add_grid(sketch, (IdptPen){.ink = IDPT_INK_MUTED, .width = 0.5, .opacity = 0.35},
                         outer, (unsigned)mpz_get_ui(strips->drawing->values->triangle->c));
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 1.2), inner);
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 1.7), outer);
  idpt_sketch_add_label(sketch, idpt_term_text(strips->drawing, IDPT_TERM_B_SQUARED), IDPT_INK_TEXT,
                        (IdptVec){b / 2, -b / 2}, 0.5);
}

static void measure(IdptDrawing *drawing, IdptTerm term, double from, double to, double offset)
{
  idpt_dimension_add(drawing, term, idpt_term_text(drawing, term), (IdptVec){from, 0},
                     (IdptVec){to, 0}, offset);
}

/* A line of the sum, joined by a thin line to a point in its strip. */
static void add_entry(const Strips *strips, const IdptText *text, IdptVec point)
{
  const IdptVec end = {strips->outer + 10, point.y};
  idpt_sketch_add_line(strips->sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.6), point, end);
  idpt_sketch_add_dot(strips->sketch, IDPT_INK_TEXT, point, 1.6);
  idpt_sketch_add_label(strips->sketch, text, IDPT_INK_D, (IdptVec){end.x + 4, end.y}, 0);
}

/* The strip at `index` from the inside, as 2b + 1, or from the outside, as 2c − 1. */
static const IdptText *name_strip(const Strips *strips, unsigned index, bool from_outside)
{
  const IdptFigureValues *values = strips->drawing->values;
  const unsigned odd = 2 * index + 1;
  const IdptText *name = idpt_sketch_text(
      strips->sketch, from_outside ? "2<i>c</i>\u2009−\u2009%u" : "2<i>b</i>\u2009+\u2009%u", odd);
  if (strips->drawing->layout.in_key & IDPT_TERMS_SIDES)
    return name;

  IDPT_BIG(cells);
  mpz_set_si(cells, from_outside ? -(long)odd : (long)odd);
  mpz_addmul_ui(cells, from_outside ? values->triangle->c : values->triangle->b, 2);
  g_autofree char *value = idpt_number_format_big(cells, values->digits);
  return idpt_sketch_text(strips->sketch, "%s" IDPT_EQUALS "%s", name->markup, value);
}

static void add_entries(const Strips *strips, unsigned n_lines, double top, double pitch)
{
  for (unsigned line = 0; line < n_lines; line++) {
    const double y = top + line * pitch;
    const unsigned from_end = n_lines - 1 - line;
    if (strips->n_slots == 0) {
      add_entry(strips, idpt_sketch_text(strips->sketch, "<i>c</i>²\u2009−\u2009<i>b</i>²"),
                (IdptVec){(strips->inner + strips->outer) / 2, y});
    } else if (strips->elided && line == HEAD) {
      for (int dot = -1; dot <= 1; dot++)
        idpt_sketch_add_dot(strips->sketch, IDPT_INK_D, (IdptVec){strips->outer + 36, y + 4 * dot},
                            0.9);
    } else {
      const bool from_outside = strips->elided ? line > HEAD : line > 0 && from_end == 0;
      const unsigned slot = from_outside ? strips->n_slots - 1 - from_end : line;
      add_entry(strips, name_strip(strips, from_outside ? from_end : line, from_outside),
                (IdptVec){slot_edge(strips, slot + 0.5), y});
    }
  }
}

/* The total under a lone entry, which over a rule would look like a fraction. */
static void continue_equation(const Strips *strips, IdptVec at)
{
  const IdptDrawing *drawing = strips->drawing;
  const IdptTerm term = IDPT_TERM_A_SQUARED;
  const char *sides[] = {idpt_terms[term].symbol, drawing->values->text[term]};
  const int n_sides = drawing->layout.in_key & IDPT_TERM_BIT(term) ? 1 : 2;
  for (int i = 0; i < n_sides; i++)
    idpt_sketch_add_label(strips->sketch, idpt_sketch_text(strips->sketch, "=\u2009%s", sides[i]),
                          IDPT_INK_TEXT, (IdptVec){at.x, at.y + i * LINE}, 0);
}

static void add_sum(const Strips *strips)
{
  IdptSketch *sketch = strips->sketch;
  const unsigned n_lines = strips->n_slots == 0 ? 1
                           : strips->elided     ? HEAD + 1 + TAIL
                                                : strips->n_slots;
  const double pitch = MIN(LINE * 1.25, (strips->inner - 10) / (n_lines + 0.5));
  const double top = -(strips->inner + pitch * n_lines) / 2;
  const unsigned first_label = sketch->labels->len;
  add_entries(strips, n_lines, top, pitch);

  const double left = strips->outer + 14, rule = top + (n_lines - 1) * pitch + 11;
  strips->drawing->legible &= pitch >= 0.85 * LINE;
  if (n_lines == 1) {
    continue_equation(strips, (IdptVec){left, top + LINE});
    return;
  }
  idpt_sketch_add_label(sketch, idpt_term_text(strips->drawing, IDPT_TERM_A_SQUARED), IDPT_INK_TEXT,
                        (IdptVec){left, rule + 12}, 0);
  double width = 0;
  for (unsigned i = first_label; i < sketch->labels->len; i++)
    width = MAX(width, g_array_index(sketch->labels, IdptLabel, i).text->size.width);
  idpt_sketch_add_line(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.9), (IdptVec){left, rule},
                       (IdptVec){left + width, rule});
}

static void add_strips(IdptDrawing *drawing)
{
  const Strips strips = start(drawing);
  const double b = strips.inner, c = strips.outer;
  drawing->legible &= c >= LEAST_SIDE && c - b >= LEAST_STRIP * MAX(strips.n_slots, 1) &&
                      (strips.n_slots > 0 || idpt_figure_values_hide(drawing->values, IDPT_TERM_D));
  add_squares(&strips);
  measure(drawing, IDPT_TERM_B, 0, b, IDPT_ROW - 3);
  measure(drawing, IDPT_TERM_D, b, c, IDPT_ROW - 3);
  measure(drawing, IDPT_TERM_C, 0, c, 2 * IDPT_ROW - 3);
  add_sum(&strips);
}

static char *describe(const IdptFigureValues *values)
{
  return g_strdup_printf(
      _("The L-shaped strips between the squares on b and c, d = %s of them, add up to a² = %s."),
      values->text[IDPT_TERM_D], values->text[IDPT_TERM_A_SQUARED]);
}

const IdptFigureClass idpt_figure_strips = {
    .name = "strips",
    .title = N_("Odd Strips"),
    .tooltip = N_("The d strips between the squares on b and c"),
    .draw = idpt_layout_draw,
    .drawing = &(const IdptDrawingClass){add_strips,
                                         IDPT_TERMS_SIDES | IDPT_TERM_BIT(IDPT_TERM_D) |
                                             IDPT_TERM_BIT(IDPT_TERM_A_SQUARED) |
                                             IDPT_TERM_BIT(IDPT_TERM_B_SQUARED),
                                         .least_height = 235, .schematic_at_any_slope = true},
    .describe = describe,
};
