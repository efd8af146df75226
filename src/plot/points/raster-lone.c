/* The raster is cut into squares. A pixel is lone if its square and the eight around it hold few.
 */
#include "plot/points/raster.h"

enum {
  FEW = 4, /* up to this many, points have their full size */
  MOST = 16,
};

static void add_pixels(GArray *dots, const IdptRaster *raster, size_t left, size_t top, size_t side,
                       size_t near)
{
  for (size_t y = top; y < MIN(top + side, raster->height); y++)
    for (size_t x = left; x < MIN(left + side, raster->width); x++) {
      const uint32_t pixel = raster->pixels[y * raster->stride + x];
      const IdptLonePoint dot = {{(double)x + 0.5, (double)y + 0.5, .colour = pixel & ~IDPT_OPAQUE},
                                 pow((double)FEW / (double)MAX(near, FEW), 0.4)};
      if (pixel != 0)
        g_array_append_val(dots, dot);
    }
}

GArray *idpt_raster_find_lone(const IdptRaster *raster, double distance)
{
  const size_t side = (size_t)fmax(round(distance / 1.5), 1);
  /* With a rim of empty squares, so that each real one has eight neighbours. */
  const size_t n_columns = raster->width / side + 3, n_rows = raster->height / side + 3;
  g_autofree size_t *counts = g_new0(size_t, n_columns * n_rows);
  for (size_t row = 1; row + 1 < n_rows; row++)
    for (size_t column = 1; column + 1 < n_columns; column++)
      counts[row * n_columns + column] = idpt_raster_count(
          raster, (column - 1) * side, (row - 1) * side, column * side, row * side);

  GArray *dots = g_array_new(FALSE, FALSE, sizeof(IdptLonePoint));
  for (size_t row = 1; row + 1 < n_rows; row++)
    for (size_t column = 1; column + 1 < n_columns; column++) {
      size_t near = 0;
      for (size_t i = 0; i < 9; i++)
        near += counts[(row + i / 3 - 1) * n_columns + column + i % 3 - 1];
      if (counts[row * n_columns + column] > 0 && near <= MOST)
        add_pixels(dots, raster, (column - 1) * side, (row - 1) * side, side, near);
    }
  return dots;
}
