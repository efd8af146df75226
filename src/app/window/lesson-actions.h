/* The window's actions that open a lesson of the program's own, walk through one, or edit it. */
#pragma once

#include "app/teach/lesson-bar.h"
#include "app/window/files.h"

/* It borrows all its members. */
typedef struct {
  GtkWindow *window;
  IdptState *state;
  IdptLessonBar *bar;
  IdptFiles *files;
} IdptLessonActions;

void idpt_lesson_actions_add(IdptLessonActions *self);
/* Makes each action available or not, after a change to the lesson. */
void idpt_lesson_actions_update(const IdptLessonActions *self);
