/* A rectangle only adds bounds on a and b, so its matches are gathered like any others.
 *
 * To fill a grid, it is divided into tiles, and each is filled by points or by pixels, whichever is
 * estimated to be cheaper. A family that crosses many tiles is solved once for each, so where
 * families are many and matches few, one pass over all the points can beat the tiles together. */
#include "core/region.h"

#include "base/parallel.h"
#include "core/enumerate/estimate.h"
#include "core/enumerate/parallel-count.h"
#include "core/order/sort.h"
#include "core/raster/family-tag.h"
#include "core/raster/tag-image.h"
#include "core/result-private.h"

enum {
  TILE = IDPT_IMAGE_TILE,
  POINT_CHUNKS = 64,
  INK_CACHE = 1024,
  LONG_LIST = 1 << 14,
};

/* Rough times in nanoseconds. Only their ratios matter. */
enum {
  COST_POINT = 10,
  COST_STEP = 60,
  COST_MULTIPLES_STEP = 40,
  COST_PIXEL = 40,
  COST_PIXEL_SEARCH = 400,
  COST_LONG_SEARCH = 3000,
};

/* Millions may be kept, and the pointer asks at every move, so this does without an iterator. */
static bool collect_kept(const GArray *matches, const IdptBox *box, size_t most, GArray *triangles)
{
  for (guint i = 0; i < matches->len; i++) {
    const IdptTriangle *match = &g_array_index(matches, IdptTriangle, i);
    if (match->a < box->a.min || match->a > box->a.max || match->b < box->b.min ||
        match->b > box->b.max)
      continue;
    if (most-- == 0)
      return false;
    g_array_append_vals(triangles, match, 1);
  }
  return true;
}

bool idpt_result_collect(IdptResult *result, const IdptBox *box, size_t most, IdptJob *job,
                         GArray *triangles, bool *complete, GError **error)
{
  if (result->filter != NULL) {
    const GArray *matches = idpt_filter_keep_matches(result->filter, job, error);
    *complete = matches != NULL && collect_kept(matches, box, most, triangles);
    return matches != NULL;
  }
  IdptConstraints constraints = idpt_constraints_in_box(&result->constraints, box);
  guint before = triangles->len;
  size_t end = before + MIN(most, G_MAXUINT - before);
  *complete = idpt_gather_matches(&constraints, end, job, triangles);
  if (!idpt_job_check(job, error))
    return false;
  /* The threads append them in any order, which would show where dots overlap. */
  if (*complete && triangles->len > before)
    idpt_sort_triangles(&g_array_index(triangles, IdptTriangle, before), triangles->len - before,
                        (IdptOrder){.key = IDPT_QUANTITY_D});
  return true;
}

/* The constraints and narrowed curves of one block. It must not be moved. */
typedef struct {
  IdptConstraints constraints;
  IdptBoundCurves curves;
} BlockBounds;

static bool init_block_bounds(BlockBounds *part, const IdptTagImage *image, IdptBlock block)
{
  IdptBox box;
  if (!idpt_tag_image_get_box(image, block, &box))
    return false;
  part->constraints = idpt_constraints_in_box(image->curves.constraints, &box);
  return idpt_bound_curves_init_narrowed(&part->curves, &part->constraints);
}

static double cost_by_points(const IdptBoundCurves *curves, const IdptEstimate *estimate)
{
  return estimate->matches * COST_POINT +
         estimate->steps *
             (curves->sequences == IDPT_SEQUENCE_ANY ? COST_MULTIPLES_STEP : COST_STEP);
}

/* A pixel is settled by its first guess if the families that cross it have members in it. The fewer
 * do, the longer its search takes; and a pixel without an IDPT must try every d for multiples. */
static double cost_by_pixels(const IdptBoundCurves *curves, const IdptEstimate *estimate,
                             double candidates)
{
  bool multiples = curves->sequences == IDPT_SEQUENCE_ANY;
  IdptEstimate idpts =
      multiples ? idpt_bound_curves_estimate(curves, IDPT_SEQUENCES_IDPT) : *estimate;
  double matches = idpts.matches / candidates,
         crossings = MAX(idpts.families * TILE / candidates, 1);
  double tries = MIN(crossings / MAX(matches, 1), (double)COST_LONG_SEARCH / COST_STEP);
  double miss =
      curves->constraints->per_family != 0 ? 1 : exp(-0.6 * matches / MAX(crossings / 10, 1));
  double cost = candidates * (COST_PIXEL + miss * (COST_PIXEL_SEARCH + tries * COST_STEP));
  if (multiples) {
    /* The multiples that are tried first are several times as many as the IDPTs. */
    double steps = estimate->steps * TILE / MAX(estimate->matches / candidates, 1);
    cost += exp(-matches) * candidates * COST_PIXEL_SEARCH * 2 +
            exp(-5 * matches) * (candidates * COST_LONG_SEARCH + steps * COST_MULTIPLES_STEP);
  }
  return cost;
}

typedef struct {
  IdptFillMethod method;
  double cost; /* 0 for a tile that is plainly empty */
} Plan;

typedef struct {
  IdptConstraints constraints;
  IdptPerFamilyLimits *limits; /* owns constraints.limits */
  IdptTagImage image;
  IdptFillMethod method;
  size_t columns, n_tiles;
  Plan *plans;
  IdptChunks chunks; /* of the whole image */
  IdptPixels pixels;
} Fill;

static IdptBlock get_tile(const Fill *fill, size_t index)
{
  size_t x = index % fill->columns * TILE, y = index / fill->columns * TILE;
  return (IdptBlock){x, MIN(x + TILE, fill->image.grid.width), y,
                     MIN(y + TILE, fill->image.grid.height)};
}

static bool plan_tile(size_t index, void *data)
{
  const Fill *fill = data;
  IdptBlock tile = get_tile(fill, index);
  BlockBounds part;
  if (!init_block_bounds(&part, &fill->image, tile))
    return true;
  /* Sampling the limits would miss the few families that reach furthest. */
  part.constraints.limits = NULL;
  const IdptBoundCurves *curves = &part.curves;
  IdptEstimate estimate = idpt_bound_curves_estimate(curves, curves->sequences);
  double by_points = cost_by_points(curves, &estimate);
  double by_pixels =
      cost_by_pixels(curves, &estimate, idpt_tag_image_count_candidates(&fill->image, tile));
  IdptFillMethod cheapest = by_pixels < by_points ? IDPT_FILL_BY_PIXELS : IDPT_FILL_BY_POINTS;
  fill->plans[index] = (Plan){fill->method == IDPT_FILL_CHEAPEST ? cheapest : fill->method,
                              1 + MIN(by_pixels, by_points)};
  return true;
}

static bool fill_tile(size_t index, void *data)
{
  const Fill *fill = data;
  const Plan *plan = &fill->plans[index];
  BlockBounds part;
  if (plan->method == IDPT_FILL_BY_PIXELS)
    idpt_fill_by_pixels(&fill->image, get_tile(fill, index));
  else if (plan->cost > 0 && init_block_bounds(&part, &fill->image, get_tile(fill, index)))
    idpt_fill_by_points(&fill->image, &part.curves, part.curves.d, false);
  return true;
}

static bool fill_chunk(size_t index, void *data)
{
  const Fill *fill = data;
  idpt_fill_by_points(&fill->image, fill->chunks.curves, idpt_chunks_get(&fill->chunks, index),
                      true);
  return true;
}

/* Turns a tile's tags into the caller's values. Neighbouring pixels often hold the same family, so
 * recent values are kept. */
static bool ink_tile(size_t index, void *data)
{
  const Fill *fill = data;
  const IdptPixels *pixels = &fill->pixels;
  struct {
    uint32_t tag, ink;
  } recent[INK_CACHE] = {0};
  const IdptTagImage *image = &fill->image;
  IdptBlock tile = get_tile(fill, index);
  for (size_t x = tile.x0; x < tile.x1; x++)
    for (size_t y = tile.y0; y < tile.y1; y++) {
      size_t pixel = idpt_tag_image_index(image, x, y);
      if (image->tags[pixel] == 0)
        continue;
      uint32_t tag = idpt_tag_flip(image->tags[pixel], pixel), slot = tag / 2 % INK_CACHE;
      if (pixels->ink == NULL) {
        recent[slot].ink = tag;
      } else if (recent[slot].tag != tag) {
        recent[slot].tag = tag;
        recent[slot].ink = pixels->ink(idpt_tag_get_d(tag, fill->constraints.listed),
                                       idpt_tag_is_multiple(tag), pixels->data);
      }
      pixels->origin[(ptrdiff_t)x * pixels->x_step + (ptrdiff_t)y * pixels->y_step] =
          recent[slot].ink;
    }
  return true;
}

/* Finding the limits pays when per_family reaches across more than about one pixel. */
static bool needs_limits(const IdptBoundCurves *whole)
{
  return whole->sequences == IDPT_SEQUENCES_IDPT &&
         whole->constraints->per_family >
             idpt_bound_curves_count_families(whole) / IDPT_IMAGE_SIDE / 4;
}

/* Whether filling tile by tile beats one pass over the points. This also plans each tile, unless
 * one pass is plainly cheap. */
static bool prefers_tiles(Fill *fill, const IdptBoundCurves *whole, IdptJob *job)
{
  IdptEstimate estimate = idpt_bound_curves_estimate(whole, whole->sequences);
  double one_pass = cost_by_points(whole, &estimate), tiles = 0;
  if (fill->method == IDPT_FILL_BY_POINTS ||
      (fill->method == IDPT_FILL_CHEAPEST && one_pass < (double)fill->n_tiles * TILE * TILE * 4))
    return false;
  if (needs_limits(whole))
    fill->constraints.limits = fill->limits =
        idpt_find_per_family_limits(&fill->constraints, whole->d, job);
  idpt_parallel_for(job, fill->n_tiles, false, plan_tile, fill);
  for (size_t i = 0; i < fill->n_tiles; i++)
    tiles += fill->plans[i].cost;
  return fill->method == IDPT_FILL_BY_PIXELS || tiles < one_pass;
}

static void fill_image(const IdptConstraints *constraints, const IdptGrid *grid,
                       const IdptPixels *pixels, IdptFillMethod method, IdptJob *job)
{
  size_t columns = (grid->width + TILE - 1) / TILE, rows = (grid->height + TILE - 1) / TILE;
  g_autofree Plan *plans = g_new0(Plan, columns * rows);
  Fill fill = {.constraints = *constraints,
               .method = method,
               .columns = columns,
               .n_tiles = columns * rows,
               .plans = plans,
               .pixels = *pixels};
  idpt_tag_image_init(&fill.image, &fill.constraints, grid, job);
  BlockBounds whole;
  if (init_block_bounds(&whole, &fill.image, (IdptBlock){0, grid->width, 0, grid->height})) {
    fill.chunks = idpt_chunks_new(&whole.curves, POINT_CHUNKS);
    if (prefers_tiles(&fill, &whole.curves, job))
      idpt_parallel_for(job, fill.n_tiles, true, fill_tile, &fill);
    else
      idpt_parallel_for(job, fill.chunks.n_chunks, true, fill_chunk, &fill);
    idpt_parallel_for(job, fill.n_tiles, false, ink_tile, &fill);
  }
  idpt_tag_image_clear(&fill.image);
  g_clear_pointer(&fill.limits, idpt_per_family_limits_free);
}

bool idpt_result_fill(IdptResult *result, const IdptGrid *grid, const IdptPixels *pixels,
                      IdptFillMethod method, IdptJob *job, GError **error)
{
  IdptConstraints constraints;
  if (!idpt_result_constrain(result, job, &constraints, error))
    return false;
  /* Each tile would have to look through the whole of a long list. */
  if (constraints.listed != NULL && constraints.listed->len > LONG_LIST)
    method = IDPT_FILL_BY_POINTS;
  for (size_t y = 0; y < grid->height; y += IDPT_IMAGE_SIDE)
    for (size_t x = 0; x < grid->width && !idpt_job_is_cancelled(job); x += IDPT_IMAGE_SIDE) {
      IdptGrid part = {MIN(grid->width - x, IDPT_IMAGE_SIDE),
                       MIN(grid->height - y, IDPT_IMAGE_SIDE), grid->a_edges + x,
                       grid->b_edges + y};
      IdptPixels part_pixels = *pixels;
      part_pixels.origin += (ptrdiff_t)x * pixels->x_step + (ptrdiff_t)y * pixels->y_step;
      fill_image(&constraints, &part, &part_pixels, method, job);
    }
  return idpt_job_check(job, error);
}

uint64_t idpt_result_read_tag(const IdptResult *result, uint32_t tag, bool *multiple)
{
  *multiple = idpt_tag_is_multiple(tag);
  return idpt_tag_get_d(tag, result->filter != NULL ? idpt_filter_get_matches(result->filter)
                                                    : result->constraints.listed);
}
