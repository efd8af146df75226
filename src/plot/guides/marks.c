#include "plot/guides/marks.h"

#include "plot/guides/curve.h"
#include "plot/guides/label.h"

#include <glib/gi18n.h>

#define SMALL_LABEL_SIZE 10.0
#define LEAST_RADIUS 4.5
#define RING_GAP 2.0
#define LINE_WIDTH 1.0
/* Around a label's text, and between labels. */
#define PADDING 3.0
/* Marks within this many radii share a label. */
#define CLOSE 1.5
#define CLOSE_IN_A_CROWD 3.0

/* From here on the sides take a line each, and their digits are grouped. */
enum {
  LONG_SIDE = 1000000
};

char *idpt_plot_name_triangle(const IdptPlot *plot, const IdptStyle *style,
                              const IdptTriangle *triangle, bool with_d)
{
  static const IdptQuantity quantities[] = {IDPT_QUANTITY_A, IDPT_QUANTITY_B, IDPT_QUANTITY_C,
                                            IDPT_QUANTITY_D};
  const uint64_t values[] = {triangle->a, triangle->b, triangle->c, triangle->c - triangle->b};
  const bool long_sides = triangle->c >= LONG_SIDE;
  g_auto(GStrv) texts = g_new0(char *, G_N_ELEMENTS(values) + 1);
  const IdptHidden sides = idpt_hidden_in(plot->hidden, &plot->selected, triangle);
  for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
    const bool hidden = idpt_hidden_given_away_by(sides, quantities[i]);
    texts[i] =
        hidden ? g_strdup("?")
               : idpt_number_format(values[i], long_sides ? idpt_label_long_digits(style->digits)
                                                          : IDPT_DIGITS_PLAIN);
  }
  GString *name = g_string_new(NULL);
  g_string_printf(name, long_sides ? "<i>a</i> = %s\n<i>b</i> = %s\n<i>c</i> = %s" : "(%s, %s, %s)",
                  texts[0], texts[1], texts[2]);
  if (with_d)
    g_string_append_printf(name, "\n<i>d</i> = %s", texts[3]);
  return g_string_free(name, FALSE);
}

double idpt_marks_ring_radius(const IdptStyle *style, double point_size)
{
  return fmax(point_size / 2 + RING_GAP * style->scale, LEAST_RADIUS * style->scale);
}

/* False if the mark is out of view. It goes to the mirror image only when the triangle itself is.
 */
static bool locate(const IdptPlot *plot, const IdptFrame *frame, size_t index, IdptTriangle *t,
                   IdptVec *at)
{
  return idpt_big_triangle_to_small(plot->options.marks->pdata[index], t) &&
         (idpt_frame_locate(frame, t->a, t->b, &at->x, &at->y) ||
          (plot->options.mirror && idpt_frame_locate(frame, t->b, t->a, &at->x, &at->y)));
}

bool idpt_marks_locate(const IdptPlot *plot, const IdptFrame *frame, size_t index, IdptVec *at)
{
  return locate(plot, frame, index, &(IdptTriangle){0}, at);
}

const IdptBigTriangle *idpt_marks_find_out_of_view(const IdptPlot *plot, const IdptFrame *frame)
{
  for (size_t i = 0; plot->options.marks != NULL && i < plot->options.marks->len; i++)
    if (!idpt_marks_locate(plot, frame, i, &(IdptVec){0}))
      return plot->options.marks->pdata[i];
  return NULL;
}

static bool is_labelled(const IdptMarkLabels *labels, const IdptTriangle *triangle)
{
  for (size_t i = 0; i < labels->count; i++)
    for (size_t j = 0; j < labels->groups[i].count; j++)
      if (idpt_triangle_equal(&labels->groups[i].triangles[j], triangle))
        return true;
  return false;
}

static void add_mark(IdptMarkLabels *labels, const IdptTriangle *triangle, IdptVec at, double close)
{
  size_t i = 0;
  for (; i < labels->count; i++) {
    const IdptMarkGroup *group = &labels->groups[i];
    if (idpt_vec_distance(at, labels->callouts[i].point) < close &&
        group->count < IDPT_MOST_SHARING && MAX(triangle->c, group->triangles[0].c) < LONG_SIDE)
      break;
  }
  if (i == labels->count)
    labels->callouts[labels->count++].point = at;
  /* The lines stand as the points do, with the greatest b on top. */
  IdptTriangle *lines = labels->groups[i].triangles;
  size_t line = labels->groups[i].count++;
  for (; line > 0 && lines[line - 1].b < triangle->b; line--)
    lines[line] = lines[line - 1];
  lines[line] = *triangle;
}

static void collect(const IdptPlot *plot, const IdptFrame *frame, double close,
                    IdptMarkLabels *labels)
{
  size_t n_labelled = 0;
  for (size_t i = 0; plot->options.marks != NULL && i < plot->options.marks->len; i++) {
    IdptTriangle triangle;
    IdptVec at;
    if (!locate(plot, frame, i, &triangle, &at) || is_labelled(labels, &triangle))
      continue;
    if (n_labelled++ < IDPT_MOST_LABELLED)
      add_mark(labels, &triangle, at, close);
    else
      labels->unlabelled++;
  }
}

static PangoLayout *new_label(const IdptPlot *plot, const IdptStyle *style,
                              const IdptMarkLabels *labels, size_t index)
{
  const IdptMarkGroup *group = &labels->groups[index];
  g_autoptr(GString) markup = g_string_new(NULL);
  if (group->pin != 0) {
    g_autofree char *d = idpt_number_format(group->pin, style->digits);
    g_autofree char *equation = idpt_curve_format_equation(group->pin, style);
    g_string_printf(markup, "<i>d</i> = %s\n%s", d, equation);
  }
  for (size_t i = 0; i < group->count; i++) {
    g_autofree char *name = idpt_plot_name_triangle(plot, style, &group->triangles[i], false);
    g_string_append_printf(markup, "%s%s", i > 0 ? "\n" : "", name);
  }
  return idpt_text_new(style->font, markup->str, labels->text_size);
}

static IdptRect box_for(PangoLayout *text, const IdptStyle *style)
{
  const IdptSize size = idpt_text_measure(text);
  return (IdptRect){0, 0, size.width + 2 * PADDING * style->scale,
                    size.height + PADDING * style->scale};
}

/* The note on labels left out, and its place: an empty one if the area is too small for it. */
static PangoLayout *new_note(size_t unlabelled, const IdptFrame *frame, const IdptStyle *style,
                             IdptRect *box)
{
  g_autofree char *markup = g_markup_printf_escaped(
      ngettext("No room for %zu label", "No room for %zu labels", unlabelled), unlabelled);
  PangoLayout *text = idpt_text_new(style->font, markup, SMALL_LABEL_SIZE * style->scale);
  const IdptRect area = frame->area;
  *box = box_for(text, style);
  box->x = area.x + area.width - box->width - PADDING * style->scale;
  box->y = area.y + area.height - box->height - PADDING * style->scale;
  if (box->x < area.x || box->y < area.y)
    *box = (IdptRect){0};
  return text;
}

/* Any point of a parabola will do for its label, so this takes the one with the best place beside
 * it. Of equally good ones, it takes the highest. */
static void add_pin(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                    const IdptPlacement *placement, uint64_t d, IdptMarkLabels *labels)
{
  enum {
    N_TRIALS = 8
  };
  const size_t index = labels->count;
  labels->groups[index].pin = d;
  g_autoptr(PangoLayout) text = new_label(plot, style, labels, index);
  IdptCallout *callout = &labels->callouts[index], best = {0};
  double least = INFINITY;
  for (int i = 0; i < N_TRIALS * (1 + plot->options.mirror); i++) {
    *callout = (IdptCallout){.box = box_for(text, style), .shuns_ink = true};
    if (!idpt_curve_locate(frame, d, i >= N_TRIALS, 0.9 - 0.1 * (i % N_TRIALS), &callout->point))
      continue;
    const double cost =
        idpt_callouts_place_last(labels->callouts, index + 1, placement) + 1.5 * (i % N_TRIALS);
    if (cost < least) {
      least = cost;
      best = *callout;
    }
  }
  *callout = best;
  labels->count += isfinite(least) ? 1 : 0;
}

static bool place(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                  const IdptPlacement *placement, IdptMarkLabels *labels)
{
  for (size_t i = 0; i < labels->count; i++) {
    g_autoptr(PangoLayout) text = new_label(plot, style, labels, i);
    labels->callouts[i].box = box_for(text, style);
  }
  for (size_t i = 0; i < plot->options.pins.count; i++)
    add_pin(plot, frame, style, placement, plot->options.pins.d[i], labels);
  return idpt_callouts_place(labels->callouts, labels->count, placement);
}

IdptMarkLabels idpt_marks_arrange(const IdptPlot *plot, const IdptFrame *frame,
                                  const IdptStyle *style, double point_size, const IdptInkMap *ink)
{
  const double radius = idpt_marks_ring_radius(style, point_size), gap = PADDING * style->scale;
  IdptPlacement placement = {frame->area, .radius = radius + gap, .gap = gap, .ink = ink};
  IdptMarkLabels labels = {.text_size = IDPT_LABEL_SIZE * style->scale, .ring_radius = radius};
  collect(plot, frame, CLOSE * radius, &labels);
  if (labels.unlabelled == 0 && place(plot, frame, style, &placement, &labels))
    return labels;

  labels = (IdptMarkLabels){.text_size = SMALL_LABEL_SIZE * style->scale, .ring_radius = radius};
  collect(plot, frame, CLOSE_IN_A_CROWD * radius, &labels);
  g_object_unref(
      new_note(IDPT_MOST_LABELLED + labels.unlabelled, frame, style, &placement.reserved));
  place(plot, frame, style, &placement, &labels);
  for (size_t i = 0; i < labels.count; i++)
    labels.unlabelled += labels.callouts[i].placed ? 0 : MAX(labels.groups[i].count, 1);
  return labels;
}

static void draw_boxed(cairo_t *cr, const IdptStyle *style, PangoLayout *text, IdptRect box,
                       IdptInk ink)
{
  cairo_rectangle(cr, box.x, box.y, box.width, box.height);
  idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
  cairo_fill(cr);
  idpt_style_set_ink(style, cr, ink);
  idpt_text_draw(cr, text, box.x + box.width / 2, box.y + box.height / 2, 0.5, 0.5);
}

static void trace_leader(cairo_t *cr, const IdptCallout *callout, double radius)
{
  const IdptVec joint = idpt_callout_joint(callout);
  const IdptVec along = idpt_vec_between(callout->point, joint);
  const IdptVec start = idpt_vec_move(callout->point, along, radius / hypot(along.x, along.y));
  cairo_move_to(cr, start.x, start.y);
  cairo_line_to(cr, joint.x, joint.y);
}

void idpt_marks_draw_ring(cairo_t *cr, const IdptStyle *style, IdptVec at, double radius)
{
  cairo_new_sub_path(cr);
  cairo_arc(cr, at.x, at.y, radius, 0, 2 * G_PI);
  idpt_stroke_with_halo(cr, style, LINE_WIDTH);
}

void idpt_marks_draw_label(cairo_t *cr, const IdptPlot *plot, const IdptStyle *style,
                           const IdptMarkLabels *labels, size_t index)
{
  const IdptCallout *callout = &labels->callouts[index];
  trace_leader(cr, callout, labels->groups[index].pin != 0 ? 0 : labels->ring_radius);
  if (callout->shuns_ink) { /* its leader may be long, and a halo would wipe out many points */
    if (idpt_plot_greys_out_rest(plot))
      idpt_colour_set_source(cr, idpt_plot_family_colour(plot, style, labels->groups[index].pin),
                             1);
    else
      idpt_style_set_ink(style, cr, IDPT_INK_TEXT);
    cairo_set_line_width(cr, 0.7 * LINE_WIDTH * style->scale);
    cairo_stroke(cr);
  } else {
    idpt_stroke_with_halo(cr, style, LINE_WIDTH);
  }
  g_autoptr(PangoLayout) text = new_label(plot, style, labels, index);
  draw_boxed(cr, style, text, callout->box, IDPT_INK_TEXT);
}

void idpt_marks_draw_note(cairo_t *cr, const IdptFrame *frame, const IdptStyle *style,
                          const IdptMarkLabels *labels)
{
  if (labels->unlabelled == 0)
    return;
  IdptRect box;
  g_autoptr(PangoLayout) note = new_note(labels->unlabelled, frame, style, &box);
  if (box.width > 0)
    draw_boxed(cr, style, note, box, IDPT_INK_MUTED);
}
