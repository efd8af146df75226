/* A modal window around a pane, with Cancel, a button that leads to a file, and perhaps Print. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_DIALOG (idpt_dialog_get_type())
G_DECLARE_FINAL_TYPE(IdptDialog, idpt_dialog, IDPT, DIALOG, AdwWindow)

/* What the pane does. */
typedef struct {
  const char *title; /* untranslated */
  /* The name to suggest, and its extension. */
  char *(*suggest_name)(IdptPane *pane, const char **extension);
  /* Starts the writing. The dialog then closes. */
  void (*save)(IdptPane *pane, GFile *file);
  /* Every extension that it can write, then NULL; or NULL for only the one suggested. */
  const char *const *extensions;
  /* Calls idpt_print() for this parent. The dialog then closes. NULL if it does not print. */
  void (*print)(IdptPane *pane, GtkWindow *parent);
} IdptDialogTask;

void idpt_dialog_show(GtkWindow *parent, IdptPane *pane, const IdptDialogTask *task);
/* Called by the pane: whether its choices can be saved. */
void idpt_dialog_set_ready(IdptPane *pane, bool ready);
