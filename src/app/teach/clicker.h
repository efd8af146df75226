/* The keys that presenters' clickers send. Each make has its own choice of them. */
#pragma once

#include "app/state/state.h"

#include <gtk/gtk.h>

typedef enum {
  IDPT_CLICKER_NONE,
  IDPT_CLICKER_NEXT,
  IDPT_CLICKER_BACK,
  IDPT_CLICKER_FIRST,
  IDPT_CLICKER_LAST,
  IDPT_CLICKER_BLANK,
} IdptClickerKey;

/* The key of the main keyboard that this one of the number pad stands for; any other as it is. */
unsigned idpt_key_off_number_pad(unsigned key);
/* For a key that is not of the number pad, and in lower case. */
IdptClickerKey idpt_clicker_read(unsigned key);
/* Makes that move in the open lesson. False if there is no lesson, or the key is not a move. */
bool idpt_clicker_move(IdptState *state, IdptClickerKey key);
