/* How much of its canvas a picture needs. */
#pragma once

#include "export/png-file.h"
#include "plot/plot.h"

/* The part of the canvas that holds all the ink and a narrow margin, in whole units. */
IdptRect idpt_crop_to_ink(IdptPaint paint, const void *data, const IdptStyle *style,
                          IdptSize canvas);
/* The largest canvas within this one on which equal scales widen neither range of the view; or as
 * near to that as leaves room for the axes and the legend. */
IdptSize idpt_crop_to_view(const IdptPlot *plot, const IdptStyle *style, IdptSize canvas);
