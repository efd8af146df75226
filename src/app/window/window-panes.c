/* The actions that open and fold away panes, and the settings that keep them for the next start.
 * The settings are read only at the start, so that one window never moves another's panes. */
#include "app/window/window-private.h"

#include "app/settings.h"
#include "app/widgets.h"

/* The state of win.pane-NAME is whether the pane is on the screen. So a pane that is open, but
 * folded for lack of room, comes forward before it can be closed. */
static const struct {
  const char *action, *property;
  IdptPaneId pane;
  IdptExplanation explanation;
} pane_actions[] = {
    {"pane-controls", "show-controls", .pane = IDPT_PANE_CONTROLS},
    {"pane-plot", "show-plot", .pane = IDPT_PANE_PLOT},
    {"pane-table", "show-table", .pane = IDPT_PANE_TABLE},
    {"pane-figure", "show-figure", .pane = IDPT_PANE_FIGURE},
    {"pane-derivation", NULL, IDPT_PANE_EXPLANATION, IDPT_EXPLANATION_DERIVATION},
    {"pane-families", NULL, IDPT_PANE_EXPLANATION, IDPT_EXPLANATION_FAMILIES},
};

/* The name that release 1.0.0 gave the action. It has nothing to do with lessons. */
#define EXPLANATION_ACTION "lesson"

/* Release 1.0.0 has these, and the measures' columns, as actions of the application. */
#define CONTROLS_ACTION "show-controls"
#define SIDE_ACTION "show-figure"

/* The side of the window that holds the figure and its explanation. */
#define SIDE (IDPT_PANE_BIT(IDPT_PANE_FIGURE) | IDPT_PANE_BIT(IDPT_PANE_EXPLANATION))

static IdptExplanation explanation_of(IdptWindow *self)
{
  return idpt_state_get_scene(self->state)->panes.explanation;
}

static const char *name_explanation(IdptExplanation explanation)
{
  return idpt_option_find("explanation")->choices[explanation];
}

static bool is_shown(const IdptWindow *self, IdptPaneId pane)
{
  return self->layout.arrangement.shown & IDPT_PANE_BIT(pane);
}

void idpt_window_show_pane(IdptWindow *self, IdptPaneId pane)
{
  if (is_shown(self, pane))
    return;
  if (pane_actions[pane].property != NULL)
    g_object_set(self->state, pane_actions[pane].property, TRUE, NULL);
  idpt_pane_request_prefer(&self->layout.request, pane);
  idpt_window_arrange(self);
}

bool idpt_window_await_pane(IdptWindow *self, IdptPaneId pane, GSimpleAction *action)
{
  if (is_shown(self, pane) || !gtk_widget_get_visible(self->explorer))
    return false;
  idpt_window_show_pane(self, pane);
  g_set_object(&self->layout.waiting, G_ACTION(action));
  return true;
}

static void set_explanation(IdptWindow *self, const char *name)
{
  g_object_set(self->state, "explanation", name, NULL);
  if (explanation_of(self) != IDPT_EXPLANATION_NONE)
    idpt_window_show_pane(self, IDPT_PANE_EXPLANATION);
}

static void focus_explanation(IdptWindow *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self->explanations)))
    gtk_widget_grab_focus(gtk_stack_get_visible_child(self->explanations));
}

IDPT_ACTION(show_pane)
{
  IdptWindow *self = owner;
  const bool shown = g_variant_get_boolean(value);
  size_t i = 0; /* app.show-controls is the first by another name */
  for (size_t k = 0; k < G_N_ELEMENTS(pane_actions); k++)
    i = idpt_window_get_action(self, pane_actions[k].action) == action ? k : i;

  if (pane_actions[i].pane == IDPT_PANE_EXPLANATION) {
    set_explanation(self,
                    name_explanation(shown ? pane_actions[i].explanation : IDPT_EXPLANATION_NONE));
    focus_explanation(self);
  } else if (shown) {
    idpt_window_show_pane(self, pane_actions[i].pane);
  } else {
    g_object_set(self->state, pane_actions[i].property, FALSE, NULL);
  }
}

/* The explanation closes with the figure, and returns with it. */
IDPT_ACTION(show_side)
{
  IdptWindow *self = owner;
  if (!g_variant_get_boolean(value)) {
    if (self->layout.request.open & SIDE)
      self->closed_explanation = explanation_of(self);
    g_object_set(self->state, "show-figure", FALSE, "explanation", "none", NULL);
    return;
  }
  if (!(self->layout.request.open & SIDE))
    idpt_state_set_unsigned(self->state, "explanation", self->closed_explanation);
  self->closed_explanation = IDPT_EXPLANATION_UNSET;
  idpt_window_show_pane(self, IDPT_PANE_FIGURE);
}

IDPT_ACTION(show_explanation)
{
  IdptWindow *self = owner;
  const char *name = g_variant_get_string(value, NULL);
  if (!(self->layout.request.open & SIDE) && !g_str_equal(name, "none"))
    idpt_window_show_pane(self, IDPT_PANE_FIGURE);
  set_explanation(self, name);
}

/* Asking for the explanation that is on the screen closes it. */
IDPT_ACTION(toggle_explanation)
{
  g_autoptr(GVariant) open = g_action_get_state(G_ACTION(action));
  const bool closes = g_variant_equal(open, value) && is_shown(owner, IDPT_PANE_EXPLANATION);
  g_action_change_state(G_ACTION(action), closes ? g_variant_new_string("none") : value);
  focus_explanation(owner);
}

void idpt_window_update_pane_actions(IdptWindow *self)
{
  for (size_t i = 0; i < G_N_ELEMENTS(pane_actions); i++) {
    const IdptExplanation explanation = pane_actions[i].explanation;
    idpt_action_set_state(self, pane_actions[i].action,
                          g_variant_new_boolean(is_shown(self, pane_actions[i].pane) &&
                                                (explanation == IDPT_EXPLANATION_UNSET ||
                                                 explanation == explanation_of(self))));
  }
  idpt_action_set_state(self, EXPLANATION_ACTION,
                        g_variant_new_string(name_explanation(explanation_of(self))));
  idpt_action_set_state(g_application_get_default(), CONTROLS_ACTION,
                        g_variant_new_boolean(is_shown(self, IDPT_PANE_CONTROLS)));
  idpt_action_set_state(g_application_get_default(), SIDE_ACTION,
                        g_variant_new_boolean((self->layout.arrangement.shown & SIDE) != 0));
}

/* A pane that has just been opened comes forward. At the start the usual order holds. */
static void on_changed(IdptWindow *self, IdptChange changes)
{
  if (!(changes & IDPT_CHANGE_PANES))
    return;
  IdptPaneRequest *request = &self->layout.request;
  const unsigned before = request->open;
  unsigned unchanged = before;
  /* The scene has a bit for each pane in the same order, after the one for an empty set. */
  request->open = idpt_state_get_scene(self->state)->panes.open / IDPT_PANES_CONTROLS;
  if (explanation_of(self) != IDPT_EXPLANATION_NONE) {
    request->open |= IDPT_PANE_BIT(IDPT_PANE_EXPLANATION);
    const char *name = name_explanation(explanation_of(self));
    if (!g_str_equal(name, gtk_stack_get_visible_child_name(self->explanations)))
      unchanged &= ~IDPT_PANE_BIT(IDPT_PANE_EXPLANATION);
    gtk_stack_set_visible_child_name(self->explanations, name);
  }
  for (IdptPaneId pane = 0; pane <= IDPT_PANE_EXPLANATION; pane++)
    if (request->open & ~unchanged & IDPT_PANE_BIT(pane) &&
        (before != 0 || pane == IDPT_PANE_EXPLANATION))
      idpt_pane_request_prefer(request, pane);
  idpt_window_arrange(self);
}

/* Each setting show-NAME is the state's property of that name. */
void idpt_window_restore_panes(IdptWindow *self)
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
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(on_changed), self);
}

static char *name_column_action(IdptQuantity measure)
{
  return g_strconcat("show-", idpt_quantity_name(measure), NULL);
}

void idpt_window_add_pane_actions(IdptWindow *self)
{
  static const GActionEntry explanation = {EXPLANATION_ACTION, toggle_explanation, "s", "'none'",
                                           .change_state = show_explanation};
  static const GActionEntry sides[] = {
      {CONTROLS_ACTION, .state = "true", .change_state = show_pane},
      {SIDE_ACTION, .state = "true", .change_state = show_side},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), &explanation, 1, self);
  for (size_t i = 0; i < G_N_ELEMENTS(pane_actions); i++) {
    const GActionEntry entry = {pane_actions[i].action, .state = "false",
                                .change_state = show_pane};
    g_action_map_add_action_entries(G_ACTION_MAP(self), &entry, 1, self);
  }

  GActionMap *application = G_ACTION_MAP(g_application_get_default());
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    g_autofree char *name = name_column_action(quantity);
    if (idpt_quantity_is_measure(quantity))
      g_action_map_add_action(application, g_action_map_lookup_action(G_ACTION_MAP(self), name));
  }
  g_action_map_add_action_entries(application, sides, G_N_ELEMENTS(sides), self);
}

void idpt_window_remove_pane_actions(void)
{
  GActionMap *application = G_ACTION_MAP(g_application_get_default());
  g_action_map_remove_action(application, CONTROLS_ACTION);
  g_action_map_remove_action(application, SIDE_ACTION);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    g_autofree char *name = name_column_action(quantity);
    g_action_map_remove_action(application, name);
  }
}
