#include "app/widgets.h"

#include "base/number-format.h"
#include "base/number-parse.h"
#include "render/typed-text.h"

void idpt_widget_class_set_template(GtkWidgetClass *class, const char *path,
                                    const IdptTemplatePart *parts)
{
  gtk_widget_class_set_template_from_resource(class, path);
  for (const IdptTemplatePart *part = parts; part->name != NULL; part++)
    if (part->handler != NULL)
      gtk_widget_class_bind_template_callback_full(class, part->name, part->handler);
    else
      gtk_widget_class_bind_template_child_full(class, part->name, FALSE, (gssize)part->offset);
}

bool idpt_action_is(GSimpleAction *action, const char *name)
{
  return g_str_equal(g_action_get_name(G_ACTION(action)), name);
}

void idpt_action_enable(void *map, const char *name, bool enabled)
{
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

void idpt_action_set_state(void *map, const char *name, GVariant *state)
{
  g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), state);
}

char *idpt_menu_escape(const char *text)
{
  GString *label = g_string_new(text);
  g_string_replace(label, "_", "__", 0);
  return g_string_free(label, FALSE);
}

void idpt_popover_open_at(GtkPopover *popover, double x, double y)
{
  gtk_popover_set_pointing_to(popover, &(GdkRectangle){(int)x, (int)y, 1, 1});
  gtk_popover_popup(popover);
}

bool idpt_animation_is_playing(AdwAnimation *animation)
{
  return animation != NULL && adw_animation_get_state(animation) == ADW_ANIMATION_PLAYING;
}

void idpt_animation_pause(AdwAnimation *animation)
{
  if (idpt_animation_is_playing(animation))
    adw_animation_pause(animation);
}

void idpt_widget_set_class(void *widget, const char *name, bool wanted)
{
  if (wanted)
    gtk_widget_add_css_class(widget, name);
  else
    gtk_widget_remove_css_class(widget, name);
}

void idpt_widget_set_label(void *widget, const char *accessible_label)
{
  gtk_accessible_reset_relation(widget, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, accessible_label, -1);
}

void idpt_widget_name_controls(GtkWidget *widget)
{
  const char *tooltip = gtk_widget_get_tooltip_text(widget);
  const bool compound = GTK_IS_MENU_BUTTON(widget) || GTK_IS_DROP_DOWN(widget);
  const bool icon = GTK_IS_BUTTON(widget) && gtk_button_get_icon_name(GTK_BUTTON(widget)) != NULL;
  if (tooltip != NULL && (compound || icon))
    idpt_widget_set_label(widget, tooltip);
  if (tooltip != NULL && compound)
    idpt_widget_set_label(gtk_widget_get_first_child(widget), tooltip);

  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    idpt_widget_name_controls(child);
}

static void name_menu_item(GtkWidget *item)
{
  GtkWidget *child = gtk_widget_get_first_child(item);
  while (child != NULL && !GTK_IS_LABEL(child))
    child = gtk_widget_get_next_sibling(child);
  if (child != NULL)
    idpt_widget_set_label(item, gtk_label_get_text(GTK_LABEL(child)));
}

static gboolean on_map(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED unsigned n_values,
                       const GValue *values, G_GNUC_UNUSED void *data)
{
  GtkWidget *widget = g_value_get_object(values);
  if (g_str_equal(gtk_widget_get_css_name(widget), "modelbutton")) {
    name_menu_item(widget);
    /* GTK takes the name away again whenever the item is ticked or unticked. */
    g_signal_handlers_disconnect_by_func(widget, name_menu_item, NULL);
    g_signal_connect(widget, "notify::active", G_CALLBACK(name_menu_item), NULL);
  }
  return TRUE;
}

void idpt_widget_name_menu_items(void)
{
  g_type_class_ref(GTK_TYPE_WIDGET); /* which makes its signals */
  g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
}

static GtkSizeRequestMode get_request_mode(G_GNUC_UNUSED GtkWidget *bin)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure_text(GtkWidget *bin, GtkOrientation orientation, int width, int *least,
                         int *natural, G_GNUC_UNUSED int *least_baseline,
                         G_GNUC_UNUSED int *natural_baseline)
{
  GtkWidget *scroller = gtk_widget_get_first_child(bin);
  gtk_widget_measure(scroller, orientation, -1, least, natural, NULL, NULL);
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    return;
  GtkWidget *viewport = gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(scroller));
  int text;
  gtk_widget_measure(gtk_viewport_get_child(GTK_VIEWPORT(viewport)), orientation, width, &text,
                     NULL, NULL, NULL);
  *least = *natural = MAX(
      *least, MIN(text, gtk_scrolled_window_get_max_content_height(GTK_SCROLLED_WINDOW(scroller))));
}

static void allocate_child(GtkWidget *bin, int width, int height, int baseline)
{
  gtk_widget_allocate(gtk_widget_get_first_child(bin), width, height, baseline, NULL);
}

void idpt_bin_fit_text(GtkWidget *bin)
{
  gtk_widget_set_layout_manager(
      bin, gtk_custom_layout_new(get_request_mode, measure_text, allocate_child));
}

static void measure_width_first(GtkWidget *bin, GtkOrientation orientation, int for_size,
                                int *least, int *natural, G_GNUC_UNUSED int *least_baseline,
                                G_GNUC_UNUSED int *natural_baseline)
{
  gtk_widget_measure(gtk_widget_get_first_child(bin), orientation,
                     orientation == GTK_ORIENTATION_HORIZONTAL ? -1 : for_size, least, natural,
                     NULL, NULL);
}

void idpt_bin_put_width_first(GtkWidget *bin)
{
  gtk_widget_set_layout_manager(
      bin, gtk_custom_layout_new(get_request_mode, measure_width_first, allocate_child));
}

static void remove_arrows(GtkWidget *widget)
{
  if (GTK_IS_POPOVER(widget))
    gtk_popover_set_has_arrow(GTK_POPOVER(widget), FALSE);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    remove_arrows(child);
}

void idpt_widget_adapt_controls(GtkWidget *widget)
{
  idpt_widget_name_controls(widget);
  if (!gdk_display_is_composited(gdk_display_get_default()))
    remove_arrows(widget);
}

void idpt_widget_remove_children(GtkWidget *box_or_grid)
{
  for (GtkWidget *child; (child = gtk_widget_get_first_child(box_or_grid)) != NULL;)
    gtk_widget_unparent(child);
}

void idpt_dialog_set_size(GtkWindow *dialog, int width, int height)
{
  GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(dialog));
  gtk_window_set_default_size(dialog, MIN(width, gtk_widget_get_width(parent) ?: width),
                              MIN(height, gtk_widget_get_height(parent) ?: height));
}

unsigned idpt_key_to_latin(unsigned key, unsigned code)
{
  const gunichar last_latin = 0x24f;
  g_autofree GdkKeymapKey *places = NULL;
  g_autofree unsigned *keys = NULL;
  int n_keys = 0;
  if (gdk_keyval_to_unicode(key) > last_latin)
    gdk_display_map_keycode(gdk_display_get_default(), code, &places, &keys, &n_keys);
  for (int i = 0; i < n_keys; i++)
    if (places[i].level == 0 && keys[i] > GDK_KEY_space && keys[i] <= GDK_KEY_asciitilde)
      return keys[i];
  return gdk_keyval_to_lower(key);
}

GtkWidget *idpt_label_new(const char *markup, float xalign, const char *style_class)
{
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", xalign, "yalign", 0.0F, "wrap", TRUE,
                                  "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  gtk_label_set_markup(GTK_LABEL(label), markup);
  if (style_class != NULL)
    gtk_widget_add_css_class(label, style_class);
  return label;
}

void idpt_label_show(GtkLabel *label, const char *text)
{
  g_autofree char *shown = idpt_typed_text_for_label(text != NULL ? text : "");
  gtk_label_set_text(label, shown);
  gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

void idpt_entry_show_problem(GtkEntry *entry, const char *cause)
{
  GtkWidget *widget = GTK_WIDGET(entry);
  if (!gtk_widget_has_css_class(widget, "error"))
    g_object_set_data_full(G_OBJECT(entry), "own-tooltip",
                           g_strdup(gtk_widget_get_tooltip_text(widget)), g_free);
  idpt_widget_set_class(entry, "error", cause != NULL);
  gtk_widget_set_tooltip_text(widget, cause ?: g_object_get_data(G_OBJECT(entry), "own-tooltip"));
  gtk_accessible_update_state(
      GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_STATE_INVALID,
      cause != NULL ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
  gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 cause != NULL ? cause : "", -1);
}

bool idpt_entry_is_blank(GtkEntry *entry)
{
  g_autofree char *text = idpt_number_tidy(gtk_editable_get_text(GTK_EDITABLE(entry)));
  return *text == '\0';
}

bool idpt_entry_read(GtkEntry *entry, uint64_t min, uint64_t max, uint64_t *value, GError **error)
{
  GError *cause = NULL;
  const bool good =
      idpt_number_parse_u64(gtk_editable_get_text(GTK_EDITABLE(entry)), min, max, value, &cause);
  idpt_entry_show_problem(entry, good ? NULL : cause->message);
  if (!good)
    g_propagate_error(error, cause);
  return good;
}

void idpt_entry_write(GtkEntry *entry, uint64_t value)
{
  g_autofree char *text = idpt_number_format(value, IDPT_DIGITS_PLAIN);
  gtk_editable_set_text(GTK_EDITABLE(entry), text);
}
