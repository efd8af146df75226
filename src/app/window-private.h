/* What the files of the main window share. */
#pragma once

#include "app/query/find-bar.h"
#include "app/state/worker.h"
#include "app/table/table-pane.h"
#include "app/teach/presentation.h"
#include "app/teach/tour-bar.h"
#include "app/window.h"

struct _IdptWindow {
  AdwApplicationWindow parent;
  IdptState *state;

  AdwToastOverlay *toasts;
  AdwWindowTitle *title;
  GtkStack *explanations;
  GtkWidget *explorer, *controls, *figure;
  GtkPaned *side_split, *plot_split;
  GMenu *recent;
  IdptPlotView *plot;
  IdptTablePane *table;
  IdptFindBar *find;
  IdptTourBar *tour;
  IdptPresentation *presentation;

  AdwToast *toast;                    /* while one is showing */
  IdptHidden hidden;                  /* before the presentation began */
  IdptExplanation folded_explanation; /* that closed with the figure */
  GFile *file;
  IdptWorker opener;
  unsigned remembering;
};

/* window-actions.c: commands. */
void idpt_window_add_actions(IdptWindow *self);
/* window-files.c: saved views. */
void idpt_window_add_file_actions(IdptWindow *self);
/* window-panes.c: which panes are open. */
void idpt_window_add_pane_actions(IdptWindow *self);
void idpt_window_remove_pane_actions(void);
void idpt_window_restore_panes(IdptWindow *self);
/* window-memory.c: the layout and the last view. */
void idpt_window_restore(IdptWindow *self, const IdptScene *scene);
void idpt_window_remember(IdptWindow *self);

static inline GSimpleAction *idpt_window_get_action(IdptWindow *self, const char *name)
{
  return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}
