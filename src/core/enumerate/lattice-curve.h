/* A bound as an exact curve through the lattice of one sequence of IDPTs (lattice.h). */
#pragma once

#include "core/enumerate/bound-curves.h"
#include "core/enumerate/lattice.h"

typedef enum {
  IDPT_CURVE_LINE,
  IDPT_CURVE_CONIC,
  IDPT_CURVE_AREA,
} IdptLatticeCurveKind;

typedef struct {
  IdptLatticeCurveKind kind;
  union {
    IdptSlope slope;
    IdptConic conic;
    IdptWide area;
  };
} IdptLatticeCurve;

/* A NULL bound is the diagonal, a = b. */
IdptLatticeCurve idpt_lattice_curve_new(const IdptBound *bound, IdptSequence sequence);

/* The curve that has a point under it when this one has k times that point. */
static inline IdptLatticeCurve idpt_lattice_curve_shrink(IdptLatticeCurve curve, uint64_t k)
{
  if (curve.kind == IDPT_CURVE_CONIC)
    curve.conic.level /= (int64_t)(k * k);
  else if (curve.kind == IDPT_CURVE_AREA)
    curve.area /= idpt_square(k * k);
  return curve;
}

/* The greatest r on or under the curve. That only rises or only falls with s. */
static inline int64_t idpt_lattice_curve_height(IdptSequence sequence,
                                                const IdptLatticeCurve *curve, uint64_t s)
{
  switch (curve->kind) {
  case IDPT_CURVE_LINE:
    return (int64_t)(s * curve->slope.rise / curve->slope.run);
  case IDPT_CURVE_CONIC:
    return idpt_conic_height(&curve->conic, (int64_t)s);
  case IDPT_CURVE_AREA:
    return idpt_lattice_area_height(sequence, curve->area, (int64_t)s);
  }
  g_assert_not_reached();
}

/* The points on or under it, over an interval of s. */
uint64_t idpt_lattice_curve_count(IdptSequence sequence, IdptLatticeCurve curve, IdptInterval s);
