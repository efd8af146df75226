/* A modal window around a pane, with Cancel and one button that leads to a file. */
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
} IdptDialogTask;

void idpt_dialog_show(GtkWindow *parent, void *pane, const IdptDialogTask *task);
/* Called by the pane: whether its choices can be saved. */
void idpt_dialog_set_ready(void *pane, bool ready);
