#include "app/plot/plot-picker.h"

#include "plot/guides/marks.h"
#include "render/text.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  IdptPlotCapture shown;
  IdptVec point;
  double reach;
  IdptTriangle found;
} Pick;

static void start_pick(IdptPlotPicker *self, IdptWorker *worker, const IdptWork *work,
                       IdptVec point, double reach)
{
  IdptPlotCapture shown;
  if (!idpt_plot_capture(self->pane, &shown))
    return;
  const Pick pick = {idpt_plot_capture_copy(&shown), point, .reach = reach};
  idpt_worker_start(worker, work, self, g_memdup2(&pick, sizeof pick));
}

static bool run_pick(void *data, IdptJob *job, GError **error)
{
  Pick *pick = data;
  return idpt_plot_pick(&pick->shown.plot, &pick->shown.frame, pick->point.x, pick->point.y,
                        pick->reach * pick->shown.style.scale, job, &pick->found, error);
}

static void hover_done(void *owner, void *data, G_GNUC_UNUSED const GError *error)
{
  IdptPlotPicker *self = owner;
  const Pick *pick = data;
  if (!idpt_triangle_equal(&self->hovered, &pick->found))
    gtk_widget_queue_draw(GTK_WIDGET(self->pane));
  self->hovered = pick->found;
}

void idpt_plot_picker_hover(IdptPlotPicker *self, IdptVec point, double reach)
{
  static const IdptWork work = {NULL, run_pick, hover_done, idpt_work_free_with_capture};
  start_pick(self, &self->hoverer, &work, point, reach);
}

void idpt_plot_picker_end_hover(IdptPlotPicker *self)
{
  idpt_worker_cancel(&self->hoverer);
  self->hovered = (IdptTriangle){0};
  gtk_widget_queue_draw(GTK_WIDGET(self->pane));
}

/* Where the hovered triangle is drawn: of a mirrored pair, the one nearer the pointer. */
static bool locate_hovered(const IdptTriangle *t, const IdptPlotCapture *shown, IdptVec pointer,
                           IdptVec *point)
{
  IdptVec image;
  const bool found = idpt_frame_locate(&shown->frame, t->a, t->b, &point->x, &point->y);
  if (!shown->plot.options.mirror ||
      !idpt_frame_locate(&shown->frame, t->b, t->a, &image.x, &image.y))
    return found;
  if (!found || hypot(image.x - pointer.x, image.y - pointer.y) <
                    hypot(point->x - pointer.x, point->y - pointer.y))
    *point = image;
  return true;
}

void idpt_plot_picker_draw_hover(const IdptPlotPicker *self, cairo_t *cr,
                                 const IdptPlotCapture *shown, IdptVec pointer)
{
  IdptVec at;
  if (self->hovered.a == 0 || !locate_hovered(&self->hovered, shown, pointer, &at))
    return;
  const IdptStyle *style = &shown->style;
  const double pad = 6 * style->scale;
  idpt_style_set_ink(style, cr, IDPT_INK_TEXT);
  cairo_set_line_width(cr, style->scale);
  cairo_arc(cr, at.x, at.y, pad, 0, 2 * G_PI);
  cairo_stroke(cr);

  g_autofree char *markup = idpt_plot_name_triangle(&shown->plot, style, &self->hovered, true);
  g_autoptr(PangoLayout) text = idpt_text_new(style->font, markup, IDPT_TEXT_SIZE * style->scale);
  const IdptSize size = idpt_text_measure(text);
  const double width = ceil(size.width + 2 * pad), height = ceil(size.height + 2 * pad);
  const double right = at.x + 2 * pad, above = at.y - 2 * pad - height;
  const double x =
      round(fmax(right + width < shown->frame.width ? right : at.x - 2 * pad - width, 1));
  const double y = round(above > 0 ? above : at.y + 2 * pad);

  cairo_rectangle(cr, x + 0.5, y + 0.5, width, height);
  idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
  cairo_fill_preserve(cr);
  idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
  cairo_stroke(cr);
  idpt_style_set_ink(style, cr, IDPT_INK_TEXT);
  idpt_text_draw(cr, text, x + pad, y + pad, 0, 0);
}

static void select_done(void *owner, void *data, const GError *error)
{
  const IdptPlotPicker *self = owner;
  const Pick *pick = data;
  if (error == NULL && pick->found.a != 0)
    idpt_state_select_triangle(idpt_pane_get_state(self->pane), &pick->found);
}

void idpt_plot_picker_select(IdptPlotPicker *self, IdptVec point, double reach)
{
  static const IdptWork work = {N_("Searching"), run_pick, select_done,
                                idpt_work_free_with_capture};
  start_pick(self, &self->selector, &work, point, reach);
}

static bool run_follow(void *data, IdptJob *job, GError **error)
{
  Pick *pick = data;
  return idpt_plot_pick_in_family(&pick->shown.plot, &pick->shown.frame, pick->point.x,
                                  pick->point.y, job, &pick->found, error);
}

static void select_if_other(IdptPlotPicker *self, const IdptTriangle *triangle)
{
  IdptState *state = idpt_pane_get_state(self->pane);
  const IdptTriangle selected = idpt_state_get_plot(state).selected;
  if (triangle->c != 0 && !idpt_triangle_equal(triangle, &selected))
    idpt_state_select_triangle(state, triangle);
}

static void follow_done(void *owner, void *data, const GError *error)
{
  IdptPlotPicker *self = owner;
  const Pick *pick = data;
  if (error != NULL)
    return;
  self->hovered = self->names_followed ? pick->found : (IdptTriangle){0};
  select_if_other(self, &pick->found);
  if (pick->point.x != self->followed.x || pick->point.y != self->followed.y)
    idpt_plot_picker_follow(self, self->followed, self->names_followed);
}

void idpt_plot_picker_follow(IdptPlotPicker *self, IdptVec point, bool named)
{
  static const IdptWork work = {NULL, run_follow, follow_done, idpt_work_free_with_capture};
  self->followed = point;
  self->names_followed = named;
  /* A search under way is left to finish: if each move cancelled it, none might ever finish. */
  if (!idpt_worker_is_busy(&self->selector))
    start_pick(self, &self->selector, &work, point, 0);
}

void idpt_plot_picker_revert(IdptPlotPicker *self, const IdptTriangle *triangle)
{
  idpt_worker_cancel(&self->selector);
  select_if_other(self, triangle);
}
