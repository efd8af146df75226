#include "app/window/pane-actions.h"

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

/* One action by two names. The second is that of release 1.0.0, and has nothing to do with lessons.
 */
static const char *const explanation_actions[] = {"toggle-explanation", "lesson"};

/* Release 1.0.0 has these, and the measures' columns, as actions of the application. */
#define CONTROLS_ACTION "show-controls"
#define SIDE_ACTION "show-figure"

/* The side of the window that holds the figure and its explanation. */
#define SIDE (IDPT_PANE_BIT(IDPT_PANE_FIGURE) | IDPT_PANE_BIT(IDPT_PANE_EXPLANATION))

static IdptExplanation explanation_of(IdptPaneActions *self)
{
  return idpt_state_get_scene(self->state)->panes.explanation;
}

static const char *name_explanation(IdptExplanation explanation)
{
  return idpt_option_find("explanation")->choices[explanation];
}

static bool is_shown(const IdptPaneActions *self, IdptPaneId pane)
{
  return idpt_window_layout_get_shown(self->layout) & IDPT_PANE_BIT(pane);
}

bool idpt_pane_actions_show(IdptPaneActions *self, IdptPaneId pane)
{
  if (is_shown(self, pane))
    return false;
  if (pane_actions[pane].property != NULL)
    g_object_set(self->state, pane_actions[pane].property, TRUE, NULL);
  idpt_window_layout_prefer(self->layout, pane);
  return true;
}

static void set_explanation(IdptPaneActions *self, const char *name)
{
  g_object_set(self->state, "explanation", name, NULL);
  if (explanation_of(self) != IDPT_EXPLANATION_NONE)
    idpt_pane_actions_show(self, IDPT_PANE_EXPLANATION);
}

IDPT_ACTION(show_pane)
{
  IdptPaneActions *self = owner;
  const bool shown = g_variant_get_boolean(value);
  size_t i = 0; /* app.show-controls is the first by another name */
  for (size_t k = 0; k < G_N_ELEMENTS(pane_actions); k++)
    i = idpt_action_is(action, pane_actions[k].action) ? k : i;

  if (pane_actions[i].pane == IDPT_PANE_EXPLANATION) {
    set_explanation(self,
                    name_explanation(shown ? pane_actions[i].explanation : IDPT_EXPLANATION_NONE));
    idpt_window_layout_focus_explanation(self->layout);
  } else if (shown) {
    idpt_pane_actions_show(self, pane_actions[i].pane);
  } else {
    g_object_set(self->state, pane_actions[i].property, FALSE, NULL);
  }
}

/* The explanation closes with the figure, and returns with it. */
IDPT_ACTION(show_side)
{
  IdptPaneActions *self = owner;
  if (!g_variant_get_boolean(value)) {
    if (idpt_window_layout_get_open(self->layout) & SIDE)
      self->closed_explanation = explanation_of(self);
    g_object_set(self->state, "show-figure", FALSE, "explanation", "none", NULL);
    return;
  }
  if (!(idpt_window_layout_get_open(self->layout) & SIDE))
    idpt_state_set_unsigned(self->state, "explanation", self->closed_explanation);
  self->closed_explanation = IDPT_EXPLANATION_UNSET;
  idpt_pane_actions_show(self, IDPT_PANE_FIGURE);
}

IDPT_ACTION(show_explanation)
{
  IdptPaneActions *self = owner;
  const char *name = g_variant_get_string(value, NULL);
  if (!(idpt_window_layout_get_open(self->layout) & SIDE) && !g_str_equal(name, "none"))
    idpt_pane_actions_show(self, IDPT_PANE_FIGURE);
  set_explanation(self, name);
}

/* Asking for the explanation that is on the screen closes it. */
IDPT_ACTION(toggle_explanation)
{
  const IdptPaneActions *self = owner;
  g_autoptr(GVariant) open = g_action_get_state(G_ACTION(action));
  const bool closes = g_variant_equal(open, value) && is_shown(self, IDPT_PANE_EXPLANATION);
  g_action_change_state(G_ACTION(action), closes ? g_variant_new_string("none") : value);
  idpt_window_layout_focus_explanation(self->layout);
}

static void on_arranged(IdptPaneActions *self)
{
  for (size_t i = 0; i < G_N_ELEMENTS(pane_actions); i++) {
    const IdptExplanation explanation = pane_actions[i].explanation;
    idpt_action_set_state(self->window, pane_actions[i].action,
                          g_variant_new_boolean(is_shown(self, pane_actions[i].pane) &&
                                                (explanation == IDPT_EXPLANATION_UNSET ||
                                                 explanation == explanation_of(self))));
  }
  for (size_t i = 0; i < G_N_ELEMENTS(explanation_actions); i++)
    idpt_action_set_state(self->window, explanation_actions[i],
                          g_variant_new_string(name_explanation(explanation_of(self))));
  idpt_action_set_state(g_application_get_default(), CONTROLS_ACTION,
                        g_variant_new_boolean(is_shown(self, IDPT_PANE_CONTROLS)));
  idpt_action_set_state(
      g_application_get_default(), SIDE_ACTION,
      g_variant_new_boolean((idpt_window_layout_get_shown(self->layout) & SIDE) != 0));
}

static void on_changed(IdptPaneActions *self, IdptChange changes)
{
  const IdptExplanation explanation = explanation_of(self);
  /* The scene has a bit for each pane in the same order, after the one for an empty set. */
  if (changes & IDPT_CHANGE_PANES)
    idpt_window_layout_set_open(
        self->layout, idpt_state_get_scene(self->state)->panes.open / IDPT_PANES_CONTROLS,
        explanation != IDPT_EXPLANATION_NONE ? name_explanation(explanation) : NULL);
}

static char *name_column_action(IdptQuantity measure)
{
  return g_strconcat("show-", idpt_quantity_name(measure), NULL);
}

void idpt_pane_actions_add(IdptPaneActions *self)
{
  static const GActionEntry sides[] = {
      {CONTROLS_ACTION, .state = "true", .change_state = show_pane},
      {SIDE_ACTION, .state = "true", .change_state = show_side},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(explanation_actions); i++) {
    const GActionEntry entry = {explanation_actions[i], toggle_explanation, "s", "'none'",
                                .change_state = show_explanation};
    g_action_map_add_action_entries(self->window, &entry, 1, self);
  }
  for (size_t i = 0; i < G_N_ELEMENTS(pane_actions); i++) {
    const GActionEntry entry = {pane_actions[i].action, .state = "false",
                                .change_state = show_pane};
    g_action_map_add_action_entries(self->window, &entry, 1, self);
  }

  GActionMap *application = G_ACTION_MAP(g_application_get_default());
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    g_autofree char *name = name_column_action(quantity);
    if (idpt_quantity_is_measure(quantity))
      g_action_map_add_action(application, g_action_map_lookup_action(self->window, name));
  }
  g_action_map_add_action_entries(application, sides, G_N_ELEMENTS(sides), self);

  g_signal_connect_swapped(self->layout, "arranged", G_CALLBACK(on_arranged), self);
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(on_changed), self);
}

void idpt_pane_actions_remove(IdptPaneActions *self)
{
  g_signal_handlers_disconnect_by_data(self->layout, self);
  g_signal_handlers_disconnect_by_data(self->state, self);
  GActionMap *application = G_ACTION_MAP(g_application_get_default());
  g_action_map_remove_action(application, CONTROLS_ACTION);
  g_action_map_remove_action(application, SIDE_ACTION);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    g_autofree char *name = name_column_action(quantity);
    g_action_map_remove_action(application, name);
  }
}
