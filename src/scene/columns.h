/* The columns of the table, on the screen and on paper. */
#pragma once

#include "scene/scene.h"

/* The quantity of each column, from 0 to IDPT_N_QUANTITIES. */
IdptQuantity idpt_column_quantity(size_t index);
/* A measure that is sorted by has a column, even if that is not turned on. */
bool idpt_scene_exports_column(const IdptScene *scene, IdptQuantity quantity);
/* On the screen, so has a measure that is bounded. */
bool idpt_scene_shows_column(const IdptScene *scene, IdptQuantity quantity);
