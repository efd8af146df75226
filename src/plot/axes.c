/* The axes' lines lie just outside the area, so that they hide no point. */
#include "plot/axes.h"

#include "plot/frame.h"
#include "plot/label.h"

#include <math.h>

/* From the top of the area to the middle of the heading. */
#define HEADING_RISE 17.0
#define GRID_ALPHA 0.18

IdptMargins idpt_axes_margins(const IdptStyle *style)
{
  const double scale = style->scale;
  return (IdptMargins){
      .left = ceil((IDPT_PADDING / 2 + IDPT_LABEL_WIDTH + IDPT_LABEL_GAP) * scale),
      .top = ceil((IDPT_PADDING / 2 + IDPT_LINE_HEIGHT / 2 + HEADING_RISE) * scale),
      .right = ceil((IDPT_LABEL_WIDTH / 2 + 2) * scale),
      .bottom = ceil((IDPT_LABEL_GAP + 2 * IDPT_LINE_HEIGHT + IDPT_PADDING / 2) * scale),
  };
}

double idpt_axes_heading(const IdptFrame *frame, const IdptStyle *style)
{
  return frame->area.y - HEADING_RISE * style->scale;
}

void idpt_axes_choose(IdptAxes *axes, const IdptFrame *frame, const IdptStyle *style)
{
  const IdptRect area = frame->area;
  const IdptTickAxis a = {frame->view.a, frame->log, area.width / style->scale, true,
                          style->digits};
  const IdptTickAxis b = {frame->view.b, frame->log, area.height / style->scale, false,
                          style->digits};
  idpt_ticks_choose(&a, &axes->a);
  idpt_ticks_choose(&b, &axes->b);
}

static bool is_major(const IdptTick *tick)
{
  return tick->label[0] != '\0';
}

void idpt_axes_draw_grid(cairo_t *cr, const IdptAxes *axes, const IdptFrame *frame,
                         const IdptStyle *style)
{
  const IdptRect area = frame->area;
  const double rule = idpt_rule_width(style);
  for (const IdptTick *tick = axes->a.ticks; tick < axes->a.ticks + axes->a.count; tick++)
    if (is_major(tick))
      cairo_rectangle(cr, idpt_rule_edge(style, idpt_frame_x(frame, tick->place)), area.y, rule,
                      area.height);
  for (const IdptTick *tick = axes->b.ticks; tick < axes->b.ticks + axes->b.count; tick++)
    if (is_major(tick))
      cairo_rectangle(cr, area.x, idpt_rule_edge(style, idpt_frame_y(frame, tick->place)),
                      area.width, rule);
  /* On a ground that is not ours, only a translucent grid is sure to be faint. */
  if (style->transparent)
    idpt_colour_set_source(cr, idpt_style_colour(style, IDPT_INK_MUTED), GRID_ALPHA);
  else
    idpt_style_set_ink(style, cr, IDPT_INK_GRID);
  cairo_fill(cr);
}

static double tick_length(const IdptTick *tick, const IdptStyle *style)
{
  return idpt_rule_width(style) +
         round(IDPT_TICK_LENGTH * style->scale * (is_major(tick) ? 1 : 0.5));
}

static void draw_lines(cairo_t *cr, const IdptAxes *axes, const IdptFrame *frame,
                       const IdptStyle *style)
{
  const IdptRect area = frame->area;
  const double rule = idpt_rule_width(style), bottom = area.y + area.height;
  cairo_rectangle(cr, area.x - rule, area.y, rule, area.height);
  cairo_rectangle(cr, area.x - rule, bottom, area.width + rule, rule);
  for (const IdptTick *tick = axes->a.ticks; tick < axes->a.ticks + axes->a.count; tick++)
    cairo_rectangle(cr, idpt_rule_edge(style, idpt_frame_x(frame, tick->place)), bottom, rule,
                    tick_length(tick, style));
  for (const IdptTick *tick = axes->b.ticks; tick < axes->b.ticks + axes->b.count; tick++)
    cairo_rectangle(cr, area.x - tick_length(tick, style),
                    idpt_rule_edge(style, idpt_frame_y(frame, tick->place)),
                    tick_length(tick, style), rule);
  idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
  cairo_fill(cr);
}

static void draw_labels(cairo_t *cr, const IdptAxes *axes, const IdptFrame *frame,
                        const IdptStyle *style)
{
  const double gap = IDPT_LABEL_GAP * style->scale;
  IdptPlotLabel label = {.size = IDPT_LABEL_SIZE,
                         .ink = IDPT_INK_MUTED,
                         .y = frame->area.y + frame->area.height + gap,
                         .x_align = 0.5,
                         .room = IDPT_LABEL_WIDTH * style->scale};
  for (const IdptTick *tick = axes->a.ticks; tick < axes->a.ticks + axes->a.count; tick++) {
    label.markup = tick->label;
    label.x = idpt_frame_x(frame, tick->place);
    if (is_major(tick))
      idpt_label_draw(cr, style, &label);
  }

  label.x = frame->area.x - gap;
  label.x_align = 1;
  label.y_align = 0.5;
  for (const IdptTick *tick = axes->b.ticks; tick < axes->b.ticks + axes->b.count; tick++) {
    label.markup = tick->label;
    label.y = idpt_frame_y(frame, tick->place);
    if (is_major(tick))
      idpt_label_draw(cr, style, &label);
  }
}

static void draw_title(cairo_t *cr, const IdptStyle *style, IdptPlotLabel label, double centre,
                       double end)
{
  /* Centred where it fits, and otherwise pushed along from the canvas's edge. */
  const double start = IDPT_PADDING * style->scale;
  const double width = idpt_label_width(style, label.markup, IDPT_TITLE_SIZE);
  label.size = IDPT_TITLE_SIZE;
  label.ink = IDPT_INK_TEXT;
  label.x = fmax(start, fmin(centre - width / 2, end - width));
  label.y_align = 0.5;
  label.room = end - start;
  idpt_label_draw(cr, style, &label);
}

void idpt_axes_draw(cairo_t *cr, const IdptAxes *axes, const IdptFrame *frame,
                    const IdptStyle *style, double heading_end)
{
  draw_lines(cr, axes, frame, style);
  draw_labels(cr, axes, frame, style);

  const IdptRect area = frame->area;
  const double foot =
      area.y + area.height + (IDPT_LABEL_GAP + 1.5 * IDPT_LINE_HEIGHT) * style->scale;
  g_autofree char *a = idpt_ticks_title(&axes->a, "a", style->digits);
  g_autofree char *b = idpt_ticks_title(&axes->b, "b", style->digits);
  draw_title(cr, style, (IdptPlotLabel){.markup = a, .y = foot}, area.x + area.width / 2,
             frame->width - IDPT_PADDING * style->scale);
  draw_title(cr, style, (IdptPlotLabel){.markup = b, .y = idpt_axes_heading(frame, style)}, area.x,
             heading_end);
}
