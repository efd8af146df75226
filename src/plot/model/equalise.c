#include "plot/model/equalise.h"

#include "core/query.h"

#include <stdlib.h>
#include <string.h>

enum {
  N_BANDS = 10,
  LEAST_BANDS = 7,
};

/* How far an edge may move to reach a round value, as a part of a band. */
#define EDGE_PLAY 0.22

IdptInkSample idpt_ink_sample_new(void)
{
  return (IdptInkSample){g_array_new(FALSE, FALSE, sizeof(uint64_t)), .range = {UINT64_MAX, 0}};
}

void idpt_ink_sample_clear(IdptInkSample *sample)
{
  g_array_unref(sample->shares);
}

uint64_t idpt_roundest(IdptInterval interval, uint64_t target)
{
  static const uint64_t tenths[] = {10, 5, 2};
  for (uint64_t tenth = IDPT_MAX_SIDE / 10; tenth > 0; tenth /= 10)
    for (size_t i = 0; i < G_N_ELEMENTS(tenths); i++) {
      const uint64_t step = tenths[i] * tenth;
      const uint64_t first = (interval.min + step - 1) / step, last = interval.max / step;
      if (first <= last)
        return CLAMP((target + step / 2) / step, first, last) * step;
    }
  return CLAMP(target, interval.min, interval.max);
}

static int compare_values(const void *one, const void *other)
{
  const uint64_t *p = one, *q = other;
  return (*p > *q) - (*p < *q);
}

/* The d that has this part of the ink below it. */
static uint64_t quantile(const IdptInkSample *sample, double part)
{
  if (part <= 0 || part >= 1)
    return part <= 0 ? sample->range.min : sample->range.max;
  return g_array_index(sample->shares, uint64_t, (guint)(part * sample->shares->len));
}

static IdptColourScale fit_list(const IdptInkSample *sample)
{
  IdptColourScale scale = {IDPT_SCHEME_LIST, .n_values = (uint16_t)sample->n_families};
  memcpy(scale.d, sample->families, sample->n_families * sizeof scale.d[0]);
  qsort(scale.d, scale.n_values, sizeof scale.d[0], compare_values);
  return scale;
}

static IdptColourScale fit_ramp(const IdptInkSample *sample)
{
  IdptColourScale scale = {IDPT_SCHEME_RAMP, .n_values = IDPT_SCALE_VALUES};
  for (unsigned i = 0; i < IDPT_SCALE_VALUES; i++)
    scale.d[i] = quantile(sample, i / (IDPT_SCALE_VALUES - 1.0));
  return scale;
}

/* The outer edges move only outwards, by up to half of their band. */
static uint64_t choose_edge(const IdptInkSample *sample, unsigned index)
{
  const uint64_t exact = quantile(sample, (double)index / N_BANDS);
  IdptInterval play = {quantile(sample, (index - EDGE_PLAY) / N_BANDS),
                       quantile(sample, (index + EDGE_PLAY) / N_BANDS)};
  if (index == 0)
    play = (IdptInterval){exact - MIN((quantile(sample, 1.0 / N_BANDS) - exact) / 2, exact), exact};
  if (index == N_BANDS)
    play = (IdptInterval){exact, exact + (exact - quantile(sample, 1 - 1.0 / N_BANDS)) / 2};
  return idpt_roundest(play, exact);
}

/* Where one family has more than a band's share, there are fewer bands. */
static IdptColourScale fit_bands(const IdptInkSample *sample)
{
  IdptColourScale scale = {.scheme = IDPT_SCHEME_BANDS};
  for (unsigned i = 0; i <= N_BANDS; i++) {
    const uint64_t edge = choose_edge(sample, i);
    if (i == 0 || edge > scale.d[scale.n_values - 1])
      scale.d[scale.n_values++] = edge;
  }
  return scale;
}

IdptColourScale idpt_equalise(IdptInkSample *sample, unsigned most_listed)
{
  if (sample->shares->len == 0)
    return (IdptColourScale){0};
  if (sample->n_families <= MIN(most_listed, IDPT_SCALE_VALUES - 1))
    return fit_list(sample);
  g_array_sort(sample->shares, compare_values);
  const IdptColourScale bands = fit_bands(sample);
  return sample->solid && bands.n_values > LEAST_BANDS ? bands : fit_ramp(sample);
}
