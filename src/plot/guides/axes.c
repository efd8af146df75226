/* The axes' lines lie just outside the area, so that they hide no point. */
#include "plot/guides/axes.h"

#include "plot/guides/label.h"
#include "plot/guides/ticks.h"

/* From the top of the area to the middle of the heading. */
#define HEADING_RISE 17.0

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

/* The ticks of a, which runs across, or else of b. */
static IdptTicks choose_ticks(const IdptFrame *frame, const IdptStyle *style, bool across)
{
  const double length = (across ? frame->area.width : frame->area.height) / style->scale;
  const IdptCoordInterval interval = across ? frame->view.a : frame->view.b;
  return idpt_ticks_choose(&(IdptTickAxis){interval, frame->log, length, across, style->digits});
}

bool idpt_axes_leave_heading(const IdptFrame *frame, const IdptStyle *style, double x)
{
  const IdptTicks ticks = choose_ticks(frame, style, false);
  g_autofree char *title = idpt_ticks_title(&ticks, "b", style->digits);
  return x >= fmax(IDPT_PADDING * style->scale + idpt_label_width(style, title, IDPT_TITLE_SIZE),
                   frame->area.x + IDPT_TITLE_SIZE * style->scale);
}

void idpt_axes_draw_grid(cairo_t *cr, const IdptFrame *frame, const IdptStyle *style)
{
  const IdptTicks a = choose_ticks(frame, style, true), b = choose_ticks(frame, style, false);
  const IdptRect area = frame->area;
  const double rule = idpt_rule_width(style);
  for (const IdptTick *tick = a.ticks; tick < a.ticks + a.count; tick++)
    if (idpt_tick_is_major(tick))
      cairo_rectangle(cr, idpt_rule_edge(style, idpt_frame_x(frame, tick->place)), area.y, rule,
                      area.height);
  for (const IdptTick *tick = b.ticks; tick < b.ticks + b.count; tick++)
    if (idpt_tick_is_major(tick))
      cairo_rectangle(cr, area.x, idpt_rule_edge(style, idpt_frame_y(frame, tick->place)),
                      area.width, rule);
  /* The background is unknown here, and only a translucent grid is faint on any. */
  if (style->transparent)
    idpt_colour_set_source(cr, idpt_style_colour(style, IDPT_INK_MUTED), IDPT_GRID_ALPHA);
  else
    idpt_style_set_ink(style, cr, IDPT_INK_GRID);
  cairo_fill(cr);
}

static double tick_length(const IdptTick *tick, const IdptStyle *style)
{
  return idpt_rule_width(style) +
         round(IDPT_TICK_LENGTH * style->scale * (idpt_tick_is_major(tick) ? 1 : 0.5));
}

static void draw_lines(cairo_t *cr, const IdptTicks *a, const IdptTicks *b, const IdptFrame *frame,
                       const IdptStyle *style)
{
  const IdptRect area = frame->area;
  const double rule = idpt_rule_width(style), bottom = area.y + area.height;
  cairo_rectangle(cr, area.x - rule, area.y, rule, area.height);
  cairo_rectangle(cr, area.x - rule, bottom, area.width + rule, rule);
  for (const IdptTick *tick = a->ticks; tick < a->ticks + a->count; tick++)
    cairo_rectangle(cr, idpt_rule_edge(style, idpt_frame_x(frame, tick->place)), bottom, rule,
                    tick_length(tick, style));
  for (const IdptTick *tick = b->ticks; tick < b->ticks + b->count; tick++)
    cairo_rectangle(cr, area.x - tick_length(tick, style),
                    idpt_rule_edge(style, idpt_frame_y(frame, tick->place)),
                    tick_length(tick, style), rule);
  idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
  cairo_fill(cr);
}

static void draw_labels(cairo_t *cr, const IdptTicks *ticks, bool across, const IdptFrame *frame,
                        const IdptStyle *style)
{
  const IdptRect area = frame->area;
  const double gap = IDPT_LABEL_GAP * style->scale, room = IDPT_LABEL_WIDTH * style->scale;
  const IdptVec align = across ? (IdptVec){0.5, 0} : (IdptVec){1, 0.5};
  for (const IdptTick *tick = ticks->ticks; tick < ticks->ticks + ticks->count; tick++) {
    const IdptVec at = {across ? idpt_frame_x(frame, tick->place) : area.x - gap,
                        across ? area.y + area.height + gap : idpt_frame_y(frame, tick->place)};
    if (idpt_tick_is_major(tick))
      idpt_label_draw(cr, style, IDPT_LABEL_TICK, tick->label, at, align, room);
  }
}

/* Centred on `at`, or as near to that as it can be between the canvas's left edge and `end`. */
static void draw_title(cairo_t *cr, const IdptStyle *style, const IdptTicks *ticks,
                       const char *letter, IdptVec at, double end)
{
  g_autofree char *title = idpt_ticks_title(ticks, letter, style->digits);
  const double start = IDPT_PADDING * style->scale;
  const double width = idpt_label_width(style, title, IDPT_TITLE_SIZE);
  at.x = fmax(start, fmin(at.x - width / 2, end - width));
  idpt_label_draw(cr, style, IDPT_LABEL_TITLE, title, at, (IdptVec){0, 0.5}, end - start);
}

void idpt_axes_draw(cairo_t *cr, const IdptFrame *frame, const IdptStyle *style, double heading_end)
{
  const IdptTicks a = choose_ticks(frame, style, true), b = choose_ticks(frame, style, false);
  draw_lines(cr, &a, &b, frame, style);
  if (!frame->bare_a)
    draw_labels(cr, &a, true, frame, style);
  if (!frame->bare_b)
    draw_labels(cr, &b, false, frame, style);

  const IdptRect area = frame->area;
  const double foot =
      area.y + area.height + (IDPT_LABEL_GAP + 1.5 * IDPT_LINE_HEIGHT) * style->scale;
  draw_title(cr, style, &a, "a", (IdptVec){area.x + area.width / 2, foot},
             frame->width - IDPT_PADDING * style->scale);
  draw_title(cr, style, &b, "b", (IdptVec){area.x, idpt_axes_heading(frame, style)}, heading_end);
}
