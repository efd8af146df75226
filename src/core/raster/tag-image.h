/* A tag image: part of a grid, where each pixel holds the tag of a family with a match in it. */
#pragma once

#include "core/enumerate/family-iter.h"

/* A table for finding the pixel of a coordinate. Coordinates are grouped by the leading bits of
 * their distance from the first edge, which suits linear and logarithmic edges alike. */
typedef struct {
  const uint64_t *edges;
  unsigned shift;
  uint16_t *pixels; /* the first pixel of each group */
} IdptAxis;

/* The bits of a positive double, read as an integer, rise with its value. */
static inline size_t idpt_axis_find_group(const IdptAxis *axis, uint64_t value)
{
  const double one = 1, distance = (double)(int64_t)(value - axis->edges[0]) + one;
  uint64_t bits, first_bits;
  memcpy(&bits, &distance, sizeof bits);
  memcpy(&first_bits, &one, sizeof first_bits);
  return (size_t)((bits - first_bits) >> axis->shift);
}

enum {
  IDPT_IMAGE_SIDE = 2048,
  IDPT_IMAGE_TILE = 64,
};

typedef struct {
  IdptBoundCurves curves;
  IdptJob *job;
  IdptGrid grid; /* at most IDPT_IMAGE_SIDE each way */
  IdptAxis a, b;
  uint32_t *tags; /* 0 for none */
} IdptTagImage;

/* Tags are stored by columns, since a family's points climb steeply. */
static inline size_t idpt_tag_image_index(const IdptTagImage *image, size_t x, size_t y)
{
  return x * image->grid.height + y;
}

/* Columns x0 ≤ x < x1 of rows y0 ≤ y < y1. */
typedef struct {
  size_t x0, x1, y0, y1;
} IdptBlock;

void idpt_tag_image_init(IdptTagImage *image, const IdptConstraints *constraints,
                         const IdptGrid *grid, IdptJob *job);
void idpt_tag_image_clear(IdptTagImage *image);

/* What the block covers within the bounds on a and b, and with a < b. False if that is nothing. */
bool idpt_tag_image_get_box(const IdptTagImage *image, IdptBlock block, IdptBox *box);

/* Tags the pixel of every match in an interval of d, for curves within the image. A pixel keeps its
 * greatest tag, in whatever order they come. With `shared`, other threads write the same pixels. */
void idpt_fill_by_points(const IdptTagImage *image, const IdptBoundCurves *curves, IdptInterval d,
                         bool shared);

/* Searches each pixel of a block, no larger than a tile, for one match. */
void idpt_fill_by_pixels(const IdptTagImage *image, IdptBlock block);
/* About how many pixels of the block are not plainly empty. */
double idpt_tag_image_count_candidates(const IdptTagImage *image, IdptBlock block);
