/* The stops of the guided tour. */
#pragma once

#include "scene/scene.h"

typedef struct {
  const char *title, *text;      /* untranslated; the text is plain */
  const char *options;           /* for idpt_preset_new() */
  const char *explanation;       /* the option of that name */
  const char *const *actions;    /* to activate one after another, up to a NULL; or NULL */
  const IdptTriangle *triangles; /* to choose among by number; ends with a zero one. Or NULL */
} IdptTourStop;

extern const IdptTourStop idpt_tour_stops[];
extern const size_t idpt_tour_n_stops;
