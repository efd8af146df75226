#include "app/explain/figure-view-private.h"

#include "app/widgets.h"
#include "figure/note.h"
#include "render/text.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(IdptFigureView, idpt_figure_view, IDPT_TYPE_PANE)

IdptFigureOptions idpt_figure_view_get_options(IdptFigureView *self)
{
  IdptFigureOptions options = idpt_pane_get_scene(IDPT_PANE(self))->figure;
  options.held = self->held;
  return options;
}

bool idpt_figure_view_shows_grid(IdptFigureView *self)
{
  return self->shown != NULL &&
         idpt_figure_is_grid(self->shown, &idpt_pane_get_scene(IDPT_PANE(self))->figure);
}

void idpt_figure_view_invalidate(IdptFigureView *self)
{
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void draw_picture(IdptFigureView *self, cairo_t *cr)
{
  const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
  const IdptSize size = self->size;
  if (self->shown != NULL) {
    const IdptFigureOptions options = idpt_figure_view_get_options(self);
    idpt_figure_draw(cr, self->shown, &options, &style, size.width, size.height, self->parts);
    return;
  }
  g_autofree char *markup = g_markup_escape_text(_("No triangle is selected"), -1);
  g_autoptr(PangoLayout) text = idpt_text_new(markup, IDPT_TEXT_SIZE * style.scale);
  idpt_style_set_ink(&style, cr, IDPT_INK_MUTED);
  idpt_text_draw(cr, text, size.width / 2, size.height / 2, 0.5, 0.5);
}

const GArray *idpt_figure_view_get_parts(IdptFigureView *self)
{
  const IdptSize size = {gtk_widget_get_width(GTK_WIDGET(self)),
                         gtk_widget_get_height(GTK_WIDGET(self))};
  if (self->picture != NULL && size.width == self->size.width && size.height == self->size.height)
    return self->parts;
  self->size = size;
  self->pointed = NULL;
  g_array_set_size(self->parts, 0);
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  if (size.width > 0 && size.height > 0) {
    self->picture =
        gsk_cairo_node_new(&GRAPHENE_RECT_INIT(0, 0, (float)size.width, (float)size.height));
    g_autoptr(cairo_t) cr = gsk_cairo_node_get_draw_context(self->picture);
    draw_picture(self, cr);
  }
  return self->parts;
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  IdptFigureView *self = IDPT_FIGURE_VIEW(widget);
  idpt_figure_view_get_parts(self);
  if (self->picture == NULL)
    return;
  gtk_snapshot_append_node(snapshot, self->picture);
  if (self->pointed != NULL) {
    const IdptStyle style = idpt_pane_get_style(IDPT_PANE(self));
    g_autoptr(cairo_t) cr = gtk_snapshot_append_cairo(
        snapshot, &GRAPHENE_RECT_INIT(0, 0, (float)self->size.width, (float)self->size.height));
    idpt_figure_part_draw_note(cr, self->pointed, &style, self->size);
  }
  gtk_widget_snapshot_child(widget, self->clear, snapshot);
}

/* The place that the keys are on, or else the whole figure. */
static void describe(IdptFigureView *self, const IdptFigurePart *place)
{
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  g_autofree char *text = NULL;
  if (place != NULL)
    pango_parse_markup(place->markup, -1, 0, NULL, &text, NULL, NULL);
  else if (scene->selected != NULL)
    text = idpt_figure_describe(scene->selected, &scene->figure);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 text ?: _("No triangle is selected"), -1);
}

void idpt_figure_view_point_at(IdptFigureView *self, const IdptFigurePart *part)
{
  if (part != NULL && part->markup == NULL)
    part = NULL;
  if (part == self->pointed)
    return;
  self->pointed = part;
  describe(self, part != NULL && part->role == IDPT_PART_PLACE ? part : NULL);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptFigureView *self = IDPT_FIGURE_VIEW(pane);
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const IdptScene *scene = idpt_state_get_scene(state);
  const bool empty =
      idpt_state_is_summarised(state) && idpt_state_get_plot(state).summary.n_families == 0;
  if (!(changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE | IDPT_CHANGE_STYLE)) &&
      !(changes & IDPT_CHANGE_SUMMARY && empty))
    return;

  if (scene->selected != NULL || empty) {
    g_clear_pointer(&self->shown, idpt_big_triangle_unref);
    self->shown = scene->selected != NULL ? idpt_big_triangle_ref(scene->selected) : NULL;
  }
  idpt_widget_set_class(self, "stale", scene->selected != self->shown);
  gtk_widget_set_visible(self->clear,
                         idpt_figure_view_shows_grid(self) && scene->figure.hits != NULL);
  describe(self, NULL);
  idpt_figure_view_invalidate(self);
}

static void finalize(GObject *object)
{
  IdptFigureView *self = IDPT_FIGURE_VIEW(object);
  g_clear_pointer(&self->shown, idpt_big_triangle_unref);
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  g_clear_pointer(&self->held, idpt_legs_unref);
  g_array_unref(self->parts);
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
  self->parts = idpt_figure_parts_new();
  g_object_set(self, "hexpand", TRUE, "vexpand", TRUE, "focusable", TRUE, NULL);
  idpt_pane_set_growing(IDPT_PANE(self));
  idpt_widget_set_label(self, _("Figure"));
  idpt_figure_view_add_input(self);
}
