/* Writing a file in the background, and saying how it went. */
#pragma once

#include "app/state/state.h"

typedef struct {
  /* On another thread. */
  bool (*write)(void *data, const char *path, IdptJob *job, GError **error);
  /* On the main thread after a success; may be NULL. */
  void (*saved)(void *data, GFile *file);
  void (*free)(void *data);
} IdptWriter;

/* Adds "show-folder", which the message after a save offers. It takes a folder's URI. */
void idpt_save_add_action(IdptState *state, GActionMap *window);
void idpt_save(IdptState *state, GFile *file, const IdptWriter *writer, void *data);
/* Says how a save went; the error is NULL after a success. idpt_save() does this itself. */
void idpt_save_report(IdptState *state, GFile *file, const GError *error);
