/* With x = √d and y = √(c − a), formula [27] reads
 *
 *   a = x² + √2xy,   b = y² + √2xy,   c = x² + y² + √2xy,   n = xy/√2,
 *
 * and a < b is y > x. Each quantity grows with x and with y, and each of its level curves bends one
 * way only. Such a curve strays from a chord by at most twice what it does at the middle, so three
 * points bound it over any stretch of x. Where an upper curve stays below a lower one, the whole
 * stretch has no match. */
#include "core/outline.h"

#include "core/caps.h"

/* A height is good to a few parts in 10¹⁶ of x + |y|, and a chord combines five such errors. */
static const double rounding = 1e-14;

enum {
  MOST_CONFINING_STEPS = 400
};

static void add_edge(IdptEdges *edges, IdptQuantity quantity, IdptWide value)
{
  double level = value <= INT64_MAX ? (double)(int64_t)value : (double)value;
  edges->items[edges->n++] = (IdptEdge){value, level, quantity};
}

/* How many consecutive r surely hold `members` that are prime to d, for any s up to `s_max`. The
 * worst d is a product of the least primes. The gaps are Jacobsthal's function (OEIS A048670). */
static double find_reach(uint64_t members, uint64_t s_max, bool even)
{
  static const uint8_t odd_primes[] = {3, 5, 7, 11, 13, 17, 19, 23, 29, 31};
  static const uint8_t gaps[] = {1, 2, 4, 6, 10, 14, 22, 26, 34, 40, 46};
  double spacing = even ? 2 : 1;
  size_t n = 0;
  for (uint64_t s = odd_primes[0]; s <= s_max; s *= odd_primes[++n])
    spacing *= odd_primes[n] / (odd_primes[n] - 1.0);
  n += even;
  return MIN((double)members * gaps[n], ((double)members + (1 << n)) * spacing + 1);
}

static void set_origin(IdptOutline *outline)
{
  const IdptScope *scope = outline->scope;
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(scope->origin); quantity++)
    if (quantity != IDPT_QUANTITY_D && scope->origin[quantity] > 1)
      add_edge(&outline->origin, quantity, scope->origin[quantity] - 1);
  for (size_t even = 0; even < 2; even++)
    outline->reach[even] =
        scope->multiples ? (double)scope->per_family
                         : find_reach(scope->per_family, idpt_root(outline->d.max >> even), even);
}

void idpt_outline_init(IdptOutline *outline, const IdptScope *scope)
{
  outline->scope = scope;
  outline->lanes = scope->multiples ? IDPT_LANE_ANY : IDPT_LANES_IDPT;
  if (scope->listed != NULL)
    outline->lanes = IDPT_LANE_LISTED;
  outline->upper.n = outline->lower.n = outline->origin.n = 0;

  IdptWideInterval d = scope->bounds[IDPT_QUANTITY_D];
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(scope->bounds); quantity++) {
    IdptWideInterval span = scope->bounds[quantity];
    if (span.min > span.max)
      d.max = 0;
    if (quantity == IDPT_QUANTITY_D)
      continue;
    if (span.min > 1)
      add_edge(&outline->lower, quantity, span.min - 1);
    if (span.max == IDPT_WIDE_MAX ||
        (quantity < IDPT_QUANTITY_C && span.max >= scope->bounds[IDPT_QUANTITY_C].max))
      continue;
    add_edge(&outline->upper, quantity, span.max);
    /* d < √2·n, and d < a/2. */
    if (quantity <= IDPT_QUANTITY_PERIMETER)
      d.max = MIN(d.max, span.max / 2 + (quantity == IDPT_QUANTITY_N ? span.max : 0));
  }
  outline->d = (IdptInterval){(uint64_t)MAX(d.min, 1), (uint64_t)d.max};
  if (scope->per_family != 0)
    set_origin(outline);
}

/* With w = y/x + 1/√2, the area is x⁴·(w³ − w/2)/√2. This is Cardano's formula for w. */
static double area_height(double area, double x)
{
  double half = M_SQRT1_2 * area / (x * x * x * x);
  double u = cbrt(half + sqrt(half * half - 1.0 / 216));
  return x * (u + 1 / (6 * u) - M_SQRT1_2);
}

/* The formulas for c and the area fail further out, so past y = x their curves are continued by
 * their tangents. */
static inline double height(const IdptEdge *edge, double pitch, double x)
{
  double level = edge->level;
  switch (edge->quantity) {
  case IDPT_QUANTITY_A:
    return M_SQRT1_2 * (level / x - x);
  case IDPT_QUANTITY_B:
    return sqrt(level + x * x / 2) - M_SQRT1_2 * x;
  case IDPT_QUANTITY_C:
    if (x * x * (2 + M_SQRT2) > level)
      return 2 * sqrt(level / (2 + M_SQRT2)) - x;
    return sqrt(level - x * x / 2) - M_SQRT1_2 * x;
  case IDPT_QUANTITY_N:
    return M_SQRT2 * level / x;
  case IDPT_QUANTITY_PERIMETER:
    return sqrt(level / 2 + x * x / 8) - 1.5 * M_SQRT1_2 * x;
  case IDPT_QUANTITY_AREA:
    if (x * x * x * x * (1.5 + M_SQRT2) > level)
      return 2 * sqrt(sqrt(level / (1.5 + M_SQRT2))) - x;
    return area_height(level, x);
  default:
    return pitch * level;
  }
}

double idpt_edge_height(const IdptEdge *edge, double pitch, double x)
{
  return height(edge, pitch, x);
}

/* A curve lies on one side of the chord through `ends`, once that is moved by `margin`. */
typedef struct {
  double ends[2];
  double bend, margin;
} Chord;

/* `side` is 1 for a chord above the curve and −1 for one below. */
static inline Chord edge_chord(const IdptEdge *edge, double pitch, double x0, double x1,
                               double side)
{
  double y0 = height(edge, pitch, x0), y1 = y0, bend = 0;
  if (x1 > x0) {
    y1 = height(edge, pitch, x1);
    bend = side * (2 * height(edge, pitch, (x0 + x1) / 2) - y0 - y1);
    bend = MAX(bend, 0);
  }
  return (Chord){{y0, y1}, bend, bend + rounding * (fabs(y0) + x1)};
}

static Chord diagonal_chord(double x0, double x1)
{
  return (Chord){{x0, x1}, 0, rounding * x1};
}

static Chord caps_chord(const IdptCaps *caps, IdptLane lane, double x0, double x1)
{
  uint64_t first = (uint64_t)(idpt_lane_place(lane, x0) + 0.999);
  uint64_t last = (uint64_t)(idpt_lane_place(lane, x1) + 0.001);
  double y = idpt_caps_get_greatest(caps, lane, first, last) * idpt_lane_pitch(lane);
  return (Chord){{y, y}, 0, rounding * y};
}

/* Each family's first matches lie within its reach of the highest of the origin's curves. */
static Chord ceiling_chord(const IdptOutline *outline, IdptLane lane, double x0, double x1)
{
  if (outline->scope->caps != NULL)
    return caps_chord(outline->scope->caps, lane, x0, x1);
  Chord chord = diagonal_chord(x0, x1);
  for (size_t i = 0; i < outline->origin.n; i++) {
    Chord other = edge_chord(&outline->origin.items[i], 0, x0, x1, 1);
    chord = (Chord){{MAX(chord.ends[0], other.ends[0]), MAX(chord.ends[1], other.ends[1])},
                    MAX(chord.bend, other.bend),
                    MAX(chord.margin, other.margin)};
  }
  /* Among multiples e is at most 2d. */
  double reach = outline->reach[lane == IDPT_LANE_EVEN] * (1 + rounding);
  chord.ends[0] += reach * (lane == IDPT_LANE_ANY ? M_SQRT2 * x0 : idpt_lane_pitch(lane));
  chord.ends[1] += reach * (lane == IDPT_LANE_ANY ? M_SQRT2 * x1 : idpt_lane_pitch(lane));
  return chord;
}

double idpt_outline_ceiling(const IdptOutline *outline, IdptLane lane, double x0, double x1)
{
  Chord chord = ceiling_chord(outline, lane, x0, x1);
  return MAX(chord.ends[0], chord.ends[1]) + chord.margin;
}

IdptStrip idpt_outline_strip(const IdptOutline *outline, IdptLane lane, double x0, double x1)
{
  double pitch = idpt_lane_pitch(lane);
  Chord floors[IDPT_N_QUANTITIES + 1];
  size_t n_floors = 0;
  for (; n_floors < outline->lower.n; n_floors++)
    floors[n_floors] = edge_chord(&outline->lower.items[n_floors], pitch, x0, x1, -1);
  floors[n_floors++] = diagonal_chord(x0, x1);

  IdptStrip strip = {.width = INFINITY, .opening = INFINITY};
  for (size_t i = 0; i < outline->upper.n + (outline->scope->per_family != 0); i++) {
    Chord roof = i < outline->upper.n ? edge_chord(&outline->upper.items[i], pitch, x0, x1, 1)
                                      : ceiling_chord(outline, lane, x0, x1);
    for (const Chord *floor = floors; floor < floors + n_floors; floor++) {
      double gap0 = roof.ends[0] - floor->ends[0], gap1 = roof.ends[1] - floor->ends[1];
      double width = MAX(gap0, gap1) + roof.margin + floor->margin;
      strip.opening = MIN(strip.opening, gap0);
      if (width < strip.width)
        strip = (IdptStrip){{roof.ends[0] + roof.margin, roof.ends[1] + roof.margin},
                            width,
                            roof.bend + floor->bend,
                            strip.opening};
    }
  }
  return strip;
}

static bool is_vacant(const IdptOutline *outline, IdptLane lane, uint64_t first, uint64_t last)
{
  return idpt_outline_strip(outline, lane, idpt_lane_x(lane, first), idpt_lane_x(lane, last))
             .width < 0;
}

/* Drops vacant stretches from one end, halving their length whenever one is not. */
static void trim_end(const IdptOutline *outline, IdptLane lane, IdptInterval *indices, bool front)
{
  uint64_t length = 1, growth = UINT32_MAX;
  for (int step = 0; step < MOST_CONFINING_STEPS && length > 0 && indices->min <= indices->max;
       step++) {
    length = MIN(length, indices->max - indices->min + 1);
    uint64_t first = front ? indices->min : indices->max - length + 1;
    if (!is_vacant(outline, lane, first, first + length - 1)) {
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

bool idpt_outline_confine(IdptOutline *outline)
{
  if (outline->d.min > outline->d.max)
    return false;
  if (outline->lanes == IDPT_LANE_LISTED)
    return true;

  IdptInterval d = {UINT64_MAX, 0};
  for (IdptLane lanes = outline->lanes; lanes != 0; lanes &= lanes - 1) {
    IdptLane lane = idpt_lane_first(lanes);
    IdptInterval indices = idpt_lane_indices(lane, outline->d);
    trim_end(outline, lane, &indices, true);
    trim_end(outline, lane, &indices, false);
    if (indices.min <= indices.max) {
      d.min = MIN(d.min, idpt_lane_d(lane, indices.min));
      d.max = MAX(d.max, idpt_lane_d(lane, indices.max));
    }
  }
  outline->d = d;
  return d.min <= d.max;
}

static bool may_match(const IdptScope *scope, IdptQuantity quantity, IdptWide min, IdptWide max)
{
  IdptScope part = *scope;
  idpt_scope_narrow(&part, quantity, min, max);
  IdptOutline outline;
  idpt_outline_init(&outline, &part);
  return idpt_outline_confine(&outline);
}

static bool listed_extent(const IdptScope *scope, IdptQuantity quantity, IdptWideInterval *extent)
{
  *extent = (IdptWideInterval){IDPT_WIDE_MAX, 0};
  for (guint i = 0; i < scope->listed->len; i++) {
    IdptWide value =
        idpt_triangle_get_key(&g_array_index(scope->listed, IdptTriangle, i), quantity);
    *extent = (IdptWideInterval){MIN(extent->min, value), MAX(extent->max, value)};
  }
  return scope->listed->len > 0;
}

/* Halves a span, by its number of bits while its ends are far apart. */
static IdptWide split(IdptWide low, IdptWide high)
{
  if (high / 16 > low)
    return (IdptWide)sqrt(((double)low + 1) * (double)high);
  return low + (high - low) / 2;
}

bool idpt_scope_extent(const IdptScope *scope, IdptQuantity quantity, IdptWideInterval *extent)
{
  if (scope->listed != NULL)
    return listed_extent(scope, quantity, extent);
  IdptOutline outline;
  idpt_outline_init(&outline, scope);
  if (!idpt_outline_confine(&outline))
    return false;
  if (quantity == IDPT_QUANTITY_D) {
    *extent = (IdptWideInterval){outline.d.min, outline.d.max};
    return true;
  }

  IdptWide greatest = quantity == IDPT_QUANTITY_AREA ? idpt_square(IDPT_MAX_SIDE) / 4
                      : quantity == IDPT_QUANTITY_R  ? idpt_root(IDPT_MAX_SIDE)
                                                     : idpt_quantity_limit(quantity);
  IdptWideInterval span = {MAX(scope->bounds[quantity].min, 1),
                           MIN(scope->bounds[quantity].max, greatest)};
  /* Only a verdict of no match moves an end, so stopping at the precision of a double is safe. */
  for (IdptWide high = span.max; span.min + (high >> 50) < high;) {
    IdptWide middle = split(span.min, high);
    if (may_match(scope, quantity, 0, middle))
      high = middle;
    else
      span.min = middle + 1;
  }
  for (IdptWide low = span.min; low + (low >> 50) < span.max;) {
    IdptWide middle = split(low, span.max);
    if (may_match(scope, quantity, middle + 1, IDPT_WIDE_MAX))
      low = middle + 1;
    else
      span.max = middle;
  }
  *extent = span;
  return span.min <= span.max;
}
