/* The one object between the widgets: the query, its result, the view and the selection. Widgets
 * change it and observe it, and do not call one another.
 *
 * A new query comes into force once a worker has made its result. Until then the getters give the
 * old one, and other edits wait their turn (state-edits.c). The view, the row and the panes do not.
 *
 * Each option of the scene is a property of the same name, to bind widgets to (state-options.c).
 * Signals: "changed" (IdptChange), "message" (text), and "failure" (heading, cause). */
#pragma once

#include "app/state/history.h"

#define IDPT_TYPE_STATE (idpt_state_get_type())
G_DECLARE_FINAL_TYPE(IdptState, idpt_state, IDPT, STATE, GObject)

typedef enum {
  IDPT_CHANGE_QUERY = 1 << 0,
  IDPT_CHANGE_SUMMARY = 1 << 1,
  IDPT_CHANGE_COUNT = 1 << 2,
  IDPT_CHANGE_ORDER = 1 << 3,
  IDPT_CHANGE_VIEW = 1 << 4,
  IDPT_CHANGE_PLOT = 1 << 5,   /* its options */
  IDPT_CHANGE_FIGURE = 1 << 6, /* its options */
  IDPT_CHANGE_SELECTION = 1 << 7,
  IDPT_CHANGE_ROW = 1 << 8,    /* the selection's row has been found */
  IDPT_CHANGE_STYLE = 1 << 9,  /* dark, high contrast or text size; from the desktop */
  IDPT_CHANGE_DRAFT = 1 << 10, /* replaced as a whole, and not through a property */
  IDPT_CHANGE_PROBLEM = 1 << 11,
  IDPT_CHANGE_PANES = 1 << 12, /* which are open, and what they show */
  IDPT_CHANGE_MARKS = 1 << 13,
  IDPT_CHANGE_COLOURS = 1 << 14, /* the plot has fitted them to its view */
  IDPT_CHANGE_LESSON = 1 << 15,  /* or its stop; see state-lesson.h */
  IDPT_CHANGE_ALL = (1 << 16) - 1,
} IdptChange;

typedef enum {
  IDPT_COUNT_RUNNING,
  IDPT_COUNT_STOPPED,
  IDPT_COUNT_KNOWN,
} IdptCountStatus;

#define IDPT_BIND_BOTH_WAYS (G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE)

/* Binds a GtkDropDown that lists the option's choices. */
void idpt_state_bind_choice(IdptState *self, const char *name, void *drop_down);
/* Adds an action for each property, unless the map has one of that name. */
void idpt_state_add_actions(IdptState *self, GActionMap *map);
/* The query as its properties show it. It is in force unless one of its options has a problem. */
const IdptQuery *idpt_state_get_draft(IdptState *self);
const GError *idpt_state_get_problem(IdptState *self, const IdptOption *option);

const IdptScene *idpt_state_get_scene(IdptState *self);
IdptResult *idpt_state_get_result(IdptState *self);
/* The plot of the newest result to have been summarised. Before the first, its result is NULL. */
IdptPlot idpt_state_get_plot(IdptState *self);
/* The scale that the plot has fitted to its view. It lasts until the next summary. */
void idpt_state_set_colours(IdptState *self, const IdptColourScale *colours);
/* Whether that plot is of the current query. */
bool idpt_state_is_summarised(IdptState *self);
IdptCountStatus idpt_state_get_count(IdptState *self, uint64_t *count);
/* Of the count; 0 until the current query is summarised. */
double idpt_state_get_estimate(IdptState *self);
/* Takes up a summary, count or search for the row that was stopped. */
void idpt_state_resume(IdptState *self);

/* A query that is refused changes nothing, and becomes a message. */
void idpt_state_try_query(IdptState *self, const IdptQuery *query);
/* Loosens the query to hold the selection, if any query can. */
void idpt_state_widen(IdptState *self);
/* Shows a family alone; or, if it already is, all families again. */
void idpt_state_isolate(IdptState *self, uint64_t d);
/* A scene whose query is refused changes nothing, and becomes a message. Where the scene says
 * nothing of the panes, they stay as they are; the state's own scene always does say. */
void idpt_state_set_scene(IdptState *self, const IdptScene *scene);
/* The first scene. It shows at once, without triangles until its result is made. If its query is
 * refused, that becomes a message and the other scene takes its place. */
void idpt_state_begin(IdptState *self, const IdptScene *scene, const IdptScene *otherwise);
/* Saves making this result again, if its query is the next to be asked for. */
void idpt_state_offer_result(IdptState *self, IdptResult *result);

bool idpt_state_can_go(IdptState *self, IdptHistoryWay way);
void idpt_state_go(IdptState *self, IdptHistoryWay way);

void idpt_state_set_order(IdptState *self, IdptOrder order);
/* Sets an option that is a count, a choice or a set of choices. */
void idpt_state_set_unsigned(IdptState *self, const char *name, unsigned value);

/* NULL fits the whole result. */
void idpt_state_set_view(IdptState *self, const IdptView *view);
/* Keeps the current view as one to come back to. */
void idpt_state_keep_view(IdptState *self);
bool idpt_state_can_go_back(IdptState *self);
void idpt_state_go_back(IdptState *self);

/* Any three sides, in the result or not. The grid's legs go back to following the selection. */
void idpt_state_select(IdptState *self, IdptBigTriangle *triangle);
void idpt_state_select_triangle(IdptState *self, const IdptTriangle *triangle);
/* `triangle` is the one in that row, if the caller knows it, or NULL. */
void idpt_state_select_row(IdptState *self, uint64_t row, const IdptTriangle *triangle);
/* Moves the selection through the result, stopping at its ends. */
void idpt_state_step(IdptState *self, int64_t rows);
/* The row that is selected, or about to be. False while that is not known. */
bool idpt_state_get_row(IdptState *self, uint64_t *row);
bool idpt_state_selection_matches(IdptState *self);

bool idpt_state_selection_is_marked(IdptState *self);
/* Marks or unmarks the selection, if it is one that a plot can show. */
void idpt_state_toggle_mark(IdptState *self);
void idpt_state_clear_marks(IdptState *self);

void idpt_state_tell(IdptState *self, const char *message);
/* Puts the text on the clipboard, and says so. */
void idpt_state_copy(IdptState *self, const char *text);
void idpt_state_report(IdptState *self, const char *heading, const GError *error);
