#include "app/query/presets.h"

#include <glib/gi18n.h>

static const struct {
  const char *name, *label, *options;
} presets[] = {
    {"start", N_("The First Hundred: a ≤ 100"), IDPT_PRESET_START},
    {"families", N_("Four of Each Family: d ≤ 100"), "d-max=100 per-family=4"},
    {"parabolas", N_("Parabolas: c ≤ 20 000"), "c-max=20000"},
    {"rays", N_("Rays of Multiples: b ≤ 4500"),
     "b-max=4500 multiples=true mirror=true equal-scales=true"},
    {"trillion", N_("A Very Long Table: c ≤ 10¹²"), "c-max=1e12"},
    {"everything", N_("Everything: c ≤ 10¹⁸"), "c-max=1e18"},
};

IdptScene idpt_preset_new(const char *options)
{
  IdptScene scene = idpt_scene_default();
  g_auto(GStrv) words = g_strsplit_set(options, " =", -1);
  for (char **word = words; *word != NULL; word += 2)
    if (!idpt_scene_set(&scene, idpt_option_find(word[0]), word[1], NULL))
      g_assert_not_reached();
  return scene;
}

GMenuModel *idpt_preset_menu_new(void)
{
  GMenu *menu = g_menu_new();
  for (size_t i = 0; i < G_N_ELEMENTS(presets); i++) {
    g_autofree char *action = g_strconcat("win.preset::", presets[i].name, NULL);
    g_menu_append(menu, _(presets[i].label), action);
  }
  return G_MENU_MODEL(menu);
}

bool idpt_preset_find(const char *name, IdptScene *scene)
{
  for (size_t i = 0; i < G_N_ELEMENTS(presets); i++) {
    if (g_str_equal(name, presets[i].name)) {
      *scene = idpt_preset_new(presets[i].options);
      return true;
    }
  }
  return false;
}
