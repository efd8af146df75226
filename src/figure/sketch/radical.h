/* The IDPT_RADICALs of a figure's labels. Here the sign too is drawn, in one stroke with its bar:
 * the text of an SVG is set in whatever font the reader has, whose √ would not meet the bar.
 * Running text keeps the font's sign instead, so that it can be copied from a PDF. */
#pragma once

#include "render/text.h"

/* The markup to shape, with a space where each sign will go. */
char *idpt_radicals_make_room(const char *markup);
/* Strokes the signs of a layout of that markup in the current source. (0, 0) is its centre. */
void idpt_radicals_draw(cairo_t *cr, PangoLayout *layout);
