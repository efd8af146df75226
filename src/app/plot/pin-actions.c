#include "app/plot/pin-actions.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

static uint64_t selected_family(IdptState *state)
{
  const IdptTriangle selected = idpt_state_get_plot(state).selected;
  return selected.c - selected.b;
}

static void set_pinned(IdptState *state, uint64_t d, bool pinned)
{
  IdptPins pins = idpt_state_get_scene(state)->plot.pins;
  g_autoptr(GError) error = NULL;
  if (!pinned) {
    idpt_pins_remove(&pins, d);
  } else if (!idpt_pins_add(&pins, d, &error)) {
    idpt_state_tell(state, error->message);
    return;
  }
  g_autofree char *text = idpt_pins_format(&pins);
  g_object_set(state, "pin", text, NULL);
}

IDPT_ACTION(toggle_pin)
{
  const uint64_t d = selected_family(owner);
  set_pinned(owner, d, !idpt_pins_contain(&idpt_state_get_scene(owner)->plot.pins, d));
}

IDPT_ACTION(pin_or_unpin)
{
  IdptPins named = {0};
  g_autoptr(GError) error = NULL;
  if (idpt_pins_parse(g_variant_get_string(value, NULL), &named, &error))
    set_pinned(owner, named.d[0], idpt_action_is(action, "pin-family"));
  else
    idpt_state_tell(owner, error->message);
}

IDPT_ACTION(clear_pins)
{
  g_object_set(owner, "pin", "", NULL);
}

static void on_changed(IdptState *state, G_GNUC_UNUSED IdptChange changes, GActionMap *map)
{
  const IdptPins *pins = &idpt_state_get_scene(state)->plot.pins;
  const uint64_t d = selected_family(state);
  idpt_action_enable(map, "toggle-pin", d != 0);
  idpt_action_enable(map, "clear-pins", pins->count > 0);
  idpt_action_set_state(map, "toggle-pin", g_variant_new_boolean(idpt_pins_contain(pins, d)));
}

void idpt_pin_actions_add(IdptState *state, GActionMap *map)
{
  static const GActionEntry entries[] = {
      {.name = "toggle-pin", .activate = toggle_pin, .state = "false"},
      {.name = "pin-family", .activate = pin_or_unpin, .parameter_type = "s"},
      {.name = "unpin-family", .activate = pin_or_unpin, .parameter_type = "s"},
      {.name = "clear-pins", .activate = clear_pins},
  };
  g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), state);
  g_signal_connect_object(state, "changed", G_CALLBACK(on_changed), map, 0);
}

GMenuModel *idpt_pin_menu_new(const IdptPins *pins, uint64_t d)
{
  const bool pinned = idpt_pins_contain(pins, d);
  g_autofree char *number = idpt_number_format(d, IDPT_DIGITS_GROUPED);
  g_autofree char *label = g_strdup_printf(pinned ? _("Unpin d = %s") : _("Pin d = %s"), number);
  g_autofree char *action =
      g_strdup_printf("win.%s-family::%" G_GUINT64_FORMAT, pinned ? "unpin" : "pin", d);
  GMenu *menu = g_menu_new();
  g_menu_append(menu, label, action);
  g_menu_append(menu, _("Clear Pins"), "win.clear-pins");
  return G_MENU_MODEL(menu);
}
