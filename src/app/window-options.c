/* The check and radio items of the menus: actions whose state mirrors the scene. */
#include "app/window-private.h"

typedef struct {
  const char *name;
  size_t offset; /* of a bool in an IdptScene */
} Switch;

static const Switch switches[] = {
    {"log", offsetof(IdptScene, plot.log)},
    {"equal-scales", offsetof(IdptScene, plot.equal_scales)},
    {"mirror", offsetof(IdptScene, plot.mirror)},
    {"curve", offsetof(IdptScene, plot.curve)},
    {"incircle", offsetof(IdptScene, figure.incircle)},
    {"reverse", offsetof(IdptScene, order.reverse)},
};

/* By the bits of IdptHidden. */
static const char *const hiders[] = {"hide-a", "hide-b", "hide-c"};

static bool is_named(GSimpleAction *action, const char *name)
{
  return g_str_equal(g_action_get_name(G_ACTION(action)), name);
}

static IdptScene borrow_scene(void *window)
{
  return *idpt_state_get_scene(IDPT_WINDOW(window)->state);
}

IDPT_ACTION(set_switch)
{
  IdptState *state = IDPT_WINDOW(window)->state;
  IdptScene scene = borrow_scene(window);
  for (size_t i = 0; i < G_N_ELEMENTS(switches); i++)
    if (is_named(action, switches[i].name))
      G_STRUCT_MEMBER(bool, &scene, switches[i].offset) = g_variant_get_boolean(value);

  if (is_named(action, "reverse")) {
    idpt_state_set_order(state, scene.order);
  } else if (is_named(action, "incircle")) {
    scene.figure.kind = IDPT_FIGURE_2;
    idpt_state_set_figure_options(state, &scene.figure);
  } else {
    idpt_state_set_plot_options(state, &scene.plot);
  }
}

IDPT_ACTION(set_hidden)
{
  IdptFigureOptions options = borrow_scene(window).figure;
  for (unsigned i = 0; i < G_N_ELEMENTS(hiders); i++)
    if (is_named(action, hiders[i]))
      options.hidden = (options.hidden & ~(1U << i)) | (g_variant_get_boolean(value) ? 1U << i : 0);
  idpt_state_set_figure_options(IDPT_WINDOW(window)->state, &options);
}

IDPT_ACTION(set_cycling)
{
  IdptPlotOptions options = borrow_scene(window).plot;
  options.colouring = g_variant_get_boolean(value) ? IDPT_COLOURING_CYCLE : IDPT_COLOURING_AUTO;
  idpt_state_set_plot_options(IDPT_WINDOW(window)->state, &options);
}

IDPT_ACTION(set_sort)
{
  IdptOrder order = borrow_scene(window).order;
  if (idpt_quantity_from_name(g_variant_get_string(value, NULL), &order.key))
    idpt_state_set_order(IDPT_WINDOW(window)->state, order);
}

static void show_state(IdptWindow *self, const char *name, GVariant *state)
{
  g_simple_action_set_state(idpt_window_get_action(self, name), state);
}

static void mirror_scene(IdptWindow *self, IdptChange changes)
{
  if (!(changes & (IDPT_CHANGE_PLOT | IDPT_CHANGE_FIGURE | IDPT_CHANGE_ORDER)))
    return;
  IdptScene scene = borrow_scene(self);
  for (size_t i = 0; i < G_N_ELEMENTS(switches); i++)
    show_state(self, switches[i].name,
               g_variant_new_boolean(G_STRUCT_MEMBER(bool, &scene, switches[i].offset)));
  for (unsigned i = 0; i < G_N_ELEMENTS(hiders); i++)
    show_state(self, hiders[i], g_variant_new_boolean((scene.figure.hidden & 1U << i) != 0));
  show_state(self, "cycle-colours",
             g_variant_new_boolean(scene.plot.colouring == IDPT_COLOURING_CYCLE));
  show_state(self, "sort", g_variant_new_string(idpt_quantity_name(scene.order.key)));
}

static void add_option(IdptWindow *self, GActionEntry entry)
{
  g_action_map_add_action_entries(G_ACTION_MAP(self), &entry, 1, self);
}

void idpt_window_add_options(IdptWindow *self)
{
  for (size_t i = 0; i < G_N_ELEMENTS(switches); i++)
    add_option(self,
               (GActionEntry){switches[i].name, .state = "false", .change_state = set_switch});
  for (size_t i = 0; i < G_N_ELEMENTS(hiders); i++)
    add_option(self, (GActionEntry){hiders[i], .state = "false", .change_state = set_hidden});
  add_option(self, (GActionEntry){"cycle-colours", .state = "false", .change_state = set_cycling});
  add_option(self, (GActionEntry){"sort", .parameter_type = "s", .state = "'d'",
                                  .change_state = set_sort});
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(mirror_scene), self);
}
