/* Filling a sketch, and painting it. Text is shaped once at its natural size and scaled with the
 * rest, so what was measured is what is painted at any zoom. */
#include "figure/sketch/sketch.h"

#include "figure/sketch/radical.h"

/* The height of a line, in heights of its type, that figures leave room for. */
#define LINE_HEIGHT 1.17

static void free_text(void *data)
{
  IdptText *text = data;
  g_object_unref(text->layout);
  g_free(text);
}

IdptSketch *idpt_sketch_new(const char *font)
{
  IdptSketch *sketch = g_new0(IdptSketch, 1);
  sketch->elements = g_array_new(FALSE, FALSE, sizeof(IdptSketchElement));
  sketch->labels = g_array_new(FALSE, FALSE, sizeof(IdptLabel));
  sketch->parts = g_array_new(FALSE, FALSE, sizeof(IdptSketchPart));
  sketch->texts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_text);
  sketch->font = font;
  sketch->zoom = 1;
  return sketch;
}

void idpt_sketch_free(IdptSketch *sketch)
{
  g_array_unref(sketch->elements);
  g_array_unref(sketch->labels);
  g_array_unref(sketch->parts);
  g_hash_table_unref(sketch->texts);
  g_free(sketch);
}

void idpt_sketch_clear(IdptSketch *sketch)
{
  g_array_set_size(sketch->elements, 0);
  g_array_set_size(sketch->labels, 0);
  g_array_set_size(sketch->parts, 0);
  sketch->step = 0;
}

static void add_element(IdptSketch *sketch, IdptSketchElement element)
{
  element.step = sketch->step;
  g_array_append_val(sketch->elements, element);
}

void idpt_sketch_add_line(IdptSketch *sketch, IdptPen pen, IdptVec from, IdptVec to)
{
  idpt_sketch_add_polygon(sketch, pen, (IdptPolygon){2, {from, to}});
}

void idpt_sketch_add_polygon(IdptSketch *sketch, IdptPen pen, IdptPolygon polygon)
{
  add_element(sketch, (IdptSketchElement){IDPT_ELEMENT_POLYGON, pen, .path = polygon});
}

void idpt_sketch_add_arc(IdptSketch *sketch, IdptPen pen, IdptVec centre, double radius,
                         double from_angle, double to_angle)
{
  add_element(sketch,
              (IdptSketchElement){IDPT_ELEMENT_ARC, pen, .path = {1, {centre}}, .radius = radius,
                                  .from_angle = from_angle, .to_angle = to_angle});
}

void idpt_sketch_add_dot(IdptSketch *sketch, IdptInk ink, IdptVec centre, double radius)
{
  idpt_sketch_add_arc(sketch, idpt_pen_fill(ink, 1), centre, radius, 0, 2 * G_PI);
}

void idpt_sketch_add_grid(IdptSketch *sketch, IdptPen pen, IdptPolygon square, unsigned cells)
{
  pen.behind_labels = true;
  add_element(sketch, (IdptSketchElement){IDPT_ELEMENT_GRID, pen, .path = square, .cells = cells});
}

void idpt_sketch_add_part(IdptSketch *sketch, IdptTerm term, IdptPolygon outline)
{
  g_array_append_vals(sketch->parts, &(IdptSketchPart){term, sketch->step, outline}, 1);
}

/* Some fonts ask for much taller lines than their letters need. That spare height is taken out from
 * between the lines, and from above and below alike, so a label is centred as before. */
static IdptSize measure_closely(PangoLayout *layout)
{
  g_autoptr(PangoLayout) plain = pango_layout_copy(layout);
  pango_layout_set_attributes(plain, NULL);
  pango_layout_set_text(plain, "x", -1);
  const double kept = fmin(LINE_HEIGHT * IDPT_TEXT_SIZE / idpt_text_measure(plain).height, 1);
  const double spare =
      (1 - kept) * idpt_text_measure(layout).height / pango_layout_get_line_count(layout);
  if (pango_layout_get_line_count(layout) > 1)
    pango_layout_set_spacing(layout, -pango_units_from_double(spare));
  const IdptSize size = idpt_text_measure(layout);
  return (IdptSize){size.width, size.height - spare};
}

const IdptText *idpt_sketch_text(IdptSketch *sketch, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *markup = g_strdup_vprintf(format, arguments);
  va_end(arguments);

  IdptText *text = g_hash_table_lookup(sketch->texts, markup);
  if (text != NULL)
    return text;
  text = g_new(IdptText, 1);
  text->markup = markup;
  g_autofree char *shaped = idpt_radicals_make_room(markup);
  text->layout = idpt_text_new(sketch->font, shaped, IDPT_TEXT_SIZE);
  pango_layout_set_alignment(text->layout, PANGO_ALIGN_CENTER);
  text->size = measure_closely(text->layout);
  g_hash_table_insert(sketch->texts, g_steal_pointer(&markup), text);
  return text;
}

const IdptText *idpt_sketch_fit_text(IdptSketch *sketch, const IdptText *text, double width)
{
  if (text->size.width <= width)
    return text;
  const int percent = (int)fmax(100 * width / text->size.width - 1, 1);
  return idpt_sketch_text(sketch, "<span size='%d%%'>%s</span>", percent, text->markup);
}

void idpt_sketch_add_label(IdptSketch *sketch, const IdptText *text, IdptInk ink, IdptVec at,
                           double x_align)
{
  at.x += (0.5 - x_align) * text->size.width;
  idpt_sketch_add_turned_label(sketch, text, ink, at, (IdptVec){1, 0});
}

void idpt_sketch_add_turned_label(IdptSketch *sketch, const IdptText *text, IdptInk ink,
                                  IdptVec centre, IdptVec along)
{
  const IdptLabel label = {text, ink, sketch->step, centre, along};
  g_array_append_val(sketch->labels, label);
}

/* A box of this size, with the label's centre and direction. */
static IdptPolygon box_around(const IdptLabel *label, IdptSize size)
{
  static const IdptVec signs[4] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
  const IdptVec down = {-label->along.y, label->along.x};
  IdptPolygon box = {.n_points = 4};
  for (int i = 0; i < 4; i++) {
    const IdptVec end = idpt_vec_move(label->centre, label->along, signs[i].x * size.width / 2);
    box.points[i] = idpt_vec_move(end, down, signs[i].y * size.height / 2);
  }
  return box;
}

IdptPolygon idpt_label_get_box(const IdptLabel *label)
{
  return box_around(label, label->text->size);
}

static void trace(cairo_t *cr, IdptPolygon polygon)
{
  cairo_new_sub_path(cr);
  for (unsigned i = 0; i < polygon.n_points; i++)
    cairo_line_to(cr, polygon.points[i].x, polygon.points[i].y);
  if (polygon.n_points > 2)
    cairo_close_path(cr);
}

/* Keeps elements out of the labels. Painting the background over them would not do, since the
 * background may be transparent. */
static void clip_out_labels(const IdptSketch *sketch, cairo_t *cr)
{
  double left, top, right, bottom;
  cairo_clip_extents(cr, &left, &top, &right, &bottom);
  cairo_rectangle(cr, left, top, right - left, bottom - top);
  for (unsigned i = 0; i < sketch->labels->len; i++) {
    const IdptLabel *label = &g_array_index(sketch->labels, IdptLabel, i);
    const IdptSize size = label->text->size;
    trace(cr, box_around(label, (IdptSize){size.width + 6, size.height + 2}));
  }
  cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_clip(cr);
}

static void trace_grid(cairo_t *cr, const IdptSketchElement *grid)
{
  const IdptVec *corners = grid->path.points;
  const IdptVec sides[2] = {idpt_vec_between(corners[0], corners[1]),
                            idpt_vec_between(corners[0], corners[3])};
  for (int side = 0; side < 2; side++)
    for (unsigned i = 1; i < grid->cells; i++) {
      const IdptVec from = idpt_vec_move(corners[0], sides[side], (double)i / grid->cells);
      trace(cr, (IdptPolygon){2, {from, idpt_vec_move(from, sides[1 - side], 1)}});
    }
}

static void paint_element(cairo_t *cr, const IdptStyle *style, const IdptSketchElement *element)
{
  const IdptPen *pen = &element->pen;
  cairo_save(cr);
  if (element->kind == IDPT_ELEMENT_ARC) {
    const IdptVec centre = element->path.points[0];
    cairo_arc(cr, centre.x, centre.y, element->radius, element->from_angle, element->to_angle);
  } else if (element->kind == IDPT_ELEMENT_GRID) {

    trace_grid(cr, element);
  } else {
    trace(cr, element->path);
  }

  /* High contrast thickens solid lines only: heavier grids and guides would hide the figure. */
  const bool stronger = style->high_contrast && pen->opacity == 1;
  idpt_colour_set_source(cr, pen->colour ?: idpt_style_colour(style, pen->ink), pen->opacity);
  cairo_set_line_width(cr, stronger ? pen->width + 0.4 : pen->width);
  if (pen->dashed)
    cairo_set_dash(cr, (double[]){3.5, 3.5}, 2, 0);
  if (pen->width > 0)
    cairo_stroke(cr);
  else
    cairo_fill(cr);
  cairo_restore(cr);
}

static void paint_label(cairo_t *cr, const IdptStyle *style, const IdptLabel *label)
{
  cairo_save(cr);
  idpt_style_set_ink(style, cr, label->ink);
  cairo_translate(cr, label->centre.x, label->centre.y);
  cairo_rotate(cr, atan2(label->along.y, label->along.x));
  idpt_text_draw(cr, label->text->layout, 0, 0, 0.5, 0.5);
  idpt_radicals_draw(cr, label->text->layout);
  cairo_restore(cr);
}

void idpt_sketch_paint(const IdptSketch *sketch, cairo_t *cr, const IdptStyle *style,
                       unsigned last_step)
{
  cairo_save(cr);
  cairo_new_path(cr);
  cairo_scale(cr, sketch->zoom, sketch->zoom);
  cairo_translate(cr, sketch->shift.x, sketch->shift.y);
  cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  for (unsigned i = 0; i < sketch->elements->len;) {
    /* A run of elements shares one clip, which keeps a vector file small. */
    const IdptSketchElement *elements = (const IdptSketchElement *)sketch->elements->data;
    const bool behind = elements[i].pen.behind_labels;
    cairo_save(cr);
    if (behind)
      clip_out_labels(sketch, cr);
    for (; i < sketch->elements->len && elements[i].pen.behind_labels == behind; i++)
      if (elements[i].step <= last_step)
        paint_element(cr, style, &elements[i]);
    cairo_restore(cr);
  }
  for (unsigned i = 0; i < sketch->labels->len; i++) {
    const IdptLabel *label = &g_array_index(sketch->labels, IdptLabel, i);
    if (label->step <= last_step)
      paint_label(cr, style, label);
  }
  cairo_restore(cr);
}
