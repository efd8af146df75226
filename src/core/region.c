/* A rectangle is two more ranges of bounds, so collecting is gathering from a narrower scope.
 *
 * To fill, the grid is cut into tiles, and each is filled by points or by cells, whichever its
 * estimate says is cheaper. A family that crosses many tiles is cut once for each, so where
 * families are many and matches few, one pass over all the points can beat the tiles together. */
#include "core/region.h"

#include "core/canvas.h"
#include "core/caps.h"
#include "core/estimate.h"
#include "core/note.h"
#include "core/parallel.h"
#include "core/result-private.h"
#include "core/sort.h"
#include "core/sweep.h"

enum {
  TILE = IDPT_CANVAS_TILE,
  POINT_CHUNKS = 64,
  INK_CACHE = 1024,
};

/* Rough times in nanoseconds. Only their ratios matter. */
enum {
  COST_POINT = 10,
  COST_STEP = 60,
  COST_MULTIPLES_STEP = 40,
  COST_CELL = 40,
  COST_CELL_SCAN = 400,
  COST_SLIVER_SCAN = 3000,
};

bool idpt_result_collect(IdptResult *result, const IdptBox *box, size_t most, IdptJob *job,
                         GArray *triangles, bool *complete, GError **error)
{
  IdptScope scope = result->scope;
  idpt_scope_narrow(&scope, IDPT_QUANTITY_A, box->a.min, MIN(box->a.max, IDPT_MAX_SIDE));
  idpt_scope_narrow(&scope, IDPT_QUANTITY_B, box->b.min, MIN(box->b.max, IDPT_MAX_SIDE));
  guint before = triangles->len;
  *complete = true;
  if (!idpt_scope_gather(&scope, before + MIN(most, G_MAXUINT - before), job, triangles, complete,
                         error))
    return false;
  /* The threads hand them in in any order, which would show where dots overlap. */
  if (*complete && triangles->len > before)
    idpt_sort_triangles(&g_array_index(triangles, IdptTriangle, before), triangles->len - before,
                        (IdptOrder){.key = IDPT_QUANTITY_D});
  return true;
}

/* A block with its own scope and confined outline. It must not be moved. */
typedef struct {
  IdptScope scope;
  IdptOutline outline;
} Patch;

static bool init_patch(Patch *patch, const IdptCanvas *canvas, IdptBlock block)
{
  IdptBox box;
  if (!idpt_canvas_get_box(canvas, block, &box))
    return false;
  patch->scope = idpt_canvas_get_scope(canvas, &box);
  idpt_outline_init(&patch->outline, &patch->scope);
  return idpt_outline_confine(&patch->outline);
}

static double cost_by_points(const IdptOutline *outline, const IdptEstimate *estimate)
{
  return estimate->matches * COST_POINT +
         estimate->steps * (outline->lanes == IDPT_LANE_ANY ? COST_MULTIPLES_STEP : COST_STEP);
}

/* A cell is settled by its first guess if the families that cross it have members in it. The fewer
 * do, the longer its scan; and one without an IDPT must try every d for multiples. */
static double cost_by_cells(const IdptOutline *outline, const IdptEstimate *estimate, double live)
{
  bool multiples = outline->lanes == IDPT_LANE_ANY;
  IdptEstimate idpts = multiples ? idpt_outline_estimate(outline, IDPT_LANES_IDPT) : *estimate;
  double matches = idpts.matches / live, crossings = MAX(idpts.families * TILE / live, 1);
  double tries = MIN(crossings / MAX(matches, 1), (double)COST_SLIVER_SCAN / COST_STEP);
  double miss = outline->scope->per_family != 0 ? 1 : exp(-0.6 * matches / MAX(crossings / 10, 1));
  double cost = live * (COST_CELL + miss * (COST_CELL_SCAN + tries * COST_STEP));
  if (multiples) {
    /* The scales that are tried hold several times as many matches as the IDPTs do. */
    double steps = estimate->steps * TILE / MAX(estimate->matches / live, 1);
    cost += exp(-matches) * live * COST_CELL_SCAN * 2 +
            exp(-5 * matches) * (live * COST_SLIVER_SCAN + steps * COST_MULTIPLES_STEP);
  }
  return cost;
}

typedef struct {
  IdptFillMethod method;
  double cost; /* 0 for a tile that is plainly empty */
} Plan;

typedef struct {
  IdptScope scope;
  IdptCaps *caps; /* owns scope.caps */
  IdptCanvas canvas;
  IdptFillMethod method;
  size_t columns, n_tiles;
  Plan *plans;
  IdptChunks chunks; /* of the whole canvas */
  IdptPixels cells;
} Fill;

static IdptBlock get_tile(const Fill *fill, size_t index)
{
  size_t x = index % fill->columns * TILE, y = index / fill->columns * TILE;
  return (IdptBlock){x, MIN(x + TILE, fill->canvas.grid.width), y,
                     MIN(y + TILE, fill->canvas.grid.height)};
}

static bool plan_tile(size_t index, void *data)
{
  const Fill *fill = data;
  IdptBlock tile = get_tile(fill, index);
  Patch patch;
  if (!init_patch(&patch, &fill->canvas, tile))
    return true;
  /* Samples of the caps would miss the few families that reach furthest. */
  patch.scope.caps = NULL;
  const IdptOutline *outline = &patch.outline;
  IdptEstimate estimate = idpt_outline_estimate(outline, outline->lanes);
  double by_points = cost_by_points(outline, &estimate);
  double by_cells =
      cost_by_cells(outline, &estimate, idpt_canvas_estimate_live_cells(&fill->canvas, tile));
  bool cells = fill->method == IDPT_FILL_BY_PIXELS || by_cells < by_points;
  fill->plans[index] =
      (Plan){cells ? IDPT_FILL_BY_PIXELS : IDPT_FILL_BY_POINTS, 1 + MIN(by_cells, by_points)};
  return true;
}

static bool fill_tile(size_t index, void *data)
{
  const Fill *fill = data;
  const Plan *plan = &fill->plans[index];
  Patch patch;
  if (plan->method == IDPT_FILL_BY_PIXELS)
    idpt_canvas_search_cells(&fill->canvas, get_tile(fill, index));
  else if (plan->cost > 0 && init_patch(&patch, &fill->canvas, get_tile(fill, index)))
    idpt_canvas_visit_points(&fill->canvas, &patch.outline, patch.outline.d, false);
  return true;
}

static bool fill_chunk(size_t index, void *data)
{
  const Fill *fill = data;
  idpt_canvas_visit_points(&fill->canvas, fill->chunks.outline,
                           idpt_chunks_get(&fill->chunks, index), true);
  return true;
}

/* Neighbouring cells often hold the same family, so recent inks are kept. */
static bool ink_tile(size_t index, void *data)
{
  const Fill *fill = data;
  const IdptPixels *cells = &fill->cells;
  struct {
    uint32_t note, ink;
  } recent[INK_CACHE] = {0};
  const IdptCanvas *canvas = &fill->canvas;
  IdptBlock tile = get_tile(fill, index);
  for (size_t x = tile.x0; x < tile.x1; x++)
    for (size_t y = tile.y0; y < tile.y1; y++) {
      size_t cell = idpt_canvas_index(canvas, x, y);
      if (canvas->notes[cell] == 0)
        continue;
      uint32_t note = idpt_note_flip(canvas->notes[cell], cell), slot = note / 2 % INK_CACHE;
      if (recent[slot].note != note) {
        recent[slot].note = note;
        recent[slot].ink =
            cells->ink(idpt_note_get_d(note), idpt_note_is_multiple(note), cells->data);
      }
      cells->origin[(ptrdiff_t)x * cells->x_step + (ptrdiff_t)y * cells->y_step] = recent[slot].ink;
    }
  return true;
}

/* Caps pay when per_family reaches across more than about one cell. */
static bool needs_caps(const IdptOutline *whole)
{
  return whole->lanes == IDPT_LANES_IDPT &&
         whole->scope->per_family > idpt_outline_count_families(whole) / IDPT_CANVAS_SIDE / 4;
}

/* Plans the tiles, unless one pass over the points is plainly cheap. */
static bool prefers_tiles(Fill *fill, const IdptOutline *whole, IdptJob *job)
{
  IdptEstimate estimate = idpt_outline_estimate(whole, whole->lanes);
  double one_pass = cost_by_points(whole, &estimate), tiles = 0;
  if (fill->method == IDPT_FILL_BY_POINTS ||
      (fill->method == IDPT_FILL_CHEAPEST && one_pass < (double)fill->n_tiles * TILE * TILE * 4))
    return false;
  if (needs_caps(whole))
    fill->scope.caps = fill->caps = idpt_caps_new(&fill->scope, whole->d, job);
  idpt_run_tasks(job, fill->n_tiles, false, plan_tile, fill);
  for (size_t i = 0; i < fill->n_tiles; i++)
    tiles += fill->plans[i].cost;
  return fill->method == IDPT_FILL_BY_PIXELS || tiles < one_pass;
}

static void fill_canvas(const IdptScope *scope, const IdptGrid *grid, const IdptPixels *cells,
                        IdptFillMethod method, IdptJob *job)
{
  size_t columns = (grid->width + TILE - 1) / TILE, rows = (grid->height + TILE - 1) / TILE;
  g_autofree Plan *plans = g_new0(Plan, columns * rows);
  Fill fill = {.scope = *scope,
               .method = method,
               .columns = columns,
               .n_tiles = columns * rows,
               .plans = plans,
               .cells = *cells};
  idpt_canvas_init(&fill.canvas, &fill.scope, grid, job);
  Patch whole;
  if (init_patch(&whole, &fill.canvas, (IdptBlock){0, grid->width, 0, grid->height})) {
    fill.chunks = idpt_chunks_new(&whole.outline, POINT_CHUNKS);
    if (prefers_tiles(&fill, &whole.outline, job))
      idpt_run_tasks(job, fill.n_tiles, true, fill_tile, &fill);
    else
      idpt_run_tasks(job, fill.chunks.n_chunks, true, fill_chunk, &fill);
    idpt_run_tasks(job, fill.n_tiles, false, ink_tile, &fill);
  }
  idpt_canvas_clear(&fill.canvas);
  g_clear_pointer(&fill.caps, idpt_caps_free);
}

bool idpt_result_fill(IdptResult *result, const IdptGrid *grid, const IdptPixels *cells,
                      IdptFillMethod method, IdptJob *job, GError **error)
{
  for (size_t y = 0; y < grid->height; y += IDPT_CANVAS_SIDE)
    for (size_t x = 0; x < grid->width && !idpt_job_is_cancelled(job); x += IDPT_CANVAS_SIDE) {
      IdptGrid part = {MIN(grid->width - x, IDPT_CANVAS_SIDE),
                       MIN(grid->height - y, IDPT_CANVAS_SIDE), grid->a_edges + x,
                       grid->b_edges + y};
      IdptPixels part_cells = *cells;
      part_cells.origin += (ptrdiff_t)x * cells->x_step + (ptrdiff_t)y * cells->y_step;
      fill_canvas(&result->scope, &part, &part_cells, method, job);
    }
  return idpt_job_check(job, error);
}
