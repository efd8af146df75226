/* Text in an SVG as <text> elements, which Cairo never writes. */
#pragma once

#include "render/text.h"

typedef struct IdptSvgText IdptSvgText;

/* Collects what idpt_text_draw() is asked to draw on the surface. It must outlive the drawing. */
IdptSvgText *idpt_svg_text_new(cairo_surface_t *surface);
/* Puts those texts into the finished file. */
void idpt_svg_text_insert(const IdptSvgText *self, GString *svg);
void idpt_svg_text_free(IdptSvgText *self);
