/* Fitting a colour scale to a picture, so that each colour gets an equal share of the ink. This is
 * histogram equalisation. */
#pragma once

#include "plot/model/colour-scale.h"

/* The values of d in a picture. */
typedef struct {
  GArray *shares; /* of uint64_t: the d of equal amounts of ink, spread evenly over all of it */
  IdptInterval range;
  unsigned n_families; /* IDPT_SCALE_VALUES stands for any greater number too */
  uint64_t families[IDPT_SCALE_VALUES];
  bool solid; /* most of the ink has no paper between it */
} IdptInkSample;

IdptInkSample idpt_ink_sample_new(void);
void idpt_ink_sample_clear(IdptInkSample *sample);

/* Every d in the picture must be noted, whether or not it is among the shares. */
static inline void idpt_ink_sample_note(IdptInkSample *sample, uint64_t d)
{
  sample->range = (IdptInterval){MIN(sample->range.min, d), MAX(sample->range.max, d)};
  if (sample->n_families == IDPT_SCALE_VALUES)
    return;
  unsigned i = 0;
  for (sample->families[sample->n_families] = d; sample->families[i] != d;)
    i++;
  sample->n_families += i == sample->n_families;
}

/* A list if there are at most `most_listed` families, bands with round edges if the ink is solid,
 * and otherwise a ramp. No scale if there is no ink. This sorts the sample. */
IdptColourScale idpt_equalise(IdptInkSample *sample, unsigned most_listed);

/* Of the numbers in the interval, a multiple of the greatest step in 1, 2, 5, 10, 20, 50, …;
 * and of those the nearest to `target`. */
uint64_t idpt_roundest(IdptInterval interval, uint64_t target);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptInkSample, idpt_ink_sample_clear)
