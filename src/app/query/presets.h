/* Ready-made scenes to start from. */
#pragma once

#include "scene/scene.h"

#include <gio/gio.h>

/* The query of a first start, and its scene, with a triangle whose figure is to scale. */
#define IDPT_PRESET_QUERY "a-max=100"
#define IDPT_PRESET_START IDPT_PRESET_QUERY " select=28,45,53"

/* The scene with these options, given as "name=value" with spaces between them. */
IdptScene idpt_preset_new(const char *options);

/* Items for the action "win.preset", whose parameter is a name for idpt_preset_find(). */
GMenuModel *idpt_preset_menu_new(void);
bool idpt_preset_find(const char *name, IdptScene *scene);
