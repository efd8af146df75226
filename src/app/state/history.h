/* What undo and redo lead to. */
#pragma once

#include "document/document.h"

typedef enum {
  IDPT_HISTORY_UNDO,
  IDPT_HISTORY_REDO,
} IdptHistoryWay;

/* One version of a document's lesson, and the stop that is shown; or all zero. A version never
 * travels without its document, so Undo cannot pair a lesson with another's file. */
typedef struct {
  IdptDocument *document;
  IdptLesson *lesson;
  unsigned stop;
} IdptLessonPlace;

IdptLessonPlace idpt_lesson_place_copy(const IdptLessonPlace *place);
void idpt_lesson_place_clear(IdptLessonPlace *place);

typedef struct {
  IdptScene scene;
  IdptLessonPlace place;
} IdptHistoryStep;

/* Starts zeroed. */
typedef struct {
  GQueue steps[2]; /* by IdptHistoryWay, nearest first */
  const void *last_source;
  int64_t last_time;
} IdptHistory;

/* Copies what a change is about to replace. A quick run of changes from one source, such as the
 * keystrokes of a number or the drag of a slider, is one step; NULL always starts a step. */
void idpt_history_record(IdptHistory *history, const IdptHistoryStep *step, const void *source);
/* The step that lies that way, or NULL. */
const IdptHistoryStep *idpt_history_peek(IdptHistory *history, IdptHistoryWay way);
/* Hands over the step that lies that way, and copies the current one for the way back. */
IdptHistoryStep idpt_history_go(IdptHistory *history, IdptHistoryWay way,
                                const IdptHistoryStep *current);
void idpt_history_clear(IdptHistory *history);
