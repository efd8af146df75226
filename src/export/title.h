/* The user's title, above a picture. */
#pragma once

#include "render/text.h"

typedef struct {
  char *text;          /* plain, as it is shown; NULL if there is no title */
  PangoLayout *layout; /* for the thread that made it */
  IdptSize size;       /* with its margins, in whole units */
} IdptTitle;

/* `typed` may be NULL. A long title wraps, and then shrinks to leave the picture its room. */
IdptTitle idpt_title_new(const char *typed, const IdptStyle *style, IdptSize page);
void idpt_title_clear(IdptTitle *title);
/* At the top of a page of this width, in the middle. */
void idpt_title_draw(cairo_t *cr, const IdptTitle *title, const IdptStyle *style, double width);
