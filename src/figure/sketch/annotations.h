/* What stands beside or under a drawing: the key of values, and a schematic's warning and true
 * outline. */
#pragma once

#include "figure/sketch/drawing.h"

void idpt_annotations_add(const IdptDrawing *drawing, bool shows_true_shape);
