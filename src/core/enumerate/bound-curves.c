/* Each quantity only grows or only falls with y, and a < b is y > x. Each curve bends one way, so
 * it strays from a chord by at most twice what it does at the chord's middle. Three points
 * therefore enclose it over any interval of x. Where an upper curve stays below a lower one, none
 * of the families in that interval has a match. */
#include "core/enumerate/bound-curves.h"

static const double rounding = IDPT_CURVE_ROUNDING;
/* About half of all odd s have a greater φ(s)/s. */
static const double median_density = 0.85;

enum {
  MOST_NARROWING_STEPS = 400
};

static void add_bound(IdptBoundList *bounds, IdptQuantity quantity, IdptWide value)
{
  double level = value <= INT64_MAX ? (double)(int64_t)value : (double)value;
  bounds->items[bounds->n++] =
      (IdptBound){value, level, quantity, idpt_quantity_falls_with_r(quantity)};
}

/* How many consecutive r are sure to include `members` that are coprime to d, for any d = f·s² up
 * to `d_max`. The worst d is a product of the least primes. `gaps` holds the longest distance
 * between two such r, by the number of primes: Jacobsthal's function (OEIS A048670). */
static double find_r_needed(uint64_t members, uint64_t d_max, uint64_t f)
{
  static const uint8_t odd_primes[] = {3, 5, 7, 11, 13, 17, 19, 23, 29, 31};
  static const uint8_t gaps[] = {1, 2, 4, 6, 10, 14, 22, 26, 34, 40, 46};
  double spacing = (double)f;
  size_t n = 0;
  for (uint64_t s = odd_primes[0], s_max = idpt_root(d_max / f); s <= s_max; s *= odd_primes[++n])
    spacing *= odd_primes[n] / (odd_primes[n] - 1.0);
  n += f == 2;
  return MIN((double)members * gaps[n], ((double)members + (1 << n)) * spacing + 1);
}

static void set_origin(IdptBoundCurves *curves)
{
  const IdptConstraints *constraints = curves->constraints;
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWide start = constraints->origin[quantity];
    bool falls = idpt_quantity_falls_with_r(quantity);
    if (quantity != IDPT_QUANTITY_D && (falls ? start != IDPT_WIDE_MAX : start > 1))
      add_bound(&curves->origin, quantity, falls ? start : start - 1);
  }
  uint64_t members = constraints->per_family, d = curves->d.max;
  curves->r_needed[0] = constraints->multiples ? (double)members : find_r_needed(members, d, 1);
  curves->r_needed[1] = find_r_needed(members, d, 2);
}

void idpt_bound_curves_init(IdptBoundCurves *curves, const IdptConstraints *constraints)
{
  curves->constraints = constraints;
  curves->sequences = constraints->multiples ? IDPT_SEQUENCE_ANY : IDPT_SEQUENCES_IDPT;
  if (constraints->listed != NULL)
    curves->sequences = IDPT_SEQUENCE_LISTED;
  curves->upper.n = curves->lower.n = curves->origin.n = 0;

  IdptWideInterval d = constraints->bounds[IDPT_QUANTITY_D];
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWideInterval values = constraints->bounds[quantity];
    if (MAX(values.min, 1) > values.max)
      d.max = 0;
    if (quantity == IDPT_QUANTITY_D)
      continue;
    bool falls = idpt_quantity_falls_with_r(quantity);
    if (values.min > 1)
      add_bound(falls ? &curves->upper : &curves->lower, quantity, values.min - 1);
    bool is_leg = quantity == IDPT_QUANTITY_A || quantity == IDPT_QUANTITY_B;
    if (values.max == IDPT_WIDE_MAX ||
        (is_leg && values.max >= constraints->bounds[IDPT_QUANTITY_C].max))
      continue;
    add_bound(falls ? &curves->lower : &curves->upper, quantity, values.max);
    IdptWide max_d = idpt_quantity_max_d(quantity, values.max);
    d.max = MIN(d.max, max_d);
  }
  curves->d = (IdptInterval){(uint64_t)MAX(d.min, 1), (uint64_t)d.max};
  if (constraints->per_family != 0)
    set_origin(curves);
}

/* A curve lies on one side of the chord through `ends`, once that is moved by `margin`. */
typedef struct {
  double ends[2];
  double bend, margin;
} Chord;

static inline double curve(const IdptBound *bound, double r_spacing, double x)
{
  return idpt_quantity_curve(bound->quantity, bound->level, r_spacing, x);
}

/* `side` is 1 for a chord above the curve and −1 for one below. */
static inline Chord bound_chord(const IdptBound *bound, double r_spacing, double x0, double x1,
                                double side)
{
  double y0 = curve(bound, r_spacing, x0), y1 = x1 > x0 ? curve(bound, r_spacing, x1) : y0;
  double bend = x1 > x0 ? side * (2 * curve(bound, r_spacing, (x0 + x1) / 2) - y0 - y1) : 0;
  bend = MAX(bend, 0);
  return (Chord){{y0, y1}, bend, bend + rounding * (MAX(fabs(y0), fabs(y1)) + x1)};
}

static Chord diagonal_chord(double x0, double x1)
{
  return (Chord){{x0, x1}, 0, rounding * x1};
}

static Chord limits_chord(const IdptPerFamilyLimits *limits, IdptSequence sequence, double x0,
                          double x1)
{
  uint64_t first = (uint64_t)(idpt_sequence_index_at(sequence, x0) + 0.999);
  uint64_t last = (uint64_t)(idpt_sequence_index_at(sequence, x1) + 0.001);
  double y = idpt_per_family_limits_get_greatest(limits, sequence, first, last) *
             idpt_sequence_r_spacing(sequence);
  return (Chord){{y, y}, 0, rounding * y};
}

/* per_family counts from the highest of the query's own lower curves, and ends within `r_needed`
 * values of r above it. */
static Chord per_family_chord(const IdptBoundCurves *curves, IdptSequence sequence, double x0,
                              double x1)
{
  if (curves->constraints->limits != NULL)
    return limits_chord(curves->constraints->limits, sequence, x0, x1);
  Chord chord = diagonal_chord(x0, x1);
  for (size_t i = 0; i < curves->origin.n; i++) {
    Chord other = bound_chord(&curves->origin.items[i], 0, x0, x1, 1);
    chord = (Chord){{MAX(chord.ends[0], other.ends[0]), MAX(chord.ends[1], other.ends[1])},
                    MAX(chord.bend, other.bend),
                    MAX(chord.margin, other.margin)};
  }
  /* Among multiples e is at most 2d. */
  double r_needed = curves->r_needed[sequence == IDPT_SEQUENCE_EVEN] * (1 + rounding);
  bool any = sequence == IDPT_SEQUENCE_ANY;
  chord.ends[0] += r_needed * (any ? M_SQRT2 * x0 : idpt_sequence_r_spacing(sequence));
  chord.ends[1] += r_needed * (any ? M_SQRT2 * x1 : idpt_sequence_r_spacing(sequence));
  return chord;
}

double idpt_bound_curves_per_family_top(const IdptBoundCurves *curves, IdptSequence sequence,
                                        double x0, double x1)
{
  Chord chord = per_family_chord(curves, sequence, x0, x1);
  return MAX(chord.ends[0], chord.ends[1]) + chord.margin;
}

IdptStrip idpt_bound_curves_strip(const IdptBoundCurves *curves, IdptSequence sequence,
                                  uint64_t first, uint64_t last)
{
  double x0 = idpt_sequence_x(sequence, first), x1 = idpt_sequence_x(sequence, last);
  double r_spacing = idpt_sequence_r_spacing(sequence);
  Chord lowers[IDPT_N_QUANTITIES + 1];
  size_t n_lowers = 0;
  for (; n_lowers < curves->lower.n; n_lowers++)
    lowers[n_lowers] = bound_chord(&curves->lower.items[n_lowers], r_spacing, x0, x1, -1);
  lowers[n_lowers++] = diagonal_chord(x0, x1);

  IdptStrip strip = {.width = INFINITY, .gap = INFINITY};
  for (size_t i = 0; i < curves->upper.n + (curves->constraints->per_family != 0); i++) {
    Chord upper = i < curves->upper.n ? bound_chord(&curves->upper.items[i], r_spacing, x0, x1, 1)
                                      : per_family_chord(curves, sequence, x0, x1);
    for (const Chord *lower = lowers; lower < lowers + n_lowers; lower++) {
      double gap0 = upper.ends[0] - lower->ends[0], gap1 = upper.ends[1] - lower->ends[1];
      double width = MAX(gap0, gap1) + upper.margin + lower->margin;
      strip.gap = MIN(strip.gap, gap0);
      if (width < strip.width) {
        double top0 = upper.ends[0] + upper.margin, top1 = upper.ends[1] + upper.margin;
        strip = (IdptStrip){{top0, top1}, width, upper.bend + lower->bend, strip.gap};
      }
    }
  }
  return strip;
}

/* Some families, and the curves from which per_family counts in them. NULL is the diagonal. */
typedef struct {
  double r_spacing, x0, x1;
  size_t n_origins;
  const IdptBound *origins[IDPT_N_QUANTITIES + 1];
} Block;

static Chord block_chord(const Block *block, const IdptBound *bound, double side)
{
  return bound != NULL ? bound_chord(bound, block->r_spacing, block->x0, block->x1, side)
                       : diagonal_chord(block->x0, block->x1);
}

/* Throughout the block, one curve lies at least so many values of r above the other. */
static double least_distance(const Block *block, const IdptBound *above, const IdptBound *below)
{
  const Chord top = block_chord(block, above, -1), bottom = block_chord(block, below, 1);
  const double y = MIN(top.ends[0] - bottom.ends[0], top.ends[1] - bottom.ends[1]);
  return (y - top.margin - bottom.margin) / block->r_spacing;
}

/* Whether a lower bound takes away none of the members that per_family counts. */
static bool is_within_origin(const Block *block, const IdptBound *lower)
{
  for (size_t i = 0; i < block->n_origins; i++) {
    const IdptBound *origin = block->origins[i];
    if ((origin != NULL && origin->quantity == lower->quantity && origin->value == lower->value) ||
        least_distance(block, origin, lower) > 0)
      return true;
  }
  return false;
}

IdptPerFamilyEffect idpt_bound_curves_judge_per_family(const IdptBoundCurves *curves,
                                                       IdptSequence sequence, uint64_t first,
                                                       uint64_t last)
{
  Block block = {idpt_sequence_r_spacing(sequence), idpt_sequence_x(sequence, first),
                 idpt_sequence_x(sequence, last), .n_origins = curves->origin.n + 1};
  for (size_t i = 0; i < curves->origin.n; i++)
    block.origins[i] = &curves->origin.items[i];

  /* Where d is even, at most every other r is a member. */
  const bool even = sequence == IDPT_SEQUENCE_EVEN;
  const double too_few = (double)curves->constraints->per_family * (even ? 2 : 1);
  double length = INFINITY;
  for (size_t i = 0; i < curves->upper.n; i++)
    for (size_t k = 0; k < block.n_origins; k++) {
      const IdptBound *upper = &curves->upper.items[i];
      if (-least_distance(&block, block.origins[k], upper) < too_few)
        return IDPT_PER_FAMILY_NO_EFFECT;
      const double distance = least_distance(&block, upper, block.origins[k]);
      length = MIN(length, distance);
    }
  for (size_t i = 0; i < curves->lower.n; i++)
    if (!is_within_origin(&block, &curves->lower.items[i]))
      return IDPT_PER_FAMILY_UNSURE;
  if (length > curves->r_needed[even] + 1)
    return IDPT_PER_FAMILY_FULL;
  return length * median_density > too_few ? IDPT_PER_FAMILY_MOSTLY_FULL
                                           : IDPT_PER_FAMILY_SELDOM_FULL;
}

/* Drops families without a match from one end, many at a time. The number tried grows after a
 * success and is halved after a failure. */
static void trim_end(const IdptBoundCurves *curves, IdptSequence sequence, IdptInterval *indices,
                     bool front)
{
  uint64_t length = 1, growth = UINT32_MAX;
  for (int step = 0; step < MOST_NARROWING_STEPS && length > 0 && indices->min <= indices->max;
       step++) {
    length = MIN(length, indices->max - indices->min + 1);
    uint64_t first = front ? indices->min : indices->max - length + 1;
    if (idpt_bound_curves_strip(curves, sequence, first, first + length - 1).width >= 0) {
      length /= 2;
      growth = 1;
      continue;
    }
    if (front)
      indices->min += length;
    else
      indices->max -= length;
    length = (uint64_t)MIN((IdptWide)length * growth, UINT64_MAX);
    growth = 2;
  }
}

bool idpt_bound_curves_init_narrowed(IdptBoundCurves *curves, const IdptConstraints *constraints)
{
  idpt_bound_curves_init(curves, constraints);
  if (curves->d.min > curves->d.max || curves->sequences == IDPT_SEQUENCE_LISTED)
    return curves->d.min <= curves->d.max;

  IdptInterval d = {UINT64_MAX, 0};
  for (IdptSequence sequences = curves->sequences; sequences != 0; sequences &= sequences - 1) {
    IdptSequence sequence = idpt_sequence_first(sequences);
    IdptInterval indices = idpt_sequence_indices(sequence, curves->d);
    trim_end(curves, sequence, &indices, true);
    trim_end(curves, sequence, &indices, false);
    if (indices.min <= indices.max) {
      d.min = MIN(d.min, idpt_sequence_d(sequence, indices.min));
      d.max = MAX(d.max, idpt_sequence_d(sequence, indices.max));
    }
  }
  curves->d = d;
  return d.min <= d.max;
}

static bool may_match(const IdptConstraints *constraints, IdptQuantity quantity, IdptWide min,
                      IdptWide max)
{
  IdptConstraints part = *constraints;
  idpt_constraints_narrow(&part, quantity, min, max);
  IdptBoundCurves curves;
  return idpt_bound_curves_init_narrowed(&curves, &part);
}

static bool listed_extent(const IdptConstraints *constraints, IdptQuantity quantity,
                          IdptWideInterval *extent)
{
  *extent = (IdptWideInterval){IDPT_WIDE_MAX, 0};
  for (guint i = 0; i < constraints->listed->len; i++) {
    IdptWide value =
        idpt_triangle_get_key(&g_array_index(constraints->listed, IdptTriangle, i), quantity);
    *extent = (IdptWideInterval){MIN(extent->min, value), MAX(extent->max, value)};
  }
  return constraints->listed->len > 0;
}

/* A value between the two: their geometric mean while they are far apart, then their middle. */
static IdptWide split(IdptWide low, IdptWide high)
{
  if (high / 16 > low)
    return (IdptWide)sqrt(((double)low + 1) * (double)high);
  return low + (high - low) / 2;
}

bool idpt_constraints_extent(const IdptConstraints *constraints, IdptQuantity quantity,
                             IdptWideInterval *extent)
{
  if (constraints->listed != NULL)
    return listed_extent(constraints, quantity, extent);
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, constraints))
    return false;
  if (quantity == IDPT_QUANTITY_D) {
    *extent = (IdptWideInterval){curves.d.min, curves.d.max};
    return true;
  }

  IdptWideInterval values = {MAX(constraints->bounds[quantity].min, 1),
                             MIN(constraints->bounds[quantity].max, idpt_quantity_limit(quantity))};
  /* Bisection for each end. An end moves only past values that are sure to have no match, so it is
   * safe to stop at the precision of a double. */
  for (IdptWide high = values.max; values.min + (high >> 50) < high;) {
    IdptWide middle = split(values.min, high);
    if (may_match(constraints, quantity, 0, middle))
      high = middle;
    else
      values.min = middle + 1;
  }
  for (IdptWide low = values.min; low + (low >> 50) < values.max;) {
    IdptWide middle = split(low, values.max);
    if (may_match(constraints, quantity, middle + 1, IDPT_WIDE_MAX))
      low = middle + 1;
    else
      values.max = middle;
  }
  *extent = values;
  return values.min <= values.max;
}
