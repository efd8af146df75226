/* Ready-made scenes to start from. */
#pragma once

#include "scene/scene.h"

#include <gio/gio.h>

/* The scene of a first start: a ≤ 100, with a triangle selected whose figure is to scale. */
IdptScene idpt_preset_opening(void);
IdptQuery idpt_preset_opening_query(void);
/* A scene of every match with the quantity at most `max`, with nothing selected. */
IdptScene idpt_preset_up_to(IdptQuantity quantity, uint64_t max);

/* Items for the action "win.preset", whose parameter is a name for idpt_preset_find(). */
GMenuModel *idpt_preset_menu_new(void);
bool idpt_preset_find(const char *name, IdptScene *scene);
