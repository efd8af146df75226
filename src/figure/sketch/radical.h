/* Square roots in a line of text. The sign and its bar are drawn as one stroke: a font's √ and its
 * overline stand at unrelated heights. */
#pragma once

#include "render/text.h"

/* A format for the root of some markup. */
#define IDPT_RADICAL_START "√<span overline='single'>"
#define IDPT_RADICAL IDPT_RADICAL_START "%s</span>"

/* The markup to shape, with a space where each sign will go. */
char *idpt_radicals_make_room(const char *markup);
/* Strokes the signs of a layout of that markup in the current source. (0, 0) is its centre. */
void idpt_radicals_draw(cairo_t *cr, PangoLayout *layout);
