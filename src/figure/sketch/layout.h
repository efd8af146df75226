/* Choosing how a drawing fills a canvas. */
#pragma once

#include "figure/sketch/drawing.h"

/* A sketch of canvas->drawing that lies within the canvas, with every label clear. Also gives its
 * layout, unless `layout` is NULL. Nothing is painted. */
IdptSketch *idpt_layout_fit(const IdptFigureCanvas *canvas, IdptDrawingLayout *layout);
/* Fits and paints the drawing, and lists its parts. */
void idpt_layout_draw(const IdptFigureCanvas *canvas);
