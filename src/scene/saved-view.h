/* A scene as the text of an .idpt file. docs/formats.md has the format. */
#pragma once

#include "scene/scene.h"

char *idpt_scene_to_text(const IdptScene *scene);

/* These fill in a scene that holds nothing yet, and leave it untouched when they fail. A scene
 * that they accept has a query that idpt_result_new() accepts, and an order that suits it. */
bool idpt_scene_parse(const char *bytes, size_t size, IdptScene *scene, GError **error);
bool idpt_scene_load(const char *path, IdptScene *scene, GError **error);
