/* The actions that open and fold away panes, and the settings that keep them for the next start.
 * The settings are read only at the start, so that one window never moves another's panes. */
#include "app/window-private.h"

#include "app/settings.h"
#include "app/widgets.h"

/* Actions of the application, as release 1.0.0 has them, that mean the state's properties. */
static const char *const application_actions[] = {"show-controls", "show-perimeter", "show-area"};

static const IdptPaneOptions *panes_of(IdptWindow *self)
{
  return &idpt_state_get_scene(self->state)->panes;
}

/* The side of the window that holds the figure and the explanation under it. */
static bool is_side_open(const IdptPaneOptions *panes)
{
  return panes->open & IDPT_PANES_FIGURE || panes->explanation != IDPT_EXPLANATION_NONE;
}

IDPT_ACTION(show_side)
{
  IdptWindow *self = owner;
  const bool open = g_variant_get_boolean(value);
  if (open == is_side_open(panes_of(self)))
    return;
  if (!open)
    self->folded_explanation = panes_of(self)->explanation;
  g_object_set(self->state, "show-figure", open, NULL);
  idpt_state_set_unsigned(self->state, "explanation",
                          open ? self->folded_explanation : IDPT_EXPLANATION_NONE);
  if (open)
    self->folded_explanation = IDPT_EXPLANATION_NONE;
}

IDPT_ACTION(show_explanation)
{
  IdptWindow *self = owner;
  const char *name = g_variant_get_string(value, NULL);
  if (!is_side_open(panes_of(self)) && !g_str_equal(name, "none"))
    g_object_set(self->state, "show-figure", TRUE, NULL);
  g_object_set(self->state, "explanation", name, NULL);
}

/* Asking for the explanation that is open closes it. */
IDPT_ACTION(toggle_explanation)
{
  GtkStack *explanations = IDPT_WINDOW(owner)->explanations;
  g_autoptr(GVariant) open = g_action_get_state(G_ACTION(action));
  g_action_change_state(G_ACTION(action),
                        g_variant_equal(open, value) ? g_variant_new_string("none") : value);
  if (gtk_widget_get_mapped(GTK_WIDGET(explanations)))
    gtk_widget_grab_focus(gtk_stack_get_visible_child(explanations));
}

/* GTK 4.8 keeps a focused widget for good if it is hidden twice within one frame. */
static void set_shown(GtkWidget *widget, bool shown)
{
  GtkRoot *root = gtk_widget_get_root(widget);
  GtkWidget *focus = gtk_root_get_focus(root);
  if (!shown && focus != NULL && gtk_widget_is_ancestor(focus, widget))
    gtk_root_set_focus(root, NULL);
  gtk_widget_set_visible(widget, shown);
}

static void on_changed(IdptWindow *self, IdptChange changes)
{
  if (!(changes & IDPT_CHANGE_PANES))
    return;
  const IdptPaneOptions *panes = panes_of(self);
  const char *explanation = idpt_option_find("explanation")->choices[panes->explanation];
  g_simple_action_set_state(idpt_window_get_action(self, "lesson"),
                            g_variant_new_string(explanation));
  g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(
                                G_ACTION_MAP(g_application_get_default()), "show-figure")),
                            g_variant_new_boolean(is_side_open(panes)));

  if (panes->explanation != IDPT_EXPLANATION_NONE)
    gtk_stack_set_visible_child_name(self->explanations, explanation);
  set_shown(GTK_WIDGET(self->explanations), panes->explanation != IDPT_EXPLANATION_NONE);
  set_shown(self->controls, panes->open & IDPT_PANES_CONTROLS);
  set_shown(gtk_paned_get_start_child(self->plot_split), panes->open & IDPT_PANES_PLOT);
  set_shown(GTK_WIDGET(self->table), panes->open & IDPT_PANES_TABLE);
  set_shown(GTK_WIDGET(self->plot_split), panes->open & (IDPT_PANES_PLOT | IDPT_PANES_TABLE));
  set_shown(self->figure, panes->open & IDPT_PANES_FIGURE);
  set_shown(gtk_paned_get_end_child(self->side_split), is_side_open(panes));
}

/* Each setting show-NAME is the state's property of that name. */
static void bind_settings(IdptWindow *self)
{
  GSettings *settings = idpt_settings_get();
  g_autoptr(GSettingsSchema) schema = NULL;
  g_object_get(settings, "settings-schema", &schema, NULL);
  g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
  /* All open first, as the last one to close would open the plot. */
  g_object_set(self->state, "panes", "controls, plot, table, figure", NULL);
  for (char **key = keys; *key != NULL; key++)
    if (g_str_has_prefix(*key, "show-"))
      g_object_set(self->state, *key, g_settings_get_boolean(settings, *key), NULL);
  for (char **key = keys; *key != NULL; key++)
    if (g_str_has_prefix(*key, "show-"))
      g_settings_bind(settings, *key, self->state, *key,
                      G_SETTINGS_BIND_SET | G_SETTINGS_BIND_NO_SENSITIVITY);
}

void idpt_window_restore_panes(IdptWindow *self)
{
  bind_settings(self);
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(on_changed), self);
}

void idpt_window_add_pane_actions(IdptWindow *self)
{
  static const GActionEntry explanation = {"lesson", toggle_explanation, "s", "'none'",
                                           .change_state = show_explanation},
                            side = {"show-figure", .state = "true", .change_state = show_side};
  GActionMap *application = G_ACTION_MAP(g_application_get_default());
  g_action_map_add_action_entries(G_ACTION_MAP(self), &explanation, 1, self);
  g_action_map_add_action_entries(application, &side, 1, self);
  for (size_t i = 0; i < G_N_ELEMENTS(application_actions); i++)
    g_action_map_add_action(application,
                            g_action_map_lookup_action(G_ACTION_MAP(self), application_actions[i]));
}

void idpt_window_remove_pane_actions(void)
{
  GActionMap *application = G_ACTION_MAP(g_application_get_default());
  g_action_map_remove_action(application, "show-figure");
  for (size_t i = 0; i < G_N_ELEMENTS(application_actions); i++)
    g_action_map_remove_action(application, application_actions[i]);
}
