#include "app/teach/help-picture.h"

#include "app/plot/pixel-grid.h"
#include "app/query/presets.h"
#include "app/widgets.h"
#include "figure/figure.h"
#include "plot/plot.h"

enum {
  HEIGHT = 270 /* at the usual text size */
};

/* All that is slow in a plot, for one size and style. */
typedef struct {
  IdptScene scene;
  IdptStyle style;
  IdptSize size;
  double density;
  IdptPlot plot; /* owns its result */
  IdptLayer *layer;
} Plotting;

struct _IdptHelpPicture {
  IdptPane parent;
  bool is_plot;
  IdptScene scene;
  IdptWorker worker;
  Plotting *asked, *shown; /* the newest, and the newest that is done */
};

G_DEFINE_FINAL_TYPE(IdptHelpPicture, idpt_help_picture, IDPT_TYPE_PANE)

static void clear_plotting(void *data)
{
  Plotting *plotting = data;
  g_clear_pointer(&plotting->layer, idpt_layer_free);
  g_clear_pointer(&plotting->plot.result, idpt_result_unref);
  idpt_scene_clear(&plotting->scene);
}

static void release_plotting(void *data)
{
  g_atomic_rc_box_release_full(data, clear_plotting);
}

static bool run_plot(void *data, IdptJob *job, GError **error)
{
  Plotting *plotting = data;
  g_autoptr(IdptResult) result = idpt_result_new(&plotting->scene.query, error);
  IdptSummary summary;
  if (result == NULL || !idpt_result_summarise(result, job, &summary, error))
    return false;
  plotting->plot = idpt_scene_get_plot(&plotting->scene, g_steal_pointer(&result), &summary);
  const IdptFrame frame = idpt_plot_frame(&plotting->plot, &plotting->style, plotting->size.width,
                                          plotting->size.height);
  plotting->layer = idpt_layer_new(&plotting->plot, &frame, &plotting->style, plotting->density,
                                   true, job, error);
  return plotting->layer != NULL;
}

static void plot_done(void *owner, void *data, const GError *error)
{
  IdptHelpPicture *self = owner;
  if (error != NULL) /* it was cancelled: an example is within every limit */
    return;
  g_clear_pointer(&self->shown, release_plotting);
  self->shown = g_atomic_rc_box_acquire(data);
  gtk_widget_queue_draw(owner);
}

static void ask_for_plot(IdptHelpPicture *self, const IdptStyle *style, IdptSize size)
{
  static const IdptWork work = {NULL, run_plot, plot_done, release_plotting};
  const double density = idpt_pixel_grid_get(GTK_WIDGET(self)).density;
  if (self->asked != NULL && self->asked->size.width == size.width &&
      self->asked->size.height == size.height && self->asked->density == density)
    return;
  g_clear_pointer(&self->asked, release_plotting);
  self->asked = g_atomic_rc_box_new(Plotting);
  *self->asked = (Plotting){
      .scene = idpt_scene_copy(&self->scene), .style = *style, .size = size, .density = density};
  idpt_worker_start(&self->worker, &work, self, g_atomic_rc_box_acquire(self->asked));
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  IdptHelpPicture *self = IDPT_HELP_PICTURE(widget);
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
  const IdptSize size = {gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
  g_autoptr(cairo_t) cr = idpt_pixel_grid_append_cairo(widget, snapshot);
  if (!self->is_plot) {
    idpt_figure_draw(cr, self->scene.selected, &self->scene.figure, &style, size.width, size.height,
                     NULL);
    return;
  }
  ask_for_plot(self, &style, size);
  const Plotting *shown = self->shown;
  if (shown != NULL)
    idpt_plot_draw(cr, &shown->plot, &shown->layer->frame, shown->layer, &shown->style);
}

/* With no state to observe, only the style changes. */
static void changed(IdptPane *pane, G_GNUC_UNUSED IdptChange changes)
{
  g_clear_pointer(&IDPT_HELP_PICTURE(pane)->asked, release_plotting);
  gtk_widget_set_size_request(GTK_WIDGET(pane), -1,
                              (int)(HEIGHT * idpt_pane_get_style(pane).scale));
  gtk_widget_queue_draw(GTK_WIDGET(pane));
}

static void finalize(GObject *object)
{
  IdptHelpPicture *self = IDPT_HELP_PICTURE(object);
  g_clear_pointer(&self->asked, release_plotting);
  g_clear_pointer(&self->shown, release_plotting);
  idpt_scene_clear(&self->scene);
  G_OBJECT_CLASS(idpt_help_picture_parent_class)->finalize(object);
}

static void idpt_help_picture_class_init(IdptHelpPictureClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  GTK_WIDGET_CLASS(class)->snapshot = snapshot;
  IDPT_PANE_CLASS(class)->changed = changed;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
}

static void idpt_help_picture_init(IdptHelpPicture *self)
{
  idpt_pixel_grid_follow(GTK_WIDGET(self));
  g_object_set(self, "focusable", TRUE, "height-request", HEIGHT, "overflow", GTK_OVERFLOW_HIDDEN,
               NULL);
  gtk_widget_add_css_class(GTK_WIDGET(self), "frame");
}

GtkWidget *idpt_help_picture_new(const IdptHelpExample *example, const char *caption)
{
  IdptHelpPicture *self = g_object_new(IDPT_TYPE_HELP_PICTURE, NULL);
  self->is_plot = example->is_plot;
  self->scene = idpt_preset_new(example->options);
  g_autofree char *description =
      self->is_plot ? idpt_query_describe(&self->scene.query, IDPT_DIGITS_PLAIN)
                    : idpt_figure_describe(self->scene.selected, &self->scene.figure);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, caption,
                                 GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description, -1);
  return GTK_WIDGET(self);
}
