/* Where a class is in a lesson: at which stop, at which step of its construction, and whether its
 * answer is revealed. The window, the handout and the web page all move by these rules.
 *
 * A player is a plain value. To visit all that a class will see:
 *
 *   IdptPlayer player = idpt_player_at_stop(lesson, 0);
 *   do {
 *     g_auto(IdptScene) scene = idpt_player_get_scene(&player);
 *     …
 *   } while (idpt_player_next(&player) != IDPT_MOVE_NONE); */
#pragma once

#include "scene/lesson.h"

typedef struct {
  const IdptLesson *lesson; /* borrowed; NULL for a scene that is presented by itself */
  unsigned stop;
  unsigned step;       /* the IdptStep that shows, or 0 if no construction does */
  IdptHidden question; /* the sides that the class is asked for */
  bool revealed;       /* they show, as the answer */
} IdptPlayer;

/* What a move has changed. */
typedef enum {
  IDPT_MOVE_NONE,
  IDPT_MOVE_STEP,
  IDPT_MOVE_ANSWER,
  IDPT_MOVE_STOP,
} IdptMove;

/* The stop as it opens. */
IdptPlayer idpt_player_at_stop(const IdptLesson *lesson, unsigned index);
/* For a window, in which the stop's scene may have been changed. `revealed` are the sides that
 * were hidden in it until they were revealed. The lesson may be NULL. */
IdptPlayer idpt_player_at_scene(const IdptLesson *lesson, unsigned index, const IdptScene *scene,
                                IdptHidden revealed);

/* Goes through the construction, then reveals the answer, and only then goes to the next stop. */
IdptMove idpt_player_next(IdptPlayer *player);
/* The same in reverse, but an earlier stop comes as it opens: going back reveals nothing. */
IdptMove idpt_player_back(IdptPlayer *player);
/* Reveals the answer, or hides it again. */
IdptMove idpt_player_toggle_answer(IdptPlayer *player);

/* The sides that are hidden now. */
IdptHidden idpt_player_get_hidden(const IdptPlayer *player);
/* The stop's scene at this step, with those sides hidden. The caller clears it. */
IdptScene idpt_player_get_scene(const IdptPlayer *player);
