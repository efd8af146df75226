/* Where a figure has its ink. */
#pragma once

#include "figure/figure.h"

/* The part of the canvas that holds all the ink and a narrow margin, in whole units. */
IdptRect idpt_crop_figure(const IdptBigTriangle *triangle, const IdptFigureOptions *options,
                          const IdptStyle *style, IdptSize canvas);
