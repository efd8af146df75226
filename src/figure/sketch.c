/* Filling a sketch, and painting it. Text is shaped once at its natural size and scaled with the
 * rest, so what was measured is what is painted at any zoom. */
#include "figure/sketch.h"

static void free_words(void *data)
{
  IdptWords *words = data;
  g_object_unref(words->layout);
  g_free(words);
}

IdptSketch *idpt_sketch_new(void)
{
  IdptSketch *sketch = g_new0(IdptSketch, 1);
  sketch->marks = g_array_new(FALSE, FALSE, sizeof(IdptMark));
  sketch->labels = g_array_new(FALSE, FALSE, sizeof(IdptLabel));
  sketch->words = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_words);
  sketch->zoom = 1;
  return sketch;
}

void idpt_sketch_free(IdptSketch *sketch)
{
  g_array_unref(sketch->marks);
  g_array_unref(sketch->labels);
  g_hash_table_unref(sketch->words);
  g_free(sketch);
}

void idpt_sketch_clear(IdptSketch *sketch)
{
  g_array_set_size(sketch->marks, 0);
  g_array_set_size(sketch->labels, 0);
  sketch->step = 0;
}

static IdptMark *add_mark(IdptSketch *sketch, IdptMarkShape shape, IdptPen pen,
                          const IdptVec *points, unsigned n_points)
{
  IdptMark mark = {.shape = shape, .pen = pen, .step = sketch->step, .n_points = n_points};
  g_assert(n_points <= IDPT_MARK_POINTS);
  memcpy(mark.points, points, n_points * sizeof *points);
  g_array_append_val(sketch->marks, mark);
  return &g_array_index(sketch->marks, IdptMark, sketch->marks->len - 1);
}

void idpt_sketch_add_line(IdptSketch *sketch, IdptPen pen, IdptVec from, IdptVec to)
{
  add_mark(sketch, IDPT_MARK_LINE, pen, (IdptVec[]){from, to}, 2);
}

void idpt_sketch_add_polygon(IdptSketch *sketch, IdptPen pen, const IdptVec *points,
                             unsigned n_points)
{
  add_mark(sketch, IDPT_MARK_POLYGON, pen, points, n_points);
}

void idpt_sketch_add_arc(IdptSketch *sketch, IdptPen pen, IdptVec centre, double radius,
                         double from_angle, double to_angle)
{
  IdptMark *mark = add_mark(sketch, IDPT_MARK_ARC, pen, &centre, 1);
  mark->radius = radius;
  mark->from_angle = from_angle;
  mark->to_angle = to_angle;
}

void idpt_sketch_add_dot(IdptSketch *sketch, IdptInk ink, IdptVec centre, double radius)
{
  idpt_sketch_add_arc(sketch, (IdptPen){.ink = ink, .opacity = 1}, centre, radius, 0, 2 * G_PI);
}

void idpt_sketch_add_grid(IdptSketch *sketch, IdptPen pen, const IdptVec corners[4], unsigned cells)
{
  add_mark(sketch, IDPT_MARK_GRID, pen, corners, 4)->cells = cells;
}

const IdptWords *idpt_sketch_words(IdptSketch *sketch, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *markup = g_strdup_vprintf(format, arguments);
  va_end(arguments);

  IdptWords *words = g_hash_table_lookup(sketch->words, markup);
  if (words != NULL)
    return words;
  words = g_new(IdptWords, 1);
  words->markup = markup;
  words->layout = idpt_text_new(markup, IDPT_TEXT_SIZE);
  pango_layout_set_alignment(words->layout, PANGO_ALIGN_CENTER);
  words->size = idpt_text_measure(words->layout);
  g_hash_table_insert(sketch->words, g_steal_pointer(&markup), words);
  return words;
}

void idpt_sketch_add_label(IdptSketch *sketch, const IdptWords *words, IdptInk ink, IdptVec at,
                           double x_align)
{
  at.x += (0.5 - x_align) * words->size.width;
  idpt_sketch_add_turned_label(sketch, words, ink, at, (IdptVec){1, 0});
}

void idpt_sketch_add_turned_label(IdptSketch *sketch, const IdptWords *words, IdptInk ink,
                                  IdptVec centre, IdptVec along)
{
  const IdptLabel label = {words, ink, sketch->step, centre, along};
  g_array_append_val(sketch->labels, label);
}

void idpt_label_get_corners(const IdptLabel *label, IdptVec corners[4])
{
  static const IdptVec signs[4] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
  const IdptVec down = {-label->along.y, label->along.x};
  const IdptSize size = label->words->size;
  for (int i = 0; i < 4; i++) {
    const IdptVec end = idpt_vec_move(label->centre, label->along, signs[i].x * size.width / 2);
    corners[i] = idpt_vec_move(end, down, signs[i].y * size.height / 2);
  }
}

static void trace(cairo_t *cr, const IdptVec *points, unsigned n_points)
{
  cairo_new_sub_path(cr);
  for (unsigned i = 0; i < n_points; i++)
    cairo_line_to(cr, points[i].x, points[i].y);
  if (n_points > 2)
    cairo_close_path(cr);
}

/* A clip, since there may be no paper to paint over the grid with. */
static void clip_out_labels(const IdptSketch *sketch, cairo_t *cr, const IdptMark *grid)
{
  trace(cr, grid->points, grid->n_points);
  for (unsigned i = 0; i < sketch->labels->len; i++) {
    IdptLabel label = g_array_index(sketch->labels, IdptLabel, i);
    const IdptWords padded = {.size = {label.words->size.width + 6, label.words->size.height + 2}};
    IdptVec corners[4];
    label.words = &padded;
    idpt_label_get_corners(&label, corners);
    trace(cr, corners, 4);
  }
  cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_clip(cr);
}

static void trace_grid(cairo_t *cr, const IdptMark *grid)
{
  const IdptVec sides[2] = {idpt_vec_between(grid->points[0], grid->points[1]),
                            idpt_vec_between(grid->points[0], grid->points[3])};
  for (int side = 0; side < 2; side++)
    for (unsigned i = 1; i < grid->cells; i++) {
      const IdptVec from = idpt_vec_move(grid->points[0], sides[side], (double)i / grid->cells);
      trace(cr, (IdptVec[]){from, idpt_vec_move(from, sides[1 - side], 1)}, 2);
    }
}

static void paint_mark(const IdptSketch *sketch, cairo_t *cr, const IdptStyle *style,
                       const IdptMark *mark)
{
  const IdptPen *pen = &mark->pen;
  cairo_save(cr);
  if (mark->shape == IDPT_MARK_ARC) {
    cairo_arc(cr, mark->points[0].x, mark->points[0].y, mark->radius, mark->from_angle,
              mark->to_angle);
  } else if (mark->shape == IDPT_MARK_GRID) {
    clip_out_labels(sketch, cr, mark);
    trace_grid(cr, mark);
  } else {
    trace(cr, mark->points, mark->n_points);
  }

  /* Grids and other faint lines stay faint, or they would drown what they serve. */
  const bool stronger = style->high_contrast && pen->opacity == 1;
  idpt_colour_set_source(cr, idpt_style_colour(style, pen->ink), pen->opacity);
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
  cairo_translate(cr, label->centre.x, label->centre.y);
  cairo_rotate(cr, atan2(label->along.y, label->along.x));
  idpt_style_set_ink(style, cr, label->ink);
  idpt_text_draw(cr, label->words->layout, 0, 0, 0.5, 0.5);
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
  for (unsigned i = 0; i < sketch->marks->len; i++) {
    const IdptMark *mark = &g_array_index(sketch->marks, IdptMark, i);
    if (mark->step <= last_step)
      paint_mark(sketch, cr, style, mark);
  }
  for (unsigned i = 0; i < sketch->labels->len; i++) {
    const IdptLabel *label = &g_array_index(sketch->labels, IdptLabel, i);
    if (label->step <= last_step)
      paint_label(cr, style, label);
  }
  cairo_restore(cr);
}
