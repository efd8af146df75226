/* A raster's colours depend on all of its ink, so it is first filled with the tags of families. */
#include "plot/points/raster.h"

#include "base/parallel.h"
#include "core/region.h"

enum {
  N_SHARES = 8192,
  ROWS_PER_TASK = 64,
  N_RECENT = 4096,
  SOLID_PERCENT = 70, /* of inked pixels have ink to their left and above */
};

/* Returns the number of inked pixels. */
static size_t measure_solidity(const IdptRaster *raster, IdptInkSample *sample)
{
  size_t n_inked = 0, n_joined = 0;
  for (size_t y = 0; y < raster->height; y++) {
    const uint32_t *row = raster->pixels + y * raster->stride;
    const uint32_t *above = y > 0 ? row - raster->stride : row;
    for (size_t x = 0; x < raster->width; x++) {
      n_inked += row[x] != 0;
      n_joined += (size_t)((row[x] != 0) & (above[x] != 0) & (row[x - (x > 0)] != 0));
    }
  }
  sample->solid = 100 * n_joined >= SOLID_PERCENT * n_inked;
  return n_inked;
}

void idpt_raster_sample(const IdptRaster *raster, const IdptResult *result, IdptInkSample *sample)
{
  /* Even gaps could fall in step with the rows. The seed is fixed, and so is the picture. */
  const int32_t mean_gap = (int32_t)(measure_solidity(raster, sample) / N_SHARES) + 1;
  g_autoptr(GRand) rand = g_rand_new_with_seed(0);
  int32_t gap = 1;
  for (size_t y = 0; y < raster->height; y++) {
    const uint32_t *row = raster->pixels + y * raster->stride;
    for (size_t x = 0; x < raster->width; x++) {
      if (row[x] == 0)
        continue;
      bool multiple;
      const uint64_t d = idpt_result_read_tag(result, row[x], &multiple);
      idpt_ink_sample_note(sample, d);
      if (--gap == 0) {
        g_array_append_val(sample->shares, d);
        gap = g_rand_int_range(rand, 1, 2 * mean_gap);
      }
    }
  }
}

typedef struct {
  const IdptRaster *raster;
  const IdptResult *result;
  const IdptColourScale *scale;
  uint32_t pixels[IDPT_N_SLOTS][2]; /* for an IDPT, and for a multiple */
} Colouring;

static bool colour_rows(size_t index, void *data)
{
  const Colouring *colouring = data;
  const IdptRaster *raster = colouring->raster;
  struct {
    uint32_t tag, pixel;
  } recent[N_RECENT] = {0};
  for (size_t y = index * ROWS_PER_TASK; y < MIN((index + 1) * ROWS_PER_TASK, raster->height);
       y++) {
    uint32_t *row = raster->pixels + y * raster->stride;
    for (size_t x = 0; x < raster->width; x++) {
      const uint32_t tag = row[x], entry = tag / 2 % N_RECENT;
      if (tag == 0)
        continue;
      if (recent[entry].tag != tag) {
        bool multiple;
        const uint64_t d = idpt_result_read_tag(colouring->result, tag, &multiple);
        const unsigned slot = idpt_colour_scale_slot(colouring->scale, d);
        recent[entry].tag = tag;
        recent[entry].pixel = colouring->pixels[slot][multiple];
      }
      row[x] = recent[entry].pixel;
    }
  }
  return true;
}

bool idpt_raster_colour(const IdptRaster *raster, const IdptResult *result,
                        const IdptColourScale *scale, const IdptStyle *style, IdptJob *job,
                        GError **error)
{
  Colouring colouring = {.raster = raster, .result = result, .scale = scale};
  for (unsigned slot = 0; slot < IDPT_N_SLOTS; slot++) {
    const IdptColour colour = idpt_palette_slot(scale, style, slot);
    colouring.pixels[slot][false] = IDPT_OPAQUE | colour;
    colouring.pixels[slot][true] = IDPT_OPAQUE | idpt_palette_fade(style, colour);
  }
  idpt_parallel_for(job, (raster->height + ROWS_PER_TASK - 1) / ROWS_PER_TASK, false, colour_rows,
                    &colouring);
  return idpt_job_check(job, error);
}
