/* All that the window shows, and the .idpt file that stores it. docs/formats.md has the format. */
#pragma once

#include "figure/figure.h"
#include "plot/plot.h"

typedef struct {
  IdptQuery query;
  IdptOrder order;
  IdptPlotOptions plot;
  bool fit; /* show the whole result, whatever `view` holds */
  IdptView view;
  IdptFigureOptions figure;
  IdptBigTriangle *selected; /* owned; right-angled, or NULL */
} IdptScene;

/* What the window opens on: a ≤ 100 sorted by d, fitted, with nothing selected. */
IdptScene idpt_scene_default(void);
IdptScene idpt_scene_copy(const IdptScene *scene);
void idpt_scene_clear(IdptScene *scene);

char *idpt_scene_to_text(const IdptScene *scene);
bool idpt_scene_save(const IdptScene *scene, const char *path, GError **error);

/* These fill in a scene that holds nothing yet, and leave it untouched when they fail. A scene
 * that they accept has a query that idpt_result_new() accepts, and an order that suits it. */
bool idpt_scene_parse(const char *bytes, size_t size, IdptScene *scene, GError **error);
bool idpt_scene_load(const char *path, IdptScene *scene, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptScene, idpt_scene_clear)
