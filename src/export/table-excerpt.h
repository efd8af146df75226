/* The few rows of a scene's table that a handout has room for: the first ones, and the selected one
 * between its neighbours if that is further down. */
#pragma once

#include "core/result.h"
#include "scene/scene.h"

typedef struct {
  GStrv cells; /* plain text; NULL for a line that stands for the rows that are left out */
  bool selected;
} IdptExcerptRow;

typedef struct {
  GStrv titles; /* of the columns, as Pango markup */
  GArray *rows; /* of IdptExcerptRow */
} IdptTableExcerpt;

IdptTableExcerpt *idpt_table_excerpt_new(const IdptScene *scene, IdptResult *result, IdptJob *job,
                                         GError **error);
void idpt_table_excerpt_free(IdptTableExcerpt *excerpt);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptTableExcerpt, idpt_table_excerpt_free)
