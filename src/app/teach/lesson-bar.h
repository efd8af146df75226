/* The open lesson's words and buttons, and the fields in which it is edited. Hidden without one. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_LESSON_BAR (idpt_lesson_bar_get_type())
G_DECLARE_FINAL_TYPE(IdptLessonBar, idpt_lesson_bar, IDPT, LESSON_BAR, IdptPane)

/* Shows the plain words. The keyboard goes there with the next stop that is shown. */
void idpt_lesson_bar_stop_editing(IdptLessonBar *self);
/* Gives the keyboard to Next, if a lesson is being given, so that a clicker goes on working. */
void idpt_lesson_bar_take_keys(IdptLessonBar *self);
/* Adds the present view as a stop, and shows its fields. If the view may instead be meant for the
 * words that were just typed, this asks first. */
void idpt_lesson_bar_add_stop(IdptLessonBar *self);
/* Whether the stop is being edited, and has not been given the view that is on the screen. */
bool idpt_lesson_bar_has_unkept_view(IdptLessonBar *self);
