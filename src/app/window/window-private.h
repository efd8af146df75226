/* What the files of the main window share. */
#pragma once

#include "app/query/find-bar.h"
#include "app/state/worker.h"
#include "app/table/table-pane.h"
#include "app/teach/lesson-bar.h"
#include "app/teach/presentation.h"
#include "app/window/arrangement.h"
#include "app/window/window.h"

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

/* What the user asked for, and has to wait until the open lesson is saved or discarded. */
typedef struct {
  enum {
    IDPT_NEXT_NOTHING,
    IDPT_NEXT_LESSON, /* to open, or NULL to close this one */
    IDPT_NEXT_QUIT,
  } kind;
  IdptLesson *lesson;
  GFile *file;
} IdptNext;

struct _IdptWindow {
  AdwApplicationWindow parent;
  IdptState *state;

  AdwToastOverlay *toasts;
  AdwWindowTitle *title;
  GtkStack *explanations;
  GtkWidget *explorer, *panes_bin, *controls, *figure;
  GtkPaned *side_split, *plot_split, *figure_split;
  GtkWidget *page_bar, *explanation_bar;
  GtkWidget *controls_toggle, *figure_toggle, *export_word, *export_icon;
  GMenu *recent;
  IdptPlotView *plot;
  IdptTablePane *table;
  IdptFindBar *find;
  IdptLessonBar *lesson_bar;
  IdptPresentation *presentation;

  AdwToast *toast;   /* while one is showing */
  IdptHidden hidden; /* before the presentation began */
  IdptLayout layout;
  IdptExplanation closed_explanation; /* that closed with the figure */
  GFile *file, *lesson_file;          /* where the view and the lesson came from or went to */
  IdptNext next;
  GtkWindow *question;   /* weak */
  bool unasked;          /* it is to close with no question */
  bool remembers_lesson; /* its unsaved lesson is in the settings */
  IdptWorker opener;
  unsigned remembering;
};

/* window-actions.c: commands. */
void idpt_window_add_actions(IdptWindow *self);
/* window-files.c: saved views. */
void idpt_window_add_file_actions(IdptWindow *self);
/* Asks for a file, and once the lesson is in it, calls idpt_window_do_next(). */
void idpt_window_save_lesson(IdptWindow *self);
/* Notes that the view or the lesson came from this file or went to it. */
void idpt_window_set_file(IdptWindow *self, GFile *file, bool lesson);
/* window-lessons.c: lessons. */
void idpt_window_add_lesson_actions(IdptWindow *self);
/* Either may be NULL. */
void idpt_window_open_lesson(IdptWindow *self, IdptLesson *lesson, GFile *file);
/* True if the window has to stay, while the user is asked. */
bool idpt_window_ask_before_quitting(IdptWindow *self);
void idpt_window_do_next(IdptWindow *self);
void idpt_window_drop_next(IdptWindow *self);
void idpt_window_remember_lesson(IdptWindow *self);
void idpt_window_restore_lesson(IdptWindow *self);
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
