/* Theorem 5 as a lattice: the families across and r up, around the selection. A place holds an IDPT
 * unless r is too small ([C5r](1)) or shares a prime with d ([C5r](3)). */
#include "explain/big-theorem5.h"
#include "figure/chart/family-colours.h"

#include <glib/gi18n.h>

#define LEAST_WIDTH 27.0 /* of a place */
#define LEAST_HEIGHT 19.0
#define AXIS_HEIGHT 22.0
enum {
  MOST_LINES = 18, /* of columns, and of rows */
  /* Each place costs a gcd, so numbers of more bits than this get fewer places. */
  LONG_BITS = 2000,
  MOST_LONG_LINES = 5,
};

/* The values along one axis. */
typedef struct {
  mpz_t values[MOST_LINES];
  unsigned length, selected;
} Axis;

typedef struct {
  IdptChart *chart;
  Axis d, r;
  GPtrArray *families; /* the values of d, for their colours */
  IdptRect area;
  IdptSize cell;
} Lattice;

/* Makes `value` the one before or after it on an axis; 0 before the first. */
typedef void (*Step)(mpz_t value, bool forward);

static void step_d(mpz_t d, bool forward)
{
  IDPT_BIG(below);
  IDPT_BIG(above);
  idpt_big_neighbour_families(d, below, above);
  mpz_set(d, forward ? above : below);
}

static void step_r(mpz_t r, bool forward)
{
  (forward ? mpz_add_ui : mpz_sub_ui)(r, r, 1);
}

/* As many values as there is room for, with the selected one as near to the middle as it can be. */
static void fill_axis(Axis *axis, const mpz_t selected, Step step, double room, unsigned most)
{
  IDPT_BIG(value);
  mpz_set(value, selected);
  axis->length = (unsigned)CLAMP(room, 3, most);
  for (axis->selected = 0; axis->selected < axis->length / 2 && mpz_cmp_ui(value, 1) > 0;
       axis->selected++)
    step(value, false);
  for (unsigned i = 0; i < axis->length; i++, step(value, true))
    mpz_init_set(axis->values[i], value);
}

static void clear_axis(Axis *axis)
{
  for (unsigned i = 0; i < axis->length; i++)
    mpz_clear(axis->values[i]);
}

static IdptRect get_cell(const Lattice *lattice, unsigned column, unsigned row)
{
  const IdptRect area = lattice->area;
  const IdptSize cell = lattice->cell;
  return (IdptRect){area.x + column * cell.width, area.y + area.height - (row + 1) * cell.height,
                    cell.width, cell.height};
}

/* d and r together give every side away. */
static const char *write_value(IdptChart *chart, const mpz_t value, size_t digits)
{
  return idpt_chart_number(chart, value, IDPT_HIDE_ANY, digits);
}

static void add_cross(IdptSketch *sketch, IdptVec at)
{
  for (int slope = -1; slope <= 1; slope += 2)
    idpt_sketch_add_line(sketch, idpt_pen_stroke(IDPT_INK_MUTED, 0.9),
                         idpt_vec_move(at, (IdptVec){1, slope}, -3),
                         idpt_vec_move(at, (IdptVec){1, slope}, 3));
}

static void add_rejected(const Lattice *lattice, IdptRect cell, const mpz_t d, const mpz_t r,
                         const char *why)
{
  IdptChart *chart = lattice->chart;
  idpt_chart_add_part(chart, IDPT_PART_PLACE, idpt_rect_to_polygon(cell), 0,
                      idpt_chart_printf(chart, "<i>d</i> = %s, <i>r</i> = %s\n%s",
                                        write_value(chart, d, IDPT_NOTE_DIGITS),
                                        write_value(chart, r, IDPT_NOTE_DIGITS), why),
                      NULL);
}

static void add_member(const Lattice *lattice, unsigned column, unsigned row)
{
  IdptChart *chart = lattice->chart;
  const IdptRect cell = get_cell(lattice, column, row);
  const double radius = fmin(0.27 * fmin(cell.width, cell.height), 7);
  const bool selected = column == lattice->d.selected && row == lattice->r.selected;
  const IdptPen pen = {
      IDPT_INK_TEXT, .opacity = 1,
      .colour = idpt_chart_family_colour(chart, lattice->families, lattice->d.values[column])};
  idpt_sketch_add_arc(chart->sketch, pen, idpt_rect_centre(cell), radius, 0, 2 * G_PI);
  if (selected)
    idpt_chart_add_ring(chart, IDPT_INK_TEXT, idpt_rect_centre(cell), radius + 3.5);
  IDPT_BIG(n);
  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  idpt_big_sides(lattice->d.values[column], lattice->r.values[row], n, a, b, c);
  g_autoptr(IdptBigTriangle) triangle = idpt_big_triangle_new(a, b, c);
  idpt_chart_add_place(chart, idpt_rect_to_polygon(cell), 0, triangle, selected);
}

static void add_column(const Lattice *lattice, unsigned column)
{
  IdptChart *chart = lattice->chart;
  const mpz_srcptr d = lattice->d.values[column];
  IDPT_BIG(r_min);
  IDPT_BIG(common);
  idpt_big_r_min(d, r_min);
  for (unsigned row = 0; row < lattice->r.length; row++) {
    const mpz_srcptr r = lattice->r.values[row];
    const IdptRect cell = get_cell(lattice, column, row);
    mpz_gcd(common, d, r);
    if (mpz_cmp(r, r_min) < 0) {
      /* The overlap leaves no seam between neighbours. */
      idpt_sketch_add_polygon(chart->sketch, idpt_pen_fill(IDPT_INK_GRID, 1),
                              idpt_rect_to_polygon(idpt_rect_grow(cell, 0.4)));
      add_rejected(lattice, cell, d, r,
                   _("<i>r</i> is too small: <i>a</i> would be longer than <i>b</i>"));
    } else if (mpz_cmp_ui(common, 1) > 0) {
      add_cross(chart->sketch, idpt_rect_centre(cell));
      add_rejected(lattice, cell, d, r,
                   idpt_chart_printf(chart, _("Both are divisible by %s"),
                                     write_value(chart, common, IDPT_NOTE_DIGITS)));
    } else {
      add_member(lattice, column, row);
    }
  }
}

/* From the selected value outwards, as many as fit. */
static void label_axis(const Lattice *lattice, const Axis *axis)
{
  IdptChart *chart = lattice->chart;
  const IdptRect area = lattice->area;
  const bool across = axis == &lattice->d;
  for (int k = 0; k < 2 * MOST_LINES; k++) {
    const int i = (int)axis->selected + (k % 2 ? -(k + 1) / 2 : k / 2);
    if (i < 0 || i >= (int)axis->length || (k > 0 && chart->canvas->options->hidden != 0))
      continue;
    const IdptVec centre = idpt_rect_centre(get_cell(lattice, (unsigned)i, (unsigned)i));
    const char *markup =
        idpt_chart_printf(chart, k == 0 ? "<small><b>%s</b></small>" : "<small>%s</small>",
                          write_value(chart, axis->values[i], IDPT_LABEL_DIGITS));
    idpt_chart_try_label(chart, markup, k == 0 ? IDPT_INK_TEXT : IDPT_INK_MUTED,
                         across ? (IdptVec){centre.x, area.y + area.height}
                                : (IdptVec){area.x, centre.y},
                         across ? (IdptVec){0, 1} : (IdptVec){-1, 0}, across ? 3 : 5);
  }
}

/* Why a place is empty: each reason after its sign. */
static void add_key(IdptChart *chart)
{
  const char *key = idpt_chart_printf(chart, "\u2003\u2002<i>a</i> > <i>b</i>\u2003\u2003× %s",
                                      _("<i>r</i> shares a prime with <i>d</i>"));
  idpt_chart_add_footnote(chart, key);
  const GArray *labels = chart->sketch->labels;
  const IdptLabel *label = &g_array_index(labels, IdptLabel, labels->len - 1);
  const IdptSize size = label->text->size;
  const double side = 0.85 * size.height;
  idpt_sketch_add_polygon(chart->sketch, idpt_pen_fill(IDPT_INK_GRID, 1),
                          idpt_rect_to_polygon((IdptRect){label->centre.x - size.width / 2,
                                                          label->centre.y - side / 2, side, side}));
}

static void add_lattice(IdptChart *chart)
{
  g_autoptr(IdptBigTriangle) idpt = idpt_big_triangle_new_reduced(chart->canvas->triangle);
  idpt_chart_note_multiple(chart, idpt);
  idpt_chart_add_caption(chart, IDPT_INK_TEXT,
                         idpt_chart_printf(chart, "<i>d</i> = %s, <i>r</i> = %s  →  %s",
                                           write_value(chart, idpt->d, IDPT_LABEL_DIGITS),
                                           write_value(chart, idpt->r, IDPT_LABEL_DIGITS),
                                           idpt_chart_sides(chart, idpt, IDPT_LABEL_DIGITS)));
  add_key(chart);

  IdptSketch *sketch = chart->sketch;
  const IdptRect room = chart->room;
  const unsigned most = mpz_sizeinbase(idpt->c, 2) > LONG_BITS ? MOST_LONG_LINES : MOST_LINES;
  Lattice lattice = {.chart = chart};
  const double height = room.height - AXIS_HEIGHT - 4;
  fill_axis(&lattice.r, idpt->r, step_r, height / LEAST_HEIGHT, most);
  const double left =
      24 + idpt_sketch_text(
               sketch, "<small><b>%s</b></small>",
               write_value(chart, lattice.r.values[lattice.r.length - 1], IDPT_LABEL_DIGITS))
               ->size.width;
  const IdptRect area = lattice.area =
      (IdptRect){room.x + left, room.y + 4, room.width - left - 14, height};
  const double label = idpt_sketch_text(sketch, "<small>%s00</small>",
                                        write_value(chart, idpt->d, IDPT_LABEL_DIGITS))
                           ->size.width;
  fill_axis(&lattice.d, idpt->d, step_d, area.width / CLAMP(label, LEAST_WIDTH, 1.5 * LEAST_WIDTH),
            most);
  lattice.cell = (IdptSize){area.width / lattice.d.length, area.height / lattice.r.length};

  g_autoptr(GPtrArray) families = lattice.families = g_ptr_array_new();
  for (unsigned column = 0; column < lattice.d.length; column++)
    g_ptr_array_add(families, lattice.d.values[column]);
  for (unsigned column = 0; column < lattice.d.length; column++)
    add_column(&lattice, column);
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_MUTED, 0.7), idpt_rect_to_polygon(area));
  idpt_sketch_add_label(sketch, idpt_sketch_text(sketch, "<i>r</i>"), IDPT_INK_TEXT,
                        (IdptVec){room.x + 2, area.y + area.height / 2}, 0);
  idpt_sketch_add_label(sketch, idpt_sketch_text(sketch, "<i>d</i>"), IDPT_INK_TEXT,
                        (IdptVec){room.x + room.width, area.y + area.height + 10}, 1);
  label_axis(&lattice, &lattice.d);
  label_axis(&lattice, &lattice.r);
  clear_axis(&lattice.d);
  clear_axis(&lattice.r);
}

static char *describe(const IdptFigureValues *values)
{
  g_autoptr(IdptBigTriangle) idpt = idpt_big_triangle_new_reduced(values->triangle);
  g_autofree char *d = idpt_figure_values_say(values, idpt->d, IDPT_HIDE_ANY);
  g_autofree char *r = idpt_figure_values_say(values, idpt->r, IDPT_HIDE_ANY);
  return g_strdup_printf(
      _("Its IDPT stands at d = %s and r = %s in a lattice with the families across and r up. "
        "A place is empty if r is too small or shares a prime with d."),
      d, r);
}

const IdptFigureClass idpt_figure_lattice = {
    .name = "lattice",
    .title = N_("Lattice of Families"),
    .tooltip = N_("Which d and r give an IDPT, and why others do not"),
    .draw = idpt_chart_draw,
    .chart = &(const IdptChartClass){add_lattice, {260, 210}},
    .describe = describe,
    .colours_families = true,
};
