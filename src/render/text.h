/* Text in pictures. It is laid out without hinting, so it measures the same on the screen, in a
 * PNG of any scale and in a vector file, and can be measured before there is a surface. */
#pragma once

#include "render/style.h"

#include <pango/pangocairo.h>

#define IDPT_TEXT_SIZE 13.0

/* Markup for the square root of some markup. The bar is drawn to meet the font's sign. */
#define IDPT_RADICAL(radicand) "√<span overline='single'>" radicand "</span>"

/* Pango markup at `size` units high, in this family of fonts or, for NULL, the default. Escape what
 * users typed. */
PangoLayout *idpt_text_new(const char *font, const char *markup, double size);
IdptSize idpt_text_measure(PangoLayout *text);
/* Whether this attribute of such a layout covers what is under a root sign. */
bool idpt_text_marks_radicand(const PangoAttribute *attribute);
/* The installed font that its family comes to. */
PangoFontDescription *idpt_text_describe_font(PangoLayout *text);
/* Draws in the current source. The alignments say which point of the text's box lands on (x, y):
 * 0 is its left or top, 1 its right or bottom. */
void idpt_text_draw(cairo_t *cr, PangoLayout *text, double x, double y, double x_align,
                    double y_align);
/* The same in a colour, and turned clockwise about `at`. */
void idpt_text_draw_turned(cairo_t *cr, PangoLayout *text, IdptColour colour, IdptVec at,
                           IdptVec align, double angle);

/* Takes the text that is bound for a surface, with the top left corner of its box. */
typedef struct IdptTextSink {
  void (*take)(struct IdptTextSink *sink, cairo_t *cr, PangoLayout *text, IdptVec corner,
               double x_align);
} IdptTextSink;

/* From now on, text for this surface goes to the sink and is not drawn. */
void idpt_text_set_sink(cairo_surface_t *surface, IdptTextSink *sink);
