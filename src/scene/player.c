#include "scene/player.h"

/* The step of the construction, if the scene has one and its figure is on the screen. */
static unsigned get_shown_step(const IdptScene *scene)
{
  const IdptPaneOptions *panes = &scene->panes;
  const bool has_figure =
      panes->content != IDPT_CONTENT_WORDS && (panes->open == 0 || panes->open & IDPT_PANES_FIGURE);
  return has_figure && scene->figure.kind == IDPT_FIGURE_2 ? scene->figure.step : 0;
}

IdptPlayer idpt_player_at_scene(const IdptLesson *lesson, unsigned index, const IdptScene *scene,
                                IdptHidden revealed)
{
  const IdptHidden hidden = scene->panes.content != IDPT_CONTENT_WORDS ? scene->figure.hidden : 0;
  return (IdptPlayer){lesson, index, get_shown_step(scene), hidden ?: revealed,
                      .revealed = hidden == 0 && revealed != 0};
}

IdptPlayer idpt_player_at_stop(const IdptLesson *lesson, unsigned index)
{
  return idpt_player_at_scene(lesson, index, &idpt_lesson_get_stop(lesson, index)->scene, 0);
}

IdptMove idpt_player_toggle_answer(IdptPlayer *player)
{
  if (player->question == 0)
    return IDPT_MOVE_NONE;
  player->revealed = !player->revealed;
  return IDPT_MOVE_ANSWER;
}

IdptMove idpt_player_next(IdptPlayer *player)
{
  if (player->step > 0 && player->step < idpt_figure_count_steps()) {
    player->step++;
    return IDPT_MOVE_STEP;
  }
  if (idpt_player_get_hidden(player) != 0)
    return idpt_player_toggle_answer(player);
  if (player->lesson == NULL || player->stop + 1 == player->lesson->stops->len)
    return IDPT_MOVE_NONE;
  *player = idpt_player_at_stop(player->lesson, player->stop + 1);
  return IDPT_MOVE_STOP;
}

/* A stop may open halfway through the construction. Back then goes no further than that step. */
static unsigned get_first_step(const IdptPlayer *player)
{
  const unsigned opening =
      player->lesson != NULL ? idpt_player_at_stop(player->lesson, player->stop).step : 0;
  return MAX(opening, IDPT_STEP_TRIANGLE);
}

IdptMove idpt_player_back(IdptPlayer *player)
{
  if (player->revealed)
    return idpt_player_toggle_answer(player);
  if (player->step > get_first_step(player)) {
    player->step--;
    return IDPT_MOVE_STEP;
  }
  if (player->stop == 0)
    return IDPT_MOVE_NONE;
  *player = idpt_player_at_stop(player->lesson, player->stop - 1);
  return IDPT_MOVE_STOP;
}

IdptHidden idpt_player_get_hidden(const IdptPlayer *player)
{
  return player->revealed ? 0 : player->question;
}

IdptScene idpt_player_get_scene(const IdptPlayer *player)
{
  IdptScene scene = idpt_scene_copy(&idpt_lesson_get_stop(player->lesson, player->stop)->scene);
  scene.figure.hidden = idpt_player_get_hidden(player);
  if (player->step > 0)
    scene.figure.step = player->step;
  return scene;
}
