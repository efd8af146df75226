/* Printing a drawing or several pages: the system's dialog, and then the work in the background. */
#pragma once

#include "app/state/state.h"
#include "render/pages.h"

#include <gtk/gtk.h>

typedef struct {
  /* On another thread, once the paper is known. It calls idpt_pages_add() for each page. */
  bool (*draw)(void *data, IdptPages *pages, IdptJob *job, GError **error);
  void (*free)(void *data);
} IdptPrintable;

/* `name` is the job's in the printer's queue. The data is freed also if nothing is printed. */
void idpt_print(GtkWindow *parent, IdptState *state, const char *name,
                const IdptPrintable *printable, void *data);
