#include "app/state/pane.h"

#include "render/text.h"

#include <math.h>

typedef struct {
  IdptState *state;
  IdptChange missed;
  bool growing;
} IdptPanePrivate;

enum {
  PROP_STATE = 1
};

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(IdptPane, idpt_pane, ADW_TYPE_BIN)

IdptState *idpt_pane_get_state(IdptPane *pane)
{
  const IdptPanePrivate *priv = idpt_pane_get_instance_private(pane);
  return priv->state;
}

const IdptScene *idpt_pane_get_scene(IdptPane *pane)
{
  return idpt_state_get_scene(idpt_pane_get_state(pane));
}

/* The size of the widget's font in pixels, which follows the desktop's "large text". */
static double font_size(GtkWidget *widget)
{
  const PangoFontDescription *font =
      pango_context_get_font_description(gtk_widget_get_pango_context(widget));
  return pango_units_to_double(pango_font_description_get_size(font));
}

static bool is_projected(GtkWidget *widget)
{
  return widget != NULL &&
         (gtk_widget_has_css_class(widget, "board") || is_projected(gtk_widget_get_parent(widget)));
}

bool idpt_pane_is_projected(IdptPane *pane)
{
  return is_projected(GTK_WIDGET(pane));
}

IdptStyle idpt_pane_get_style(IdptPane *pane)
{
  AdwStyleManager *manager = adw_style_manager_get_default();
  GtkWidget *widget = GTK_WIDGET(pane);
  double scale = CLAMP(0.92 * font_size(widget) / IDPT_TEXT_SIZE, 1.0, 3.0);
  const IdptPanePrivate *priv = idpt_pane_get_instance_private(pane);
  /* The size past which the type grows. */
  const IdptSize usual = is_projected(widget) ? (IdptSize){330, 400} : (IdptSize){450, 480};
  if (priv->growing || is_projected(widget))
    scale = fmax(scale, fmin(gtk_widget_get_width(widget) / usual.width,
                             gtk_widget_get_height(widget) / usual.height));
  return (IdptStyle){.theme =
                         adw_style_manager_get_dark(manager) ? IDPT_THEME_DARK : IDPT_THEME_LIGHT,
                     .high_contrast = adw_style_manager_get_high_contrast(manager),
                     .scale = scale,
                     .digits = IDPT_DIGITS_GROUPED};
}

void idpt_pane_set_growing(IdptPane *pane)
{
  IdptPanePrivate *priv = idpt_pane_get_instance_private(pane);
  priv->growing = true;
}

static void deliver(IdptPane *self, IdptChange changes)
{
  IdptPanePrivate *priv = idpt_pane_get_instance_private(self);
  priv->missed |= changes;
  const IdptPaneClass *class = IDPT_PANE_GET_CLASS(self);
  if (priv->missed == 0 || !(class->hears_when_hidden || gtk_widget_get_mapped(GTK_WIDGET(self))))
    return;
  changes = priv->missed;
  priv->missed = 0;
  if (class->changed != NULL)
    class->changed(self, changes);
}

static void restyle(IdptPane *self)
{
  deliver(self, IDPT_CHANGE_STYLE);
}

static void map(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(idpt_pane_parent_class)->map(widget);
  deliver(IDPT_PANE(widget), 0);
}

static void set_property(GObject *object, G_GNUC_UNUSED unsigned id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
  IdptPanePrivate *priv = idpt_pane_get_instance_private(IDPT_PANE(object));
  if (!g_set_object(&priv->state, g_value_get_object(value)))
    return;
  g_signal_connect_object(priv->state, "changed", G_CALLBACK(deliver), object, G_CONNECT_SWAPPED);
  if (IDPT_PANE_GET_CLASS(object)->bind != NULL)
    IDPT_PANE_GET_CLASS(object)->bind(IDPT_PANE(object), priv->state);
}

static void get_property(GObject *object, G_GNUC_UNUSED unsigned id, GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
  g_value_set_object(value, idpt_pane_get_state(IDPT_PANE(object)));
}

static void dispose(GObject *object)
{
  G_OBJECT_CLASS(idpt_pane_parent_class)->dispose(object);
  idpt_work_cancel(object);
}

static void finalize(GObject *object)
{
  IdptPanePrivate *priv = idpt_pane_get_instance_private(IDPT_PANE(object));
  g_clear_object(&priv->state);
  G_OBJECT_CLASS(idpt_pane_parent_class)->finalize(object);
}

static void idpt_pane_class_init(IdptPaneClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS(class);
  object_class->set_property = set_property;
  object_class->get_property = get_property;
  object_class->dispose = dispose;
  object_class->finalize = finalize;
  GTK_WIDGET_CLASS(class)->map = map;
  /* In libadwaita 1.7 the Tab key passes over a bin, even a focusable one. */
  GTK_WIDGET_CLASS(class)->focus = GTK_WIDGET_CLASS(g_type_class_peek(GTK_TYPE_WIDGET))->focus;
  g_object_class_install_property(object_class, PROP_STATE,
                                  g_param_spec_object("state", NULL, NULL, IDPT_TYPE_STATE,
                                                      G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS));
}

static void idpt_pane_init(IdptPane *self)
{
  IdptPanePrivate *priv = idpt_pane_get_instance_private(self);
  priv->missed = IDPT_CHANGE_ALL;

  AdwStyleManager *manager = adw_style_manager_get_default();
  g_signal_connect_object(manager, "notify::dark", G_CALLBACK(restyle), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(manager, "notify::high-contrast", G_CALLBACK(restyle), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(gtk_settings_get_default(), "notify::gtk-xft-dpi", G_CALLBACK(restyle),
                          self, G_CONNECT_SWAPPED);
}
