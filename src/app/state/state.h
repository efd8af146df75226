/* The one object between the widgets: the query, its result, the view and the selection. Widgets
 * change it and observe it, and do not call one another.
 *
 * A new query comes into force once a worker has made its result. Until then the getters give the
 * old one, and other edits wait their turn (edit-queue.h). The view, the row and the panes do not.
 *
 * Each option of the scene is a property of the same name, to bind widgets to (bindings.h).
 * Signals: "changed" (IdptChange), "message" (text, and a button's label, action and target or
 * NULLs), and "failure" (heading, cause). */
#pragma once

#include "app/state/current-result.h"
#include "app/state/current-tally.h"
#include "app/state/history.h"

#define IDPT_TYPE_STATE (idpt_state_get_type())
G_DECLARE_FINAL_TYPE(IdptState, idpt_state, IDPT, STATE, GObject)

/* The query as its properties show it. It is in force unless one of its options has a problem. */
const IdptQuery *idpt_state_get_typed_query(IdptState *self);
const GError *idpt_state_get_problem(IdptState *self, const IdptOption *option);

/* Sets an option of the query as its property does, but for a text that is still being typed: it
 * comes into force after a pause, or before any other edit (typing.h). */
void idpt_state_type(IdptState *self, const IdptOption *option, const char *text);
/* The text is finished, and comes into force now. */
void idpt_state_end_typing(IdptState *self);
bool idpt_state_awaits_pause(IdptState *self);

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
const IdptCurrentTally *idpt_state_get_tally(IdptState *self);
/* Takes up a summary, count, tally or search for the row that was stopped. */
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

/* Calls `void callback (GObject *object)` once the edits made so far have taken effect, which may
 * be at once. It is not called if the object is gone by then. Edits that it makes go before any
 * later ones, unless they may change the query. */
void idpt_state_after_edits(IdptState *self, GCallback callback, GObject *object);

/* The open lesson, or all zero if there is none. state-lesson.h has the edits to it. */
const IdptLessonPlace *idpt_state_get_lesson(IdptState *self);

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
/* The same with a button, which activates an action such as "win.show-folder" with this text. */
void idpt_state_tell_with_button(IdptState *self, const char *message, const char *label,
                                 const char *action, const char *target);
/* Puts the text on the clipboard, and says so. */
void idpt_state_copy(IdptState *self, const char *text);
void idpt_state_report(IdptState *self, const char *heading, const GError *error);
