/* Fits the panes to the window, after each layout of it. Should even one pane be too large, the
 * scrolled window around them all keeps it within reach. Emits "arranged" each time. */
#pragma once

#include "app/window/arrangement.h"

#include <gtk/gtk.h>

#define IDPT_TYPE_WINDOW_LAYOUT (idpt_window_layout_get_type())
G_DECLARE_FINAL_TYPE(IdptWindowLayout, idpt_window_layout, IDPT, WINDOW_LAYOUT, GObject)

/* What it shows, hides and sizes. Each has its id in ui/window.ui as its name. */
typedef struct {
  GtkWidget *explorer; /* all but the presentation */
  GtkWidget *find, *controls, *table, *figure;
  GtkStack *explanations;
  GtkPaned *side_split, *plot_split, *figure_split;
  GtkWidget *page_bar, *explanation_bar;
  GtkWidget *controls_toggle, *figure_toggle, *export_word, *export_icon;
} IdptLayoutWidgets;

/* The dividers start where the settings have them. */
IdptWindowLayout *idpt_window_layout_new(GtkWindow *window, const IdptLayoutWidgets *widgets);
void idpt_window_layout_remember(IdptWindowLayout *self);

/* Sets of panes, as in arrangement.h. An open pane is not shown if there is no room for it. */
unsigned idpt_window_layout_get_open(IdptWindowLayout *self);
unsigned idpt_window_layout_get_shown(IdptWindowLayout *self);
/* `explanation` names the page of that pane, or is NULL if it is closed. A pane that has just been
 * opened comes forward. */
void idpt_window_layout_set_open(IdptWindowLayout *self, unsigned open, const char *explanation);
/* Makes room for an open pane. */
void idpt_window_layout_prefer(IdptWindowLayout *self, IdptPaneId pane);
/* Gives the keyboard to the explanation, if it is shown. */
void idpt_window_layout_focus_explanation(IdptWindowLayout *self);
/* Activates the action after the next layout, when a pane that was just shown has its size. */
void idpt_window_layout_activate_later(IdptWindowLayout *self, GAction *action);
