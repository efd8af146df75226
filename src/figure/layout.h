/* Choosing how a drawing fills a canvas. */
#pragma once

#include "figure/drawing.h"

typedef struct {
  const IdptDrawing *drawing;
  const IdptBigTriangle *triple;
  IdptFigureOptions options;
  unsigned unstated; /* terms that the drawing only names, for a pupil to work out */
} IdptLayoutRequest;

/* The request for one of the public figures. */
IdptLayoutRequest idpt_layout_request(const IdptBigTriangle *triple,
                                      const IdptFigureOptions *options);

/* A sketch that lies within (0, 0) to (width, height), both positive, with every label clear. Also
 * gives the plan that it follows, unless `plan` is NULL. */
IdptSketch *idpt_layout(const IdptLayoutRequest *request, const IdptStyle *style, double width,
                        double height, IdptPlan *plan);
