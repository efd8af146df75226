#include "app/query/presets.h"

#include <glib/gi18n.h>

IdptQuery idpt_preset_opening_query(void)
{
  return idpt_preset_up_to(IDPT_QUANTITY_A, 100).query;
}

IdptScene idpt_preset_opening(void)
{
  IdptScene scene = idpt_scene_default();
  scene.query = idpt_preset_opening_query();
  scene.selected = idpt_big_triangle_new_small(&(IdptTriangle){28, 45, 53});
  return scene;
}

IdptScene idpt_preset_up_to(IdptQuantity quantity, uint64_t max)
{
  IdptScene scene = idpt_scene_default();

  scene.query.bounds[quantity].max = max;
  return scene;
}

static IdptScene first_of_each(void)
{
  IdptScene scene = idpt_preset_up_to(IDPT_QUANTITY_D, 100);
  scene.query.per_family = 4;
  return scene;
}

static IdptScene parabolas(void)
{
  return idpt_preset_up_to(IDPT_QUANTITY_C, 20000);
}

static IdptScene rays(void)
{
  IdptScene scene = idpt_preset_up_to(IDPT_QUANTITY_B, 4500);
  scene.query.multiples = true;
  scene.plot.mirror = true;
  scene.plot.equal_scales = true;
  return scene;
}

static IdptScene trillion(void)
{
  return idpt_preset_up_to(IDPT_QUANTITY_C, UINT64_C(1000000000000));
}

static IdptScene everything(void)
{
  return idpt_preset_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE);
}

static const struct {
  const char *name, *label;
  IdptScene (*make)(void);
} presets[] = {
    {"start", N_("The First Hundred: a ≤ 100"), idpt_preset_opening},
    {"families", N_("Four of Each Family: d ≤ 100"), first_of_each},
    {"parabolas", N_("Parabolas: c ≤ 20 000"), parabolas},
    {"rays", N_("Rays of Multiples: b ≤ 4500"), rays},
    {"trillion", N_("A Very Long Table: c ≤ 10¹²"), trillion},
    {"everything", N_("Everything: c ≤ 10¹⁸"), everything},
};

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
      *scene = presets[i].make();
      return true;
    }
  }
  return false;
}
