/* The colour scale on the screen, for the table to follow and the user to lock. */
#include "app/state/state-private.h"

#include <string.h>

void idpt_state_set_colours(IdptState *self, const IdptColourScale *colours)
{
  if (memcmp(&self->colours, colours, sizeof *colours) == 0)
    return;
  self->colours = *colours;
  idpt_state_emit(self, IDPT_CHANGE_COLOURS);
}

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
  const IdptPlotOptions *options = &self->scene.plot;
  g_simple_action_set_enabled(action, options->colouring == IDPT_COLOURING_AUTO);
  g_simple_action_set_state(action,
                            g_variant_new_boolean(options->locked.scheme != IDPT_SCHEME_NONE));
}

void idpt_state_add_lock_action(IdptState *self, GActionMap *map)
{
  g_autoptr(GSimpleAction) action =
      g_simple_action_new_stateful("lock-colours", NULL, g_variant_new_boolean(FALSE));
  g_signal_connect_object(action, "change-state", G_CALLBACK(on_lock), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(self, "notify::colour-scale", G_CALLBACK(show_lock), action, 0);
  g_signal_connect_object(self, "notify::colouring", G_CALLBACK(show_lock), action, 0);
  show_lock(self, NULL, action);
  g_action_map_add_action(map, G_ACTION(action));
}
