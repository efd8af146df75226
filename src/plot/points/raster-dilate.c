/* Dilation in place, at a cost that does not depend on the diameter. Sweeps down and up the columns
 * give each pixel the colour of the nearest point in its column, and keep the distance to it in the
 * alpha byte. That distance fixes how wide the point's disc is in this row, so sweeps along the
 * rows then need only remember the disc that reaches furthest.
 *
 * A disc of even diameter is centred on its pixel's bottom right corner, so it reaches one pixel
 * further down and to the right. */
#include "plot/points/raster.h"

#include <string.h>

enum {
  LARGEST_RADIUS = 250,
  /* The alpha of a grown pixel is this, less its distance. */
  ALPHA_GROWN = 0xfe,
  ALPHA_SHIFT = 24,
  COLOUR_MASK = 0xffffff,
};

typedef struct {
  int radius; /* in whole pixels beyond the middle one or two */
  int even;
  int half_widths[LARGEST_RADIUS + 1]; /* likewise, by the distance from the middle rows */
} Disc;

/* The last point that a sweep has passed, and its distance or remaining reach. */
typedef struct {
  uint32_t colour;
  int steps;
} LastPoint;

static Disc measure_disc(double diameter)
{
  const int across = (int)lround(fmin(diameter, 2 * LARGEST_RADIUS));
  Disc disc = {.radius = (across - 1) / 2, .even = across % 2 == 0};
  const double radius = across / 2.0, shift = disc.even / 2.0;
  for (int i = 0; i <= disc.radius; i++)
    disc.half_widths[i] = (int)(sqrt(radius * radius - (i + shift) * (i + shift)) - shift);
  return disc;
}

static uint32_t grown_pixel(uint32_t colour, int distance)
{
  return (uint32_t)(ALPHA_GROWN - distance) << ALPHA_SHIFT | (colour & COLOUR_MASK);
}

static void sweep_columns(const IdptRaster *raster, const Disc *disc, bool down)
{
  g_autofree LastPoint *columns = g_new0(LastPoint, raster->width);
  for (size_t i = 0; i < raster->height; i++) {
    uint32_t *row = raster->pixels + (down ? i : raster->height - 1 - i) * raster->stride;
    for (size_t x = 0; x < raster->width; x++) {
      LastPoint *last = &columns[x];
      if (row[x] >> ALPHA_SHIFT > ALPHA_GROWN)
        *last = (LastPoint){row[x], down ? -disc->even : 0};
      else if (last->colour != 0 && ++last->steps <= disc->radius)
        row[x] = MAX(row[x], grown_pixel(last->colour, last->steps));
    }
  }
}

/* `before` is the row as the column sweeps left it. */
static void sweep_row(uint32_t *row, const uint32_t *before, size_t width, const Disc *disc,
                      bool rightwards)
{
  LastPoint last = {0, 0};
  for (size_t i = 0; i < width; i++) {
    const size_t x = rightwards ? i : width - 1 - i;
    last.steps--;
    if (before[x] != 0) {
      const int distance = MAX(ALPHA_GROWN - (int)(before[x] >> ALPHA_SHIFT), 0);
      const int reach = disc->half_widths[distance] + (rightwards ? disc->even : 0);
      if (reach >= last.steps)
        last = (LastPoint){before[x], reach};
    } else if (last.steps >= 0 && row[x] == 0) {
      row[x] = last.colour;
    }
  }
}

void idpt_raster_dilate(const IdptRaster *raster, double diameter)
{
  const Disc disc = measure_disc(diameter);
  sweep_columns(raster, &disc, true);
  sweep_columns(raster, &disc, false);

  g_autofree uint32_t *before = g_new(uint32_t, raster->width);
  for (size_t y = 0; y < raster->height; y++) {
    uint32_t *row = raster->pixels + y * raster->stride;
    memcpy(before, row, raster->width * sizeof *row);
    sweep_row(row, before, raster->width, &disc, true);
    sweep_row(row, before, raster->width, &disc, false);
    for (size_t x = 0; x < raster->width; x++)
      row[x] |= row[x] != 0 ? IDPT_OPAQUE : 0;
  }
}
