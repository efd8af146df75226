/* What the files of the main window share. */
#pragma once

#include "app/arrangement.h"
#include "app/query/find-bar.h"
#include "app/state/worker.h"
#include "app/table/table-pane.h"
#include "app/teach/presentation.h"
#include "app/teach/tour-bar.h"
#include "app/window.h"

enum {
  IDPT_N_DIVIDERS = 3
};

typedef struct {
  double share; /* of the first side, in the usual layout */
  /* When it was last placed: what it divided, what its sides needed, and where it stood. */
  int length, before, after, position;
} IdptDivider;

typedef struct {
  IdptPaneRequest request;
  IdptArrangement arrangement;
  IdptDivider dividers[IDPT_N_DIVIDERS];
  unsigned arranging;
  GAction *waiting; /* for its pane to be laid out */
} IdptLayout;

struct _IdptWindow {
  AdwApplicationWindow parent;
  IdptState *state;

  AdwToastOverlay *toasts;
  AdwWindowTitle *title;
  GtkStack *explanations;
  GtkWidget *explorer, *controls, *figure;
  GtkPaned *side_split, *plot_split, *figure_split;
  GtkWidget *page_bar, *explanation_bar;
  GtkWidget *controls_toggle, *figure_toggle, *export_word, *export_icon;
  GMenu *recent;
  IdptPlotView *plot;
  IdptTablePane *table;
  IdptFindBar *find;
  IdptTourBar *tour;
  IdptPresentation *presentation;

  AdwToast *toast;   /* while one is showing */
  IdptHidden hidden; /* before the presentation began */
  IdptLayout layout;
  IdptExplanation closed_explanation; /* that closed with the figure */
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
void idpt_window_update_pane_actions(IdptWindow *self);
void idpt_window_restore_panes(IdptWindow *self);
/* Opens the pane, and makes room for it. */
void idpt_window_show_pane(IdptWindow *self, IdptPaneId pane);
/* For an action that needs the pane on the screen. True if it was not: the action is then activated
 * again once it is. */
bool idpt_window_await_pane(IdptWindow *self, IdptPaneId pane, GSimpleAction *action);
/* window-layout.c: which of those are on the screen, and how large. */
void idpt_window_arrange(IdptWindow *self);
void idpt_window_restore_layout(IdptWindow *self);
void idpt_window_remember_layout(IdptWindow *self);
/* window-memory.c: the size and the last view. */
void idpt_window_restore(IdptWindow *self, const IdptScene *scene);
void idpt_window_remember(IdptWindow *self);

static inline GSimpleAction *idpt_window_get_action(IdptWindow *self, const char *name)
{
  return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}
