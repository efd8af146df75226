#include "app/explain/figure-view.h"

#include "app/widgets.h"
#include "render/text.h"

#include <glib/gi18n.h>

struct _IdptFigureView {
  IdptPane parent;
  /* The selection, or the last one while the next is being fetched: that saves a flicker. */
  IdptBigTriangle *shown;
};

G_DEFINE_FINAL_TYPE(IdptFigureView, idpt_figure_view, IDPT_TYPE_PANE)

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  const IdptFigureView *self = IDPT_FIGURE_VIEW(widget);
  const IdptStyle style = idpt_pane_get_style(widget);
  const int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
  if (width == 0 || height == 0)
    return;
  g_autoptr(cairo_t) cr =
      gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, (float)width, (float)height));
  if (self->shown != NULL) {
    idpt_figure_draw(cr, self->shown, &idpt_pane_get_scene(widget)->figure, &style, width, height,
                     NULL);
    return;
  }
  g_autofree char *markup = g_markup_escape_text(_("No triangle is selected"), -1);
  g_autoptr(PangoLayout) text = idpt_text_new(markup, IDPT_TEXT_SIZE * style.scale);
  idpt_style_set_ink(&style, cr, IDPT_INK_MUTED);
  idpt_text_draw(cr, text, width / 2.0, height / 2.0, 0.5, 0.5);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptFigureView *self = IDPT_FIGURE_VIEW(pane);
  IdptState *state = idpt_pane_get_state(self);
  const IdptScene *scene = idpt_state_get_scene(state);
  if (!(changes &
        (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_STYLE | IDPT_CHANGE_SUMMARY)))
    return;

  const bool empty =
      idpt_state_is_summarised(state) && idpt_state_get_plot(state).summary.n_families == 0;
  if (scene->selected != NULL || empty) {
    g_clear_pointer(&self->shown, idpt_big_triangle_unref);
    self->shown = scene->selected != NULL ? idpt_big_triangle_ref(scene->selected) : NULL;
  }
  idpt_widget_set_class(self, "stale", scene->selected != self->shown);

  g_autofree char *description = scene->selected != NULL
                                     ? idpt_figure_describe(scene->selected, &scene->figure)
                                     : g_strdup(_("No triangle is selected"));
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 description, -1);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void finalize(GObject *object)
{
  g_clear_pointer(&IDPT_FIGURE_VIEW(object)->shown, idpt_big_triangle_unref);
  G_OBJECT_CLASS(idpt_figure_view_parent_class)->finalize(object);
}

static void idpt_figure_view_class_init(IdptFigureViewClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  GTK_WIDGET_CLASS(class)->snapshot = snapshot;
  IDPT_PANE_CLASS(class)->changed = changed;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
}

static void idpt_figure_view_init(IdptFigureView *self)
{
  g_object_set(self, "hexpand", TRUE, "vexpand", TRUE, NULL);
  idpt_widget_set_label(self, _("Figure"));
}
