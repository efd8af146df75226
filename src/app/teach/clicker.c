#include "app/teach/clicker.h"

#include "app/state/state-lesson.h"

unsigned idpt_key_off_number_pad(unsigned key)
{
  /* Both runs are Home, Left, Up, Right, Down, Page Up, Page Down and End. */
  if (key >= GDK_KEY_KP_Home && key <= GDK_KEY_KP_End)
    return key - GDK_KEY_KP_Home + GDK_KEY_Home;
  if (key >= GDK_KEY_KP_0 && key <= GDK_KEY_KP_9)
    return key - GDK_KEY_KP_0 + GDK_KEY_0;
  return key == GDK_KEY_KP_Decimal ? GDK_KEY_period : key;
}

IdptClickerKey idpt_clicker_read(unsigned key)
{
  switch (key) {
  case GDK_KEY_Page_Down:
  case GDK_KEY_Right:
    return IDPT_CLICKER_NEXT;
  case GDK_KEY_Page_Up:
  case GDK_KEY_Left:
    return IDPT_CLICKER_BACK;
  case GDK_KEY_Home:
    return IDPT_CLICKER_FIRST;
  case GDK_KEY_End:
    return IDPT_CLICKER_LAST;
  case GDK_KEY_period:
  case GDK_KEY_b:
    return IDPT_CLICKER_BLANK;
  default:
    return IDPT_CLICKER_NONE;
  }
}

bool idpt_clicker_move(IdptState *state, IdptClickerKey key)
{
  const IdptLesson *lesson = idpt_state_get_lesson(state)->lesson;
  if (lesson == NULL || key == IDPT_CLICKER_NONE || key == IDPT_CLICKER_BLANK)
    return false;
  if (key == IDPT_CLICKER_NEXT || key == IDPT_CLICKER_BACK)
    idpt_state_play(state, key == IDPT_CLICKER_NEXT ? IDPT_PLAY_NEXT : IDPT_PLAY_BACK);
  else
    idpt_state_go_to_stop(state, key == IDPT_CLICKER_FIRST ? 0 : lesson->stops->len - 1);
  return true;
}
