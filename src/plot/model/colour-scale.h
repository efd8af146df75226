/* A colour scale gives each value of d a slot, and the palette gives each slot a colour. */
#pragma once

#include "base/interval.h"

#include <glib.h>
#include <stdbool.h>

typedef enum {
  IDPT_SCHEME_NONE,
  IDPT_SCHEME_LIST,  /* `d` holds families, which have a colour each */
  IDPT_SCHEME_RAMP,  /* `d` holds knots at even steps along the ramp; log d runs evenly between */
  IDPT_SCHEME_BANDS, /* `d` holds the edges of bands; each belongs to the band above it */
  IDPT_SCHEME_CYCLE,
} IdptScheme;

enum {
  IDPT_SCALE_VALUES = 25,
  IDPT_CYCLE_LENGTH = 7,
  IDPT_RAMP_STEPS = 240, /* from its first slot to its last */
  IDPT_SLOT_OTHER,       /* of a d that the scale does not cover */
  IDPT_N_SLOTS,
};

/* It has no padding, and unused values are 0, so its bytes can be compared. */
typedef struct {
  IdptScheme scheme;
  uint16_t n_values;
  bool open;      /* a d beyond the ramp or the bands has the colour of their end */
  bool multiples; /* the cycle counts every d as a family */
  /* Rising. A family with a large share of the ramp is several knots in a row. */
  uint64_t d[IDPT_SCALE_VALUES];
} IdptColourScale;

unsigned idpt_colour_scale_slot(const IdptColourScale *scale, uint64_t d);
/* From the first value to the last. */
IdptInterval idpt_colour_scale_range(const IdptColourScale *scale);

/* Places on a ramp or on bands run from 0 to 1, as on the colour bar. A family that is several
 * knots has the place in their middle. */
double idpt_colour_scale_place(const IdptColourScale *scale, uint64_t d);
uint64_t idpt_colour_scale_at(const IdptColourScale *scale, double place);

/* The scheme and its values, as in "bands 0 2000 8000 20000". What is parsed is open. */
bool idpt_colour_scale_parse(const char *text, IdptColourScale *scale, GError **error);
/* NULL for no scale, and for the cycle. */
char *idpt_colour_scale_format(const IdptColourScale *scale);
