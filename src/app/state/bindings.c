#include "app/state/bindings.h"

#include "base/choice.h"

static void on_lock(IdptState *self, GVariant *locked)
{
  const IdptPlot plot = idpt_state_get_plot(self);
  const IdptColourScale colours = plot.result != NULL && g_variant_get_boolean(locked)
                                      ? idpt_plot_colours(&plot)
                                      : (IdptColourScale){0};
  g_autofree char *text = idpt_colour_scale_format(&colours);
  g_object_set(self, "colour-scale", text, NULL);
}

/* The other colourings never follow the view, so they have nothing to lock. */
static void show_lock(IdptState *self, G_GNUC_UNUSED GParamSpec *spec, GSimpleAction *action)
{
  const IdptPlotOptions *options = &idpt_state_get_scene(self)->plot;
  g_simple_action_set_enabled(action, options->colouring == IDPT_COLOURING_AUTO);
  g_simple_action_set_state(action,
                            g_variant_new_boolean(options->locked.scheme != IDPT_SCHEME_NONE));
}

static void add_lock_action(IdptState *self, GActionMap *map)
{
  g_autoptr(GSimpleAction) action =
      g_simple_action_new_stateful("lock-colours", NULL, g_variant_new_boolean(FALSE));
  g_signal_connect_object(action, "change-state", G_CALLBACK(on_lock), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(self, "notify::colour-scale", G_CALLBACK(show_lock), action, 0);
  g_signal_connect_object(self, "notify::colouring", G_CALLBACK(show_lock), action, 0);
  show_lock(self, NULL, action);
  g_action_map_add_action(map, G_ACTION(action));
}

void idpt_state_add_actions(IdptState *self, GActionMap *map)
{
  unsigned n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties(G_OBJECT_GET_CLASS(self), &n_properties);
  for (unsigned i = 0; i < n_properties; i++) {
    g_autoptr(GPropertyAction) action =
        g_property_action_new(properties[i]->name, self, properties[i]->name);
    if (g_action_map_lookup_action(map, properties[i]->name) == NULL)
      g_action_map_add_action(map, G_ACTION(action));
  }
  add_lock_action(self, map);
}

static gboolean choice_to_position(G_GNUC_UNUSED GBinding *binding, const GValue *from, GValue *to,
                                   void *option)
{
  unsigned position = 0;
  const bool known = idpt_choice_parse(g_value_get_string(from),
                                       ((const IdptOption *)option)->choices, &position, NULL);
  g_value_set_uint(to, position);
  return known;
}

static gboolean position_to_choice(G_GNUC_UNUSED GBinding *binding, const GValue *from, GValue *to,
                                   void *option)
{
  g_value_set_string(to, ((const IdptOption *)option)->choices[g_value_get_uint(from)]);
  return TRUE;
}

void idpt_state_bind_choice(IdptState *self, const char *name, GtkDropDown *drop_down)
{
  g_object_bind_property_full(self, name, drop_down, "selected", IDPT_BIND_BOTH_WAYS,
                              choice_to_position, position_to_choice,
                              GSIZE_TO_POINTER(idpt_option_find(name)), NULL);
}
