#include "figure/chart/chart.h"

#include "base/number-parse.h"

#define MARGIN 10.0

double idpt_chart_get_zoom(IdptSize canvas, IdptSize least, const IdptStyle *style)
{
  return fmin(style->scale, fmin(canvas.width / least.width, canvas.height / least.height));
}

IdptRect idpt_chart_get_room(IdptSize canvas, double zoom)
{
  return (IdptRect){MARGIN, MARGIN, canvas.width / zoom - 2 * MARGIN,
                    canvas.height / zoom - 2 * MARGIN};
}

void idpt_chart_shrink(IdptChart *chart, double factor)
{
  chart->sketch->zoom *= factor;
  chart->room = idpt_chart_get_room(chart->canvas->size, chart->sketch->zoom);
}

void idpt_chart_limit_height(IdptChart *chart, double height)
{
  const double spare = fmax(chart->room.height - height, 0);
  chart->room.y += spare / 2;
  chart->room.height -= spare;
}

IdptSketch *idpt_chart_build(const IdptFigureCanvas *canvas)
{
  g_autoptr(GStringChunk) strings = g_string_chunk_new(4096);
  IdptChart chart = {canvas, idpt_sketch_new(canvas->style->font), .strings = strings};
  idpt_chart_shrink(&chart, idpt_chart_get_zoom(canvas->size, canvas->chart->least, canvas->style));
  canvas->chart->add(&chart);
  return chart.sketch;
}

void idpt_chart_draw(const IdptFigureCanvas *canvas)
{
  g_autoptr(IdptSketch) sketch = idpt_chart_build(canvas);
  idpt_sketch_paint(sketch, canvas->cr, canvas->style, 0);
}

const char *idpt_chart_printf(IdptChart *chart, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return g_string_chunk_insert(chart->strings, text);
}

const char *idpt_chart_number(IdptChart *chart, const mpz_t value, IdptHidden reveals,
                              size_t digits)
{
  if (chart->canvas->options->hidden & reveals)
    return "?";
  g_autofree char *text = idpt_number_shorten(value, chart->canvas->style->digits, digits);
  return g_string_chunk_insert(chart->strings, text);
}

const char *idpt_chart_operand(IdptChart *chart, const mpz_t value, IdptHidden reveals)
{
  g_autofree char *text =
      idpt_number_bracket(idpt_chart_number(chart, value, reveals, IDPT_LABEL_DIGITS));
  return g_string_chunk_insert(chart->strings, text);
}

/* The charts show a multiple by its IDPT, and the grid may show other legs than the selection's.
 * The question is then about those triangles too. */
static IdptHidden get_hidden_in(const IdptChart *chart, const IdptBigTriangle *triangle)
{
  const IdptFigureOptions *options = chart->canvas->options;
  const IdptBigTriangle *selected = chart->canvas->triangle;
  if (options->hidden == 0)
    return 0;
  g_autoptr(IdptBigTriangle) drawn = options->kind == IDPT_FIGURE_GRID && options->legs != NULL
                                         ? idpt_legs_to_triangle(options->legs)
                                         : idpt_big_triangle_new_reduced(selected);
  return idpt_hidden_in_big(options->hidden, selected, triangle) |
         idpt_hidden_in_big(options->hidden, drawn, triangle);
}

/* In plain digits, since the commas between sides could be taken for those between groups. */
const char *idpt_chart_sides(IdptChart *chart, const IdptBigTriangle *triangle, size_t digits)
{
  g_autofree char *text =
      idpt_hidden_format_sides(get_hidden_in(chart, triangle), triangle, digits);
  return g_string_chunk_insert(chart->strings, text);
}

const char *idpt_chart_family(IdptChart *chart, const IdptBigTriangle *triangle, size_t digits)
{
  return idpt_hidden_given_away_by(get_hidden_in(chart, triangle), IDPT_QUANTITY_D)
             ? "?"
             : idpt_chart_number(chart, triangle->d, 0, digits);
}

static void add_line(IdptChart *chart, IdptInk ink, const char *markup, double top)
{
  IdptSketch *sketch = chart->sketch;
  const IdptText *text =
      idpt_sketch_fit_text(sketch, idpt_sketch_text(sketch, "%s", markup), chart->room.width);
  idpt_sketch_add_label(sketch, text, ink,
                        (IdptVec){chart->room.x + chart->room.width / 2, top + IDPT_CHART_LINE / 2},
                        0.5);
  chart->room.height -= IDPT_CHART_LINE;
}

void idpt_chart_add_caption(IdptChart *chart, IdptInk ink, const char *markup)
{
  add_line(chart, ink, markup, chart->room.y - 2);
  chart->room.y += IDPT_CHART_LINE;
}

void idpt_chart_add_bottom_line(IdptChart *chart, IdptInk ink, const char *markup)
{
  add_line(chart, ink, markup, chart->room.y + chart->room.height - IDPT_CHART_LINE + 3);
}

void idpt_chart_add_footnote(IdptChart *chart, const char *markup)
{
  idpt_chart_add_bottom_line(chart, IDPT_INK_MUTED,
                             idpt_chart_printf(chart, "<small>%s</small>", markup));
}

void idpt_chart_note_multiple(IdptChart *chart, const IdptBigTriangle *idpt)
{
  const IdptBigTriangle *triangle = chart->canvas->triangle;

  if (triangle->kind == IDPT_KIND_DPT)
    idpt_chart_add_footnote(
        chart, idpt_chart_printf(chart, "%s = %s × %s",
                                 idpt_chart_sides(chart, triangle, IDPT_LABEL_DIGITS),
                                 idpt_chart_number(chart, triangle->gcd, 0, IDPT_LABEL_DIGITS),
                                 idpt_chart_sides(chart, idpt, IDPT_LABEL_DIGITS)));
}

bool idpt_chart_try_label(IdptChart *chart, const char *markup, IdptInk ink, IdptVec point,
                          IdptVec direction, double gap)
{
  const IdptText *text = idpt_sketch_text(chart->sketch, "%s", markup);
  const IdptVec half = {text->size.width / 2, text->size.height / 2};
  /* The box moves off sideways with a slanting direction, so that its corner faces the point. */
  const IdptVec near = idpt_vec_move(point, direction, gap);
  const IdptVec centre = {near.x + half.x * CLAMP(4 * direction.x, -1, 1),
                          near.y + half.y * CLAMP(2 * direction.y, -1, 1)};
  const IdptRect *room = &chart->room;
  if (centre.x - half.x < room->x || centre.x + half.x > room->x + room->width ||
      centre.y - half.y < room->y || centre.y + half.y > room->y + room->height)
    return false;
  /* A wider box keeps neighbouring labels from reading as one. */
  const IdptText padded = {.size = {text->size.width + 5, text->size.height}};
  if (!idpt_sketch_has_room(chart->sketch,
                            &(IdptLabel){&padded, .centre = centre, .along = {1, 0}}))
    return false;
  idpt_sketch_add_label(chart->sketch, text, ink, centre, 0.5);
  return true;
}

void idpt_chart_add_dot(IdptChart *chart, IdptPen pen, IdptVec centre, double radius)
{
  idpt_sketch_add_arc(chart->sketch, pen, centre, radius, 0, 2 * G_PI);
  pen.width = 0.5;
  idpt_sketch_add_arc(chart->sketch, pen, centre, radius, 0, 2 * G_PI);
}

void idpt_chart_add_ring(IdptChart *chart, IdptInk ink, IdptVec centre, double radius)
{
  idpt_sketch_add_arc(chart->sketch, idpt_pen_stroke(ink, 1.5), centre, radius, 0, 2 * G_PI);
}

void idpt_chart_add_part(IdptChart *chart, IdptPartRole role, IdptPolygon outline, double margin,
                         const char *markup, IdptBigTriangle *triangle)
{
  const double zoom = chart->sketch->zoom;
  for (unsigned i = 0; i < outline.n_points; i++)
    outline.points[i] = idpt_vec_move((IdptVec){0}, outline.points[i], zoom);
  /* A saved view could not be read again with a longer selection. */
  const bool selectable =
      triangle != NULL && (mpz_sizeinbase(triangle->c, 10) <= IDPT_MAX_DIGITS ||
                           idpt_number_count_digits(triangle->c) <= IDPT_MAX_DIGITS);
  idpt_figure_parts_add(chart->canvas->parts,
                        (IdptFigurePart){outline, margin * zoom, g_strdup(markup),
                                         selectable ? idpt_big_triangle_ref(triangle) : NULL,
                                         role});
}

void idpt_chart_add_place(IdptChart *chart, IdptPolygon outline, double margin,
                          IdptBigTriangle *triangle, bool selected)
{
  if (chart->canvas->parts == NULL)
    return;
  const char *markup = idpt_chart_printf(chart, "%s\n<i>d</i> = %s",
                                         idpt_chart_sides(chart, triangle, IDPT_NOTE_DIGITS),
                                         idpt_chart_family(chart, triangle, IDPT_NOTE_DIGITS));
  idpt_chart_add_part(chart, selected ? IDPT_PART_SELECTION : IDPT_PART_PLACE, outline, margin,
                      markup, triangle);
}
