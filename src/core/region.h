/* The matches within a rectangle of the (a, b) plane, at a cost set by what is asked for and not
 * by the size of the result. */
#pragma once

#include "core/grid.h"
#include "core/result.h"

/* Appends the matches in the box to `triangles`, an array of IdptTriangle, and sets `complete`.
 * If there are more than `most`, it appends that many, any of them, and clears `complete`. */
bool idpt_result_collect(IdptResult *result, const IdptBox *box, size_t most, IdptJob *job,
                         GArray *triangles, bool *complete, GError **error);

/* Pixel (x, y) is origin[x * x_step + y * y_step], so a picture can be flipped or transposed. */
typedef struct {
  uint32_t *origin;
  ptrdiff_t x_step, y_step;
  /* The value, never 0, for a pixel that holds a match with this d. Called from several threads.
   * If it is NULL, the value is a tag, to be read later. */
  uint32_t (*ink)(uint64_t d, bool multiple, const void *data);
  const void *data;
} IdptPixels;

typedef enum {
  IDPT_FILL_CHEAPEST,
  IDPT_FILL_BY_POINTS, /* visit every match */
  IDPT_FILL_BY_PIXELS, /* ask each pixel for one match */
} IdptFillMethod;

/* Inks exactly the pixels that hold a match, and leaves the rest, which must start as 0. A pixel
 * with both an IDPT and a multiple takes the IDPT's ink. The threads do not affect the picture. */
bool idpt_result_fill(IdptResult *result, const IdptGrid *grid, const IdptPixels *pixels,
                      IdptFillMethod method, IdptJob *job, GError **error);
/* What a tag that a fill has left in a pixel stands for. An IDPT's tag is above any multiple's. */
uint64_t idpt_result_read_tag(const IdptResult *result, uint32_t tag, bool *multiple);
