/* Filling a tag image by searching each pixel for one match. Every quantity rises or falls with a
 * and with b, so the corners of a block tell whether it lies outside the bounds, inside them, or on
 * their border. Blocks are halved until they are plainly empty or plainly dense.
 *
 * In a dense pixel, the s and r nearest to a point inside it nearly always give a match. Only if
 * they fail are the pixel's families tried, which settles it either way. */
#include "core/raster/tag-image.h"

#include "core/raster/family-tag.h"

static const double rounding = 1e-14;

enum {
  SAMPLE_SPACING = 16,
  MOST_SCALE = 128,
  FEW_FAMILIES = 16, /* in a sequence: quicker to try one by one than by an iterator */
};

typedef enum {
  PLACE_OUTSIDE,
  PLACE_BORDER,
  PLACE_INSIDE,
} Place;

typedef struct {
  double a, b, c;
} Corner;

static inline Corner make_corner(uint64_t a, uint64_t b)
{
  Corner corner = {(double)(int64_t)a, (double)(int64_t)b, 0};
  corner.c = sqrt(corner.a * corner.a + corner.b * corner.b);
  return corner;
}

static inline double corner_d(Corner corner)
{
  return corner.a * corner.a / (corner.c + corner.b);
}

/* The values of d that the box can hold. */
static IdptInterval find_d(const IdptBox *box)
{
  double min = corner_d(make_corner(box->a.min, box->b.max)) * (1 - rounding);
  double max = corner_d(make_corner(box->a.max, box->b.min)) * (1 + rounding);
  return (IdptInterval){(uint64_t)(int64_t)min + 1, (uint64_t)(int64_t)max};
}

static uint64_t count_families(IdptSequence sequences, IdptInterval d)
{
  if (d.min > d.max)
    return 0;
  return sequences == IDPT_SEQUENCE_LISTED ? 1 : idpt_sequences_count(sequences, d);
}

/* A quantity of the shape is least and greatest at the box's thinnest and fattest corner. Those are
 * moved outwards, since rounding the sides can change their difference entirely. */
static void find_shape_corners(const IdptBox *box, IdptTrend trend, Corner corners[2])
{
  Corner *thin = &corners[trend == IDPT_TREND_THIN], *fat = &corners[trend == IDPT_TREND_FAT];
  *thin = make_corner(box->a.min, box->b.max);
  *fat = make_corner(box->a.max, box->b.min);
  thin->b *= 1 + rounding;
  fat->b *= 1 - rounding;
}

static Place judge_bounds(const IdptBoundCurves *curves, const IdptBox *box)
{
  const Corner sizes[] = {make_corner(box->a.min, box->b.min), make_corner(box->a.max, box->b.max)};
  Place place = box->a.max < box->b.min ? PLACE_INSIDE : PLACE_BORDER;
  for (size_t i = 0; i < curves->upper.n + curves->lower.n; i++) {
    bool upper = i < curves->upper.n;
    const IdptBound *bound =
        upper ? &curves->upper.items[i] : &curves->lower.items[i - curves->upper.n];
    if (bound->quantity == IDPT_QUANTITY_A || bound->quantity == IDPT_QUANTITY_B)
      continue;
    Corner ends[] = {sizes[0], sizes[1]};
    if (idpt_quantities[bound->quantity].trend != IDPT_TREND_LARGE)
      find_shape_corners(box, idpt_quantities[bound->quantity].trend, ends);
    double min = idpt_quantity_estimate(bound->quantity, ends[0].a, ends[0].b, ends[0].c);
    double max = idpt_quantity_estimate(bound->quantity, ends[1].a, ends[1].b, ends[1].c);
    bool above = min * (1 - rounding) > bound->level, below = max * (1 + rounding) < bound->level;
    if (upper != bound->falls ? above : below)
      return PLACE_OUTSIDE;
    if (!above && !below)
      place = PLACE_BORDER;
  }
  return place;
}

static Place judge_per_family(const IdptBoundCurves *curves, const IdptBox *box, IdptInterval d)
{
  double x0 = sqrt((double)d.min) * (1 - rounding), x1 = sqrt((double)d.max) * (1 + rounding);
  double top = 0;
  for (IdptSequence sequences = curves->sequences; sequences != 0; sequences &= sequences - 1) {
    double y = idpt_bound_curves_per_family_top(curves, idpt_sequence_first(sequences), x0, x1);
    top = MAX(top, y);
  }
  Corner corner = make_corner(box->a.max, box->b.min);
  double least_y = corner.b / sqrt(corner.c + corner.a) * (1 - rounding);
  return least_y > top ? PLACE_OUTSIDE : PLACE_BORDER;
}

/* Unless the block is outside, this also gives its box and its interval of d. */
static Place judge(const IdptTagImage *image, IdptBlock block, IdptBox *box, IdptInterval *d)
{
  const IdptBoundCurves *curves = &image->curves;
  if (!idpt_tag_image_get_box(image, block, box))
    return PLACE_OUTSIDE;
  IdptInterval own = find_d(box);
  *d = (IdptInterval){MAX(own.min, curves->d.min), MIN(own.max, curves->d.max)};
  if (count_families(curves->sequences, *d) == 0)
    return PLACE_OUTSIDE;
  Place place = judge_bounds(curves, box);
  if (place == PLACE_OUTSIDE)
    return place;
  if (curves->sequences == IDPT_SEQUENCE_LISTED)
    return PLACE_BORDER;
  if (curves->constraints->per_family != 0)
    return judge_per_family(curves, box, *d);
  return d->min == own.min && d->max == own.max ? place : PLACE_BORDER;
}

static inline bool is_in_box(const IdptBox *box, IdptTriangle triangle)
{
  return triangle.a >= box->a.min && triangle.a <= box->a.max && triangle.b >= box->b.min &&
         triangle.b <= box->b.max;
}

typedef struct {
  int32_t s, r;
  int32_t odd; /* 1 for d = s², 0 for d = 2s² */
} Guess;

static inline uint64_t pick_within(IdptInterval values, uint16_t share)
{
  return values.min + (uint64_t)((IdptWide)(values.max - values.min) * share >> 16);
}

/* The s and r nearest to a random point in the box, for an odd or an even d at random. A regular
 * choice would sample the families at even steps, and draw false patterns where colours cycle. */
static inline Guess make_guess(const IdptBox *box, uint32_t seed)
{
  uint64_t noise = idpt_mix(seed);
  Corner point = make_corner(pick_within(box->a, (uint16_t)noise),
                             pick_within(box->b, (uint16_t)(noise >> 16)));
  int32_t odd = (int32_t)(noise >> 63);
  /* [C5d] and [C5n] solved for s and r, in forms that lose no digits to a subtraction. */
  double s = point.a / sqrt((point.c + point.b) * (2 - odd));
  double r = point.a * point.b / ((point.a + point.b + point.c) * s);
  /* s is odd if d is, and otherwise r is; the other is rounded to the nearest. */
  return (Guess){(int32_t)(s + 0.5 * (1 - odd)) | odd, (int32_t)(r + 0.5 * odd) | (1 - odd), odd};
}

/* The tag of an IDPT at or next to the guess and within the box, or 0. The box has a < b, which is
 * [C5r](2). The steps keep s odd if d is, and otherwise r, so for [C5r](3) gcd(s, r) is enough. */
static inline uint32_t try_guess(const IdptBox *box, Guess guess)
{
  static const int8_t moves[][2] = {{0, 0},  {0, 1},  {0, -1}, {1, 0},  {-1, 0},
                                    {1, -1}, {-1, 1}, {1, 1},  {-1, -1}};
  int32_t s_step = 1 + guess.odd, r_step = 2 - guess.odd;
  uint64_t f = (uint64_t)r_step;
  for (size_t i = 0; i < G_N_ELEMENTS(moves) && guess.s > 2 && guess.r > 2; i++) {
    uint32_t s = (uint32_t)(guess.s + moves[i][0] * s_step),
             r = (uint32_t)(guess.r + moves[i][1] * r_step);
    IdptFamily family = idpt_family(f, s);
    if (is_in_box(box, idpt_family_triangle(&family, r)) && idpt_gcd(s, r) == 1)
      return idpt_tag_for_idpt(f, s);
  }
  return 0;
}

/* For listed triangles, an IDPT may come after a multiple. */
static uint32_t search_listed(const IdptBoundCurves *curves, IdptInterval d, IdptJob *job)
{
  uint32_t best = 0;
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, curves, IDPT_SEQUENCE_LISTED, d, job);
  for (IdptFamilyInterval interval; idpt_family_iter_next(&iter, &interval);) {
    uint32_t tag = idpt_tag_for_last(&iter, &interval.family);
    best = MAX(best, tag);
  }
  return best;
}

static uint32_t search_pixel(const IdptTagImage *image, const IdptBox *box, IdptInterval d)
{
  IdptConstraints constraints = idpt_constraints_in_box(image->curves.constraints, box);
  IdptBoundCurves curves;
  idpt_bound_curves_init(&curves, &constraints);
  if (constraints.listed != NULL)
    return search_listed(&curves, d, image->job);

  /* The first and last families only touch the pixel's corners, so begin in the middle. */
  uint64_t middle = d.min + (d.max - d.min) / 2;
  const IdptInterval halves[] = {{middle + 1, d.max}, {d.min, middle}};
  IdptFamilyInterval found;
  for (size_t i = 0; i < G_N_ELEMENTS(halves); i++)
    if (idpt_find_any_match(&curves, IDPT_SEQUENCES_IDPT, halves[i], image->job, &found))
      return idpt_tag_for_family(&found.family, IDPT_SEQUENCES_IDPT);
  if (constraints.multiples && idpt_bound_curves_init_narrowed(&curves, &constraints) &&
      idpt_find_any_match(&curves, IDPT_SEQUENCE_ANY, curves.d, image->job, &found))
    return idpt_tag_for_family(&found.family, IDPT_SEQUENCE_ANY);
  return 0;
}

/* Finds the family of an IDPT in a box that lies inside all other bounds, and has a < b. */
static bool try_families(const IdptBox *box, IdptInterval d, IdptFamily *family)
{
  static const IdptSequence sequences[] = {IDPT_SEQUENCE_EVEN, IDPT_SEQUENCE_ODD};
  for (size_t i = 0; i < G_N_ELEMENTS(sequences); i++) {
    IdptInterval indices = idpt_sequence_indices(sequences[i], d);
    for (uint64_t index = indices.min; index <= indices.max; index++) {
      *family = idpt_sequence_family(sequences[i], index);
      uint64_t by_a = idpt_quantity_solve(IDPT_QUANTITY_A, family, box->a.max);
      uint64_t by_b = idpt_quantity_solve(IDPT_QUANTITY_B, family, box->b.max);
      for (uint64_t r = MIN(by_a, by_b); is_in_box(box, idpt_family_triangle(family, r)); r--)
        if (idpt_r_is_coprime(family, r))
          return true;
    }
  }
  return false;
}

static IdptInterval shrink(IdptInterval values, uint64_t g)
{
  return (IdptInterval){(values.min - 1) / g + 1, values.max / g};
}

/* Most multiples are a small number of times an IDPT, which then lies in a smaller box. */
static uint32_t try_scales(const IdptBox *box, IdptInterval d)
{
  for (uint64_t g = 2; g <= MOST_SCALE; g++) {
    const IdptBox small = {shrink(box->a, g), shrink(box->b, g)};
    IdptFamily family;
    if (try_families(&small, shrink(d, g), &family))
      return idpt_tag_for_multiple(g * family.d);
  }
  return 0;
}

static uint32_t search_inside_pixel(const IdptTagImage *image, const IdptBox *box)
{
  IdptInterval d = find_d(box);
  if (d.min > d.max)
    return 0;
  if (idpt_sequences_count(IDPT_SEQUENCE_EVEN, d) > FEW_FAMILIES)
    return search_pixel(image, box, d);
  IdptFamily family;
  if (try_families(box, d, &family))
    return idpt_tag_for_family(&family, IDPT_SEQUENCES_IDPT);
  if (!image->curves.constraints->multiples)
    return 0;
  uint32_t tag = d.max - d.min > MOST_SCALE ? try_scales(box, d) : 0;
  return tag != 0 ? tag : search_pixel(image, box, d);
}

static void set_tag(const IdptTagImage *image, size_t x, size_t y, uint32_t tag)
{
  size_t pixel = idpt_tag_image_index(image, x, y);
  if (tag != 0)
    image->tags[pixel] = idpt_tag_flip(tag, pixel);
}

/* A row's guesses are all made before any is tried, so that their square roots overlap in time. */
static void search_inside(const IdptTagImage *image, IdptBlock block)
{
  IdptBox boxes[IDPT_IMAGE_TILE];
  Guess guesses[IDPT_IMAGE_TILE];
  size_t columns[IDPT_IMAGE_TILE], n_columns = 0;
  for (size_t x = block.x0; x < block.x1; x++)
    if (idpt_tag_image_get_box(image, (IdptBlock){x, x + 1, block.y0, block.y1}, &boxes[n_columns]))
      columns[n_columns++] = x;

  for (size_t y = block.y0; y < block.y1 && !idpt_job_is_cancelled(image->job); y++) {
    IdptBox row;
    if (!idpt_tag_image_get_box(image, (IdptBlock){block.x0, block.x1, y, y + 1}, &row))
      continue;
    for (size_t i = 0; i < n_columns; i++) {
      boxes[i].b = row.b;
      guesses[i] = make_guess(&boxes[i], (uint32_t)(y * IDPT_IMAGE_SIDE + columns[i]));
    }
    for (size_t i = 0; i < n_columns; i++) {
      uint32_t tag = try_guess(&boxes[i], guesses[i]);
      set_tag(image, columns[i], y, tag != 0 ? tag : search_inside_pixel(image, &boxes[i]));
    }
  }
}

static IdptBlock split_off_half(IdptBlock *block)
{
  IdptBlock half = *block;
  if (block->x1 - block->x0 > block->y1 - block->y0)
    half.x1 = block->x0 = (block->x0 + block->x1) / 2;
  else
    half.y1 = block->y0 = (block->y0 + block->y1) / 2;
  return half;
}

void idpt_fill_by_pixels(const IdptTagImage *image, IdptBlock block)
{
  IdptBox box;
  IdptInterval d;
  Place place = judge(image, block, &box, &d);
  size_t width = block.x1 - block.x0, height = block.y1 - block.y0;
  if (place == PLACE_OUTSIDE || idpt_job_is_cancelled(image->job))
    return;
  if (place == PLACE_INSIDE && count_families(IDPT_SEQUENCES_IDPT, d) > (width + height) / 8) {
    search_inside(image, block);
  } else if (width == 1 && height == 1) {
    set_tag(image, block.x0, block.y0, search_pixel(image, &box, d));
  } else {
    idpt_fill_by_pixels(image, split_off_half(&block));
    idpt_fill_by_pixels(image, block);
  }
}

/* How many pixels of one row or column may hold a match. It is halved as a block is. */
static size_t count_candidates(const IdptTagImage *image, IdptBlock line)
{
  IdptBox box;
  IdptInterval d;
  Place place = judge(image, line, &box, &d);
  size_t width = line.x1 - line.x0, height = line.y1 - line.y0;
  if (place == PLACE_OUTSIDE)
    return 0;
  if (width * height == 1)
    return 1;
  if (place == PLACE_INSIDE)
    return (size_t)MIN(width * height, 2 * count_families(image->curves.sequences, d));
  IdptBlock half = split_off_half(&line);
  return count_candidates(image, half) + count_candidates(image, line);
}

double idpt_tag_image_count_candidates(const IdptTagImage *image, IdptBlock block)
{

  size_t candidates = 0;
  for (size_t y = block.y0; y < block.y1; y += SAMPLE_SPACING)
    candidates += count_candidates(image, (IdptBlock){block.x0, block.x1, y, y + 1});
  for (size_t x = block.x0; x < block.x1; x += SAMPLE_SPACING)
    candidates += count_candidates(image, (IdptBlock){x, x + 1, block.y0, block.y1});
  return (double)(candidates + 1) * SAMPLE_SPACING / 2;
}
