/* Filling a canvas cell by cell. Every quantity rises or falls with a and with b, so the corners of
 * a block tell whether it lies outside the query, inside, or on its rim. Blocks are halved until
 * they are plainly empty or plainly dense.
 *
 * In a dense cell, the r and s nearest to a point inside it nearly always give a match. Only if
 * they fail is the cell scanned, which settles it either way. */
#include "core/canvas.h"

#include "core/cut.h"
#include "core/note.h"

static const double rounding = 1e-14;

enum {
  SAMPLE_SPACING = 16,
  MOST_SCALE = 128,
  FEW_FAMILIES = 16, /* in a lane: quicker to try than to scan */
};

typedef enum {
  PLACE_OUTSIDE,
  PLACE_RIM,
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

static inline double corner_y(Corner corner)
{
  return corner.b / sqrt(corner.c + corner.a);
}

static double corner_value(Corner corner, IdptQuantity quantity)
{
  double perimeter = corner.a + corner.b + corner.c;
  if (quantity == IDPT_QUANTITY_C)
    return corner.c;
  return quantity == IDPT_QUANTITY_N ? corner.a * corner.b / perimeter : perimeter;
}

/* The values of d that the box can hold. */
static IdptInterval find_d(const IdptBox *box)
{
  double min = corner_d(make_corner(box->a.min, box->b.max)) * (1 - rounding);
  double max = corner_d(make_corner(box->a.max, box->b.min)) * (1 + rounding);
  return (IdptInterval){(uint64_t)(int64_t)min + 1, (uint64_t)(int64_t)max};
}

static uint64_t count_families(IdptLane lanes, IdptInterval d)
{
  if (d.min > d.max)
    return 0;
  return lanes == IDPT_LANE_LISTED ? 1 : idpt_lanes_count(lanes, d);
}

static Place judge_edges(const IdptOutline *outline, const IdptBox *box)
{
  Corner least = make_corner(box->a.min, box->b.min), most = make_corner(box->a.max, box->b.max);
  Place place = box->a.max < box->b.min ? PLACE_INSIDE : PLACE_RIM;
  for (size_t i = 0; i < outline->upper.n + outline->lower.n; i++) {
    bool upper = i < outline->upper.n;
    const IdptEdge *edge =
        upper ? &outline->upper.items[i] : &outline->lower.items[i - outline->upper.n];
    if (edge->quantity <= IDPT_QUANTITY_B)
      continue;
    bool above = corner_value(least, edge->quantity) * (1 - rounding) > edge->level;
    bool below = corner_value(most, edge->quantity) * (1 + rounding) < edge->level;
    if (upper ? above : below)
      return PLACE_OUTSIDE;
    if (!above && !below)
      place = PLACE_RIM;
  }
  return place;
}

static Place judge_per_family(const IdptOutline *outline, const IdptBox *box, IdptInterval d)
{
  double x0 = sqrt((double)d.min) * (1 - rounding), x1 = sqrt((double)d.max) * (1 + rounding);
  double ceiling = 0;
  for (IdptLane lanes = outline->lanes; lanes != 0; lanes &= lanes - 1) {
    double y = idpt_outline_ceiling(outline, idpt_lane_first(lanes), x0, x1);
    ceiling = MAX(ceiling, y);
  }
  double least_y = corner_y(make_corner(box->a.max, box->b.min)) * (1 - rounding);
  return least_y > ceiling ? PLACE_OUTSIDE : PLACE_RIM;
}

typedef struct {
  const IdptCanvas *canvas;
  IdptOutline outline; /* of the canvas's scope */
} Search;

/* Unless the block is outside, this also gives its box and its range of d. */
static Place judge(const Search *search, IdptBlock block, IdptBox *box, IdptInterval *d)
{
  const IdptOutline *outline = &search->outline;
  if (!idpt_canvas_get_box(search->canvas, block, box))
    return PLACE_OUTSIDE;
  IdptInterval own = find_d(box);
  *d = (IdptInterval){MAX(own.min, outline->d.min), MIN(own.max, outline->d.max)};
  if (count_families(outline->lanes, *d) == 0)
    return PLACE_OUTSIDE;
  Place place = judge_edges(outline, box);
  if (place == PLACE_OUTSIDE)
    return place;
  if (outline->lanes == IDPT_LANE_LISTED)
    return PLACE_RIM;
  if (outline->scope->per_family != 0)
    return judge_per_family(outline, box, *d);
  return d->min == own.min && d->max == own.max ? place : PLACE_RIM;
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

static inline uint64_t pick_within(IdptInterval range, uint16_t share)
{
  return range.min + (uint64_t)((IdptWide)(range.max - range.min) * share >> 16);
}

/* Aims anywhere in the box, and at either lane. Anything more regular would sample the families at
 * even steps, and so draw patterns that are not there where colours cycle. */
static inline Guess aim(const IdptBox *box, uint32_t seed)
{
  uint64_t noise = idpt_mix(seed);
  Corner point = make_corner(pick_within(box->a, (uint16_t)noise),
                             pick_within(box->b, (uint16_t)(noise >> 16)));
  int32_t odd = (int32_t)(noise >> 63);
  /* f·s² = c − b and s·r = n, in forms that subtract nothing. */
  double s = point.a / sqrt((point.c + point.b) * (2 - odd));
  double r = point.a * point.b / ((point.a + point.b + point.c) * s);
  /* s is odd if d is, and otherwise r is; the other is rounded to the nearest. */
  return (Guess){(int32_t)(s + 0.5 * (1 - odd)) | odd, (int32_t)(r + 0.5 * odd) | (1 - odd), odd};
}

/* The note of an IDPT next to the guess and within the box, or 0. */
static inline uint32_t try_guess(const IdptBox *box, Guess guess)
{
  static const int8_t moves[][2] = {{0, 0},  {0, 1},  {0, -1}, {1, 0},  {-1, 0},
                                    {1, -1}, {-1, 1}, {1, 1},  {-1, -1}};
  int32_t s_step = 1 + guess.odd, r_step = 2 - guess.odd;
  for (size_t i = 0; i < G_N_ELEMENTS(moves) && guess.s > 2 && guess.r > 2; i++) {
    uint32_t s = (uint32_t)(guess.s + moves[i][0] * s_step),
             r = (uint32_t)(guess.r + moves[i][1] * r_step);
    IdptRun run = {.d = (uint64_t)s * s * (uint32_t)r_step, .step = s, .e = (uint32_t)s_step};
    if (is_in_box(box, idpt_run_triangle(&run, r)) && idpt_gcd(s, r) == 1)
      return idpt_note_for_idpt(s, guess.odd);
  }
  return 0;
}

/* For listed triangles, an IDPT may come after a multiple. */
static uint32_t scan_listed(const IdptOutline *outline, IdptInterval d, IdptJob *job)
{
  uint32_t best = 0;
  g_auto(IdptScan) scan;
  idpt_scan_init(&scan, outline, IDPT_LANE_LISTED, d, job);
  for (IdptRun run; idpt_scan_next(&scan, &run);) {
    uint32_t note = idpt_note_for_run(&run, IDPT_LANE_LISTED);
    best = MAX(best, note);
  }
  return best;
}

static uint32_t scan_cell(const IdptCanvas *canvas, const IdptBox *box, IdptInterval d)
{
  IdptScope scope = idpt_canvas_get_scope(canvas, box);
  IdptOutline outline;
  idpt_outline_init(&outline, &scope);
  if (scope.listed != NULL)
    return scan_listed(&outline, d, canvas->job);

  /* The families at the ends of the range only graze the cell, so begin in the middle. */
  uint64_t middle = d.min + (d.max - d.min) / 2;
  IdptRun run;
  if (idpt_outline_find(&outline, IDPT_LANES_IDPT, (IdptInterval){middle + 1, d.max}, canvas->job,
                        &run) ||
      idpt_outline_find(&outline, IDPT_LANES_IDPT, (IdptInterval){d.min, middle}, canvas->job,
                        &run))
    return idpt_note_for_run(&run, IDPT_LANES_IDPT);
  if (scope.multiples && idpt_outline_confine(&outline) &&
      idpt_outline_find(&outline, IDPT_LANE_ANY, outline.d, canvas->job, &run))
    return idpt_note_for_run(&run, IDPT_LANE_ANY);
  return 0;
}

static inline IdptEdge make_edge(IdptQuantity quantity, uint64_t value)
{
  return (IdptEdge){.value = value, .quantity = quantity};
}

/* Finds an IDPT of this lane in a box that only its own sides bound. */
static bool try_families(const IdptBox *box, IdptLane lane, IdptInterval d, IdptRun *run)
{
  const IdptEdge left = make_edge(IDPT_QUANTITY_A, box->a.min - 1),
                 right = make_edge(IDPT_QUANTITY_A, box->a.max);
  const IdptEdge bottom = make_edge(IDPT_QUANTITY_B, box->b.min - 1),
                 top = make_edge(IDPT_QUANTITY_B, box->b.max);
  IdptInterval indices = idpt_lane_indices(lane, d);
  for (uint64_t index = indices.min; index <= indices.max; index++) {
    idpt_run_set_family(run, lane, index);
    uint64_t by_a = idpt_run_solve(run, &left), by_b = idpt_run_solve(run, &bottom);
    run->first = MAX(by_a, by_b) + 1;
    by_a = idpt_run_solve(run, &right);
    by_b = idpt_run_solve(run, &top);
    run->last = MIN(by_a, by_b);
    if (idpt_run_keep_first_idpt(run))
      return true;
  }
  return false;
}

static IdptInterval shrink(IdptInterval range, uint64_t g)
{
  return (IdptInterval){(range.min - 1) / g + 1, range.max / g};
}

/* Most multiples are a small number of times an IDPT, which then lies in a smaller box. */
static uint32_t try_scales(const IdptBox *box, IdptInterval d)
{
  for (uint64_t g = 2; g <= MOST_SCALE; g++) {
    const IdptBox small = {shrink(box->a, g), shrink(box->b, g)};
    IdptRun run;
    if (try_families(&small, IDPT_LANE_EVEN, shrink(d, g), &run) ||
        try_families(&small, IDPT_LANE_ODD, shrink(d, g), &run))
      return idpt_note_for_multiple(g * run.d);
  }
  return 0;
}

static uint32_t search_inside_cell(const IdptCanvas *canvas, const IdptBox *box)
{
  IdptInterval d = find_d(box);
  if (d.min > d.max)
    return 0;
  if (idpt_lanes_count(IDPT_LANE_EVEN, d) > FEW_FAMILIES)
    return scan_cell(canvas, box, d);
  IdptRun run;
  if (try_families(box, IDPT_LANE_EVEN, d, &run) || try_families(box, IDPT_LANE_ODD, d, &run))
    return idpt_note_for_run(&run, IDPT_LANES_IDPT);
  if (!canvas->scope->multiples)
    return 0;
  uint32_t note = d.max - d.min > MOST_SCALE ? try_scales(box, d) : 0;
  return note != 0 ? note : scan_cell(canvas, box, d);
}

static void set_note(const IdptCanvas *canvas, size_t x, size_t y, uint32_t note)
{
  size_t cell = idpt_canvas_index(canvas, x, y);
  if (note != 0)
    canvas->notes[cell] = idpt_note_flip(note, cell);
}

/* A row is aimed at before any guess is tried, so that the processor overlaps the square roots. */
static void search_inside(const IdptCanvas *canvas, IdptBlock block)
{
  IdptBox boxes[IDPT_CANVAS_TILE];
  Guess guesses[IDPT_CANVAS_TILE];
  size_t columns[IDPT_CANVAS_TILE], n_columns = 0;
  for (size_t x = block.x0; x < block.x1; x++)
    if (idpt_canvas_get_box(canvas, (IdptBlock){x, x + 1, block.y0, block.y1}, &boxes[n_columns]))
      columns[n_columns++] = x;

  for (size_t y = block.y0; y < block.y1 && !idpt_job_is_cancelled(canvas->job); y++) {
    IdptBox row;
    if (!idpt_canvas_get_box(canvas, (IdptBlock){block.x0, block.x1, y, y + 1}, &row))
      continue;
    for (size_t i = 0; i < n_columns; i++) {
      boxes[i].b = row.b;
      guesses[i] = aim(&boxes[i], (uint32_t)(y * IDPT_CANVAS_SIDE + columns[i]));
    }
    for (size_t i = 0; i < n_columns; i++) {
      uint32_t note = try_guess(&boxes[i], guesses[i]);
      set_note(canvas, columns[i], y, note != 0 ? note : search_inside_cell(canvas, &boxes[i]));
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

static void search_block(const Search *search, IdptBlock block)
{
  IdptBox box;
  IdptInterval d;
  Place place = judge(search, block, &box, &d);
  size_t width = block.x1 - block.x0, height = block.y1 - block.y0;
  if (place == PLACE_OUTSIDE || idpt_job_is_cancelled(search->canvas->job))
    return;
  if (place == PLACE_INSIDE && count_families(IDPT_LANES_IDPT, d) > (width + height) / 8) {
    search_inside(search->canvas, block);
  } else if (width == 1 && height == 1) {
    set_note(search->canvas, block.x0, block.y0, scan_cell(search->canvas, &box, d));
  } else {
    search_block(search, split_off_half(&block));
    search_block(search, block);
  }
}

void idpt_canvas_search_cells(const IdptCanvas *canvas, IdptBlock block)
{
  Search search = {.canvas = canvas};
  idpt_outline_init(&search.outline, canvas->scope);
  search_block(&search, block);
}

/* Counts along one row or column, which is halved as a block is. */
static size_t count_live(const Search *search, IdptBlock line)
{
  IdptBox box;
  IdptInterval d;
  Place place = judge(search, line, &box, &d);
  size_t width = line.x1 - line.x0, height = line.y1 - line.y0;
  if (place == PLACE_OUTSIDE)
    return 0;
  if (width * height == 1)
    return 1;
  if (place == PLACE_INSIDE)
    return (size_t)MIN(width * height, 2 * count_families(search->outline.lanes, d));
  IdptBlock half = split_off_half(&line);
  return count_live(search, half) + count_live(search, line);
}

double idpt_canvas_estimate_live_cells(const IdptCanvas *canvas, IdptBlock block)
{
  Search search = {.canvas = canvas};
  idpt_outline_init(&search.outline, canvas->scope);
  size_t live = 0;
  for (size_t y = block.y0; y < block.y1; y += SAMPLE_SPACING)
    live += count_live(&search, (IdptBlock){block.x0, block.x1, y, y + 1});
  for (size_t x = block.x0; x < block.x1; x += SAMPLE_SPACING)
    live += count_live(&search, (IdptBlock){x, x + 1, block.y0, block.y1});
  return (double)(live + 1) * SAMPLE_SPACING / 2;
}
