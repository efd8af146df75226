/* Keeps a scene's selected triangle together with its row in the table's order. Going from either
 * to the other is a search, so it runs on a worker. */
#pragma once

#include "app/state/current-result.h"
#include "scene/scene.h"

/* It starts zeroed, but for the first four members. */
typedef struct {
  IdptChanged changed;
  void *owner;
  IdptScene *scene; /* whose selection it sets */
  const IdptCurrentResult *current;

  /* The user's last choice, which comes back when a query admits it again. */
  IdptBigTriangle *chosen;
  bool picked; /* by hand, and not with a scene */
  bool row_known;
  uint64_t row;
  IdptWorker seeker;
} IdptSelection;

void idpt_selection_clear(IdptSelection *self);
/* Whether the result holds the selected triangle. */
bool idpt_selection_matches(const IdptSelection *self);

/* These report the change themselves, when the row has been fetched. */
void idpt_selection_set_row(IdptSelection *self, uint64_t row, const IdptTriangle *triangle);
void idpt_selection_step(IdptSelection *self, int64_t rows);

/* After each of these, it is for the caller to report the change. */
void idpt_selection_pick(IdptSelection *self, IdptBigTriangle *triangle);
void idpt_selection_follow_query(IdptSelection *self);
void idpt_selection_follow_order(IdptSelection *self);
void idpt_selection_follow_scene(IdptSelection *self);

/* Selects a triangle that a query took away. Then either idpt_selection_follow_query() judges it,
 * or idpt_selection_find_row() keeps it even if it is no match. */
void idpt_selection_bring_back(IdptSelection *self, IdptBigTriangle *triangle);
void idpt_selection_find_row(IdptSelection *self);

/* Looks for the row again, if the user has stopped that. */
void idpt_selection_resume(IdptSelection *self);
