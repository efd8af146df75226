/* What a figure shows of the part that the pointer or the keys are on. */
#pragma once

#include "figure/parts.h"
#include "render/style.h"

/* Outlines the part, and writes its markup beside it, within the canvas. */
void idpt_figure_part_draw_note(cairo_t *cr, const IdptFigurePart *part, const IdptStyle *style,
                                IdptSize canvas);
