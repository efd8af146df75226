/* What stands beside or under a drawing: the key of values, and a schematic's warning and true
 * outline. */
#pragma once

#include "figure/drawing.h"

void idpt_aside_add(IdptSketch *sketch, const IdptDrawing *drawing, const IdptSubject *subject,
                    const IdptPlan *plan);
