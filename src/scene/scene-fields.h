/* The parts of a scene as named text. A saved view's keys and idpt's options share these names,
 * and so accept the same values. */
#pragma once

#include "scene/scene.h"

typedef struct IdptField IdptField;

struct IdptField {
  const char *group, *key;
  bool (*parse)(const IdptField *field, const char *text, IdptScene *scene, GError **error);
  /* NULL for a part that is not set. */
  char *(*format)(const IdptField *field, const IdptScene *scene);
  size_t detail; /* tells apart the fields that share these functions */
};

/* In the order of a file, then one with no key. */
extern const IdptField idpt_fields[];

/* NULL if there is none. */
const IdptField *idpt_field_find(const char *key);

/* Refuses parts that are each valid but do not go together. */
bool idpt_scene_check(const IdptScene *scene, GError **error);
