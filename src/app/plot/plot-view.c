/* Every frame draws the axes afresh around the last layer of points, moved into place. A worker
 * then makes the layer for the new frame. */
#include "app/plot/plot-view-private.h"

#include "app/plot/pixel-grid.h"
#include "plot/guides/marks.h"
#include "render/text.h"

#include <glib/gi18n.h>
#include <math.h>

G_DEFINE_FINAL_TYPE(IdptPlotView, idpt_plot_view, IDPT_TYPE_PANE)

/* A hidden side could be read from the selection's place, from its colour, or from an axis. */
static void withhold_answer(IdptPlotTask *task)
{
  task->plot.selected = (IdptTriangle){0};
  task->frame.legend.width = 0;
  task->frame.bare_a = (task->plot.hidden & IDPT_HIDE_A) != 0;
  task->frame.bare_b = (task->plot.hidden & IDPT_HIDE_B) != 0;
}

bool idpt_plot_view_capture(IdptPlotView *self, IdptPlotTask *task)
{
  GtkWidget *widget = GTK_WIDGET(self);
  *task = (IdptPlotTask){.plot = idpt_state_get_plot(idpt_pane_get_state(IDPT_PANE(self))),
                         .style = idpt_pane_get_style(IDPT_PANE(self)),
                         .density = idpt_pixel_grid_get(widget).density};
  if (task->plot.result == NULL || gtk_widget_get_width(widget) == 0 ||
      gtk_widget_get_height(widget) == 0)
    return false;
  task->frame = idpt_plot_frame(&task->plot, &task->style, gtk_widget_get_width(widget),
                                gtk_widget_get_height(widget));
  if (task->plot.hidden != 0)
    withhold_answer(task);
  return true;
}

void idpt_plot_task_start(const IdptPlotTask *task, IdptWorker *worker, const IdptWork *work,
                          IdptPlotView *owner)
{
  IdptPlotTask *copy = g_memdup2(task, sizeof *task);
  copy->scene = idpt_scene_copy(idpt_pane_get_scene(IDPT_PANE(owner)));
  idpt_result_ref(copy->plot.result);
  idpt_worker_start(worker, work, owner, copy);
}

void idpt_plot_task_free(void *data)
{
  IdptPlotTask *task = data;
  idpt_scene_clear(&task->scene);
  idpt_result_unref(task->plot.result);
  g_clear_pointer(&task->layer, idpt_layer_free);
  g_free(task);
}

/* Where the hovered triangle is drawn: of a mirrored pair, the one nearer the pointer. */
static bool locate_hovered(const IdptPlotView *self, const IdptPlotTask *task, IdptVec *point)
{
  IdptVec image;
  const IdptTriangle *t = &self->hovered;
  const bool found = idpt_frame_locate(&task->frame, t->a, t->b, &point->x, &point->y);
  if (!task->plot.options.mirror ||
      !idpt_frame_locate(&task->frame, t->b, t->a, &image.x, &image.y))
    return found;
  if (!found || hypot(image.x - self->pointer.x, image.y - self->pointer.y) <
                    hypot(point->x - self->pointer.x, point->y - self->pointer.y))
    *point = image;
  return true;
}

static void draw_hover(IdptPlotView *self, cairo_t *cr, const IdptPlotTask *task)
{
  IdptVec at;
  if (self->hovered.a == 0 || !locate_hovered(self, task, &at))
    return;
  const IdptStyle *style = &task->style;
  const double pad = 6 * style->scale;
  idpt_style_set_ink(style, cr, IDPT_INK_TEXT);
  cairo_set_line_width(cr, style->scale);
  cairo_arc(cr, at.x, at.y, pad, 0, 2 * G_PI);
  cairo_stroke(cr);

  g_autofree char *markup = idpt_plot_name_triangle(&task->plot, style, &self->hovered, true);
  g_autoptr(PangoLayout) text = idpt_text_new(markup, IDPT_TEXT_SIZE * style->scale);
  const IdptSize size = idpt_text_measure(text);
  const double width = ceil(size.width + 2 * pad), height = ceil(size.height + 2 * pad);
  const double right = at.x + 2 * pad, above = at.y - 2 * pad - height;
  const double x = round(fmax(right + width < self->width ? right : at.x - 2 * pad - width, 1));
  const double y = round(above > 0 ? above : at.y + 2 * pad);

  cairo_rectangle(cr, x + 0.5, y + 0.5, width, height);
  idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
  cairo_fill_preserve(cr);
  idpt_style_set_ink(style, cr, IDPT_INK_MUTED);
  cairo_stroke(cr);
  idpt_style_set_ink(style, cr, IDPT_INK_TEXT);
  idpt_text_draw(cr, text, x + pad, y + pad, 0, 0);
}

static void draw_box(const IdptPlotView *self, cairo_t *cr, const IdptStyle *style)
{
  const IdptColour colour = idpt_style_colour(style, IDPT_INK_M);
  const IdptVec *box = self->box;
  cairo_rectangle(cr, box[0].x, box[0].y, box[1].x - box[0].x, box[1].y - box[0].y);
  idpt_colour_set_source(cr, colour, 0.15);
  cairo_fill_preserve(cr);
  idpt_colour_set_source(cr, colour, 1);
  cairo_set_line_width(cr, 1.5 * style->scale);
  cairo_stroke(cr);
}

static void draw_empty_notice(cairo_t *cr, const IdptPlotTask *task)
{
  const IdptRect *area = &task->frame.area;
  g_autofree char *markup =
      g_markup_escape_text(_("No triangles in this view. Zoom out to find some."), -1);
  g_autoptr(PangoLayout) text = idpt_text_new(markup, IDPT_TEXT_SIZE * task->style.scale);
  pango_layout_set_width(text, pango_units_from_double(0.9 * area->width));
  idpt_style_set_ink(&task->style, cr, IDPT_INK_MUTED);
  idpt_text_draw(cr, text, area->x + area->width / 2, area->y + area->height / 2, 0.5, 0.5);
}

static void draw_plot(IdptPlotView *self, GtkSnapshot *snapshot)
{
  IdptPlotTask task;
  if (!idpt_plot_view_capture(self, &task))
    return;
  idpt_plot_view_renew_layer(self, &task);

  g_autoptr(cairo_t) cr = idpt_pixel_grid_append_cairo(GTK_WIDGET(self), snapshot);
  idpt_plot_draw(cr, &task.plot, &task.frame, self->layer, &task.style);
  cairo_new_path(cr);
  if (!task.plot.fit && self->layer != NULL && idpt_layer_is_empty(self->layer))
    draw_empty_notice(cr, &task);
  if (self->boxing)
    draw_box(self, cr, &task.style);
  else
    draw_hover(self, cr, &task);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  draw_plot(IDPT_PLOT_VIEW(widget), snapshot);
  GTK_WIDGET_CLASS(idpt_plot_view_parent_class)->snapshot(widget, snapshot);
}

static void describe(IdptPlotView *self)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  g_autofree char *query = idpt_query_describe(&scene->query, IDPT_DIGITS_GROUPED);
  g_autofree char *description = g_strdup_printf(
      /* Translators: %s is a query, such as "a ≤ 100". */
      _("The triangles with %s: a across, b up, coloured by d. Arrow keys pan, plus and minus "
        "zoom, and Enter selects the triangle nearest the middle."),
      query);
  const unsigned n_marks = scene->plot.marks != NULL ? scene->plot.marks->len : 0;
  g_autofree char *marks = g_strdup_printf(
      ngettext("%u triangle is marked.", "%u triangles are marked.", n_marks), n_marks);
  g_autofree char *whole = g_strjoin(" ", description, n_marks > 0 ? marks : NULL, NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, whole,
                                 -1);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  const IdptChange content = IDPT_CHANGE_SUMMARY | IDPT_CHANGE_PLOT | IDPT_CHANGE_STYLE;
  IdptPlotView *self = IDPT_PLOT_VIEW(pane);
  const bool current = idpt_state_is_summarised(idpt_pane_get_state(IDPT_PANE(self)));
  if (changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_PLOT | IDPT_CHANGE_MARKS))
    describe(self);
  if (changes & IDPT_CHANGE_QUERY) {
    idpt_worker_cancel(&self->picker);
    self->stop_explained = false;
  }
  if (changes & (IDPT_CHANGE_VIEW | IDPT_CHANGE_PLOT) && !self->moving)
    idpt_plot_view_stop_motion(self);
  if (changes & (content | IDPT_CHANGE_QUERY))
    idpt_worker_cancel(&self->painter);
  if (changes & (content | IDPT_CHANGE_VIEW)) {
    self->outdated = current;
    g_clear_error(&self->failure);
    self->hovered = (IdptTriangle){0};
    idpt_worker_cancel(&self->hoverer);
  }
  idpt_plot_view_show_status(self);
  if (changes &
      (content | IDPT_CHANGE_VIEW | IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_MARKS))
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void dispose(GObject *object)
{
  IdptPlotView *self = IDPT_PLOT_VIEW(object);
  idpt_plot_view_clear_painter(self);
  g_clear_object(&self->zoom);
  g_clear_object(&self->flight);
  g_clear_pointer(&self->menu, gtk_widget_unparent);
  G_OBJECT_CLASS(idpt_plot_view_parent_class)->dispose(object);
}

static void idpt_plot_view_class_init(IdptPlotViewClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  GTK_WIDGET_CLASS(class)->snapshot = snapshot;
  IDPT_PANE_CLASS(class)->changed = changed;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
  idpt_plot_view_init_input(class);
  gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), IdptPlotView, notice);
  gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), IdptPlotView, notice_text);
  gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), idpt_plot_view_try_again);
}

static void idpt_plot_view_init(IdptPlotView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_plot_view_init_motion(self);
  idpt_pixel_grid_follow(GTK_WIDGET(self));
  idpt_plot_view_init_menu(self);
}
