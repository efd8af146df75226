/* The size of a picture: in pixels, or physical, which is in a unit of length. */
#pragma once

#include "render/geometry.h"

#include <glib.h>
#include <stdbool.h>

#define IDPT_POINTS_PER_INCH 72.0

typedef enum {
  IDPT_UNIT_PIXEL,
  IDPT_UNIT_CM,
  IDPT_UNIT_MM,
  IDPT_UNIT_INCH,
  IDPT_UNIT_POINT,
} IdptUnit;

typedef struct {
  double width, height;
  IdptUnit unit;
} IdptImageSize;

/* "800x600", "16cmx12cm", "16 × 12 cm", or a name: a4, letter, slide or column. */
bool idpt_image_size_parse(const char *text, IdptImageSize *size, GError **error);
/* One side as a bare number: whole for pixels, and otherwise with a decimal point or comma. */
bool idpt_image_side_parse(const char *text, IdptUnit unit, double *side, GError **error);
/* A text that parses to the same size, in any locale. */
char *idpt_image_size_format(IdptImageSize size);

/* The same size in another unit, with `dpi` pixels to the inch. */
IdptImageSize idpt_image_size_convert(IdptImageSize size, IdptUnit unit, double dpi);
bool idpt_image_size_equal(IdptImageSize one, IdptImageSize other);
/* Whether a physical size is as wide as the one named "column". */
bool idpt_image_size_is_column(IdptImageSize size);
