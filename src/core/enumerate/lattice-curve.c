#include "core/enumerate/lattice-curve.h"

static IdptLatticeCurve make_conic(int64_t ss, int64_t sr, int64_t rr, int64_t level)
{
  return (IdptLatticeCurve){IDPT_CURVE_CONIC, .conic = {ss, sr, rr, level}};
}

/* With d = f·s², n = s·r and t = e·r². */
IdptLatticeCurve idpt_lattice_curve_new(const IdptBound *bound, IdptSequence sequence)
{
  const int64_t f = (int64_t)idpt_sequence_f(sequence), e = 2 / f;
  /* r/s = f/√2. This fraction is so close to 1/√2 that no point within the limits lies between. */
  if (bound == NULL)
    return (IdptLatticeCurve){IDPT_CURVE_LINE,
                              .slope = {idpt_sequence_f(sequence) * 3166815962, 4478554083}};
  const IdptWeights weights = idpt_quantities[bound->quantity].weights;
  const int64_t level = (int64_t)bound->value;
  switch (idpt_quantities[bound->quantity].rule) {
  case IDPT_RULE_SUM:
    return make_conic(weights.d * f, weights.n, weights.t * e, level);
  case IDPT_RULE_GAP:
    return make_conic(-f, 0, e, level);
  case IDPT_RULE_ANGLE:
    /* The key is above a value while (value + 1)·a ≤ 2⁶⁴·d, and a/d = 1 + 2r/(f·s). */
    return (IdptLatticeCurve){
        IDPT_CURVE_LINE,
        .slope = {idpt_sequence_f(sequence) * (UINT64_MAX - bound->value), 2 * (bound->value + 1)}};
  case IDPT_RULE_R:
    return make_conic(0, 0, 1, level * level);
  case IDPT_RULE_AREA:
    return (IdptLatticeCurve){IDPT_CURVE_AREA, .area = bound->value};
  case IDPT_RULE_GCD:
  case IDPT_RULE_EUCLID:
    break;
  }
  g_assert_not_reached();
}

uint64_t idpt_lattice_curve_count(IdptSequence sequence, IdptLatticeCurve curve, IdptInterval s)
{
  switch (curve.kind) {
  case IDPT_CURVE_LINE:
    return idpt_lattice_count_under_line(sequence, curve.slope, s);
  case IDPT_CURVE_CONIC:
    return idpt_lattice_count_under_conic(sequence, &curve.conic, s);
  case IDPT_CURVE_AREA:
    return idpt_lattice_count_under_area(sequence, curve.area, s);
  }
  g_assert_not_reached();
}
