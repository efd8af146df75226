/* Column x holds the a with floor((a − A0)·W / (A1 − A0)) = x, which are those from
 * ceil(A0 + x·(A1 − A0) / W) up to the next column's first; A1 itself goes in the last. With those
 * edges in integers, the core can say exactly which pixels hold a match. */
#include "plot/points/raster.h"

#include "core/region.h"

enum {
  SOLID_PERCENT = 75
};

static uint64_t *new_edges(IdptCoordInterval interval, bool log, size_t n_cells)
{
  const IdptSignedWide n = n_cells;
  uint64_t *edges = g_new(uint64_t, n_cells + 1);
  for (size_t i = 0; i <= n_cells; i++) {
    IdptSignedWide edge;
    if (i == n_cells)
      edge = idpt_divide_down(interval.max, IDPT_COORD_UNIT) + 1;
    else if (log)
      edge = idpt_divide_up(idpt_axis_at(interval, true, (double)i / (double)n_cells),
                            IDPT_COORD_UNIT);
    else
      edge = idpt_divide_up(interval.min * n + (interval.max - interval.min) * (IdptSignedWide)i,
                            n * IDPT_COORD_UNIT);
    const IdptSignedWide least = i > 0 ? edges[i - 1] : 1;
    edges[i] = (uint64_t)CLAMP(edge, least, (IdptSignedWide)IDPT_MAX_SIDE + 1);
  }
  return edges;
}

typedef struct {
  uint32_t *pixel;
  uint32_t value;
} SavedPixel;

/* Saves and clears the pixels that the line a = b crosses, which the mirror image may also ink. */
static GArray *take_diagonal(const IdptGrid *grid, const IdptPixels *cells)
{
  GArray *saved = g_array_new(FALSE, FALSE, sizeof(SavedPixel));
  for (size_t x = 0, y = 0; x < grid->width && y < grid->height;) {
    uint32_t *pixel = cells->origin + (ptrdiff_t)x * cells->x_step + (ptrdiff_t)y * cells->y_step;
    if (*pixel != 0) {
      g_array_append_vals(saved, &(SavedPixel){pixel, *pixel}, 1);
      *pixel = 0;
    }
    if (grid->a_edges[x + 1] < grid->b_edges[y + 1])
      x++;
    else
      y++;
  }
  return saved;
}

/* Triangles have a < b, so they and their mirror images meet only on the diagonal. */
static bool fill_mirror_image(IdptResult *result, const IdptGrid *grid, const IdptPixels *cells,
                              IdptJob *job, GError **error)
{
  const IdptGrid mirrored_grid = {grid->height, grid->width, grid->b_edges, grid->a_edges};
  const IdptPixels mirrored = {cells->origin, cells->y_step, cells->x_step, cells->ink,
                               cells->data};
  g_autoptr(GArray) saved = take_diagonal(grid, cells);
  if (!idpt_result_fill(result, &mirrored_grid, &mirrored, IDPT_FILL_CHEAPEST, job, error))
    return false;
  /* By their tags, IDPTs win over multiples. */
  for (guint i = 0; i < saved->len; i++) {
    const SavedPixel *one = &g_array_index(saved, SavedPixel, i);
    *one->pixel = MAX(*one->pixel, one->value);
  }
  return true;
}

bool idpt_raster_fill(const IdptRaster *raster, const IdptPlot *plot, const IdptFrame *frame,
                      IdptJob *job, GError **error)
{
  g_autofree uint64_t *a_edges = new_edges(frame->view.a, frame->log, raster->width);
  g_autofree uint64_t *b_edges = new_edges(frame->view.b, frame->log, raster->height);
  const IdptGrid grid = {raster->width, raster->height, a_edges, b_edges};
  const IdptPixels cells = {raster->pixels + (raster->height - 1) * raster->stride, 1,
                            -(ptrdiff_t)raster->stride, .ink = NULL};
  return idpt_result_fill(plot->result, &grid, &cells, IDPT_FILL_CHEAPEST, job, error) &&
         (!plot->options.mirror || fill_mirror_image(plot->result, &grid, &cells, job, error));
}

size_t idpt_raster_count(const IdptRaster *raster, size_t left, size_t top, size_t right,
                         size_t bottom)
{
  size_t n_inked = 0;
  for (size_t y = top; y < MIN(bottom, raster->height); y++)
    for (size_t x = left; x < MIN(right, raster->width); x++)
      n_inked += raster->pixels[y * raster->stride + x] != 0;
  return n_inked;
}

bool idpt_raster_is_sparse(const IdptRaster *raster)
{
  return idpt_raster_count(raster, 0, 0, raster->width, raster->height) <=
         2 * (raster->width + raster->height);
}

void idpt_raster_map_ink(const IdptRaster *raster, IdptInkMap *map)
{
  for (size_t row = 0; row < IDPT_INK_CELLS; row++) {
    const size_t top = row * raster->height / IDPT_INK_CELLS;
    const size_t bottom = (row + 1) * raster->height / IDPT_INK_CELLS;
    for (size_t column = 0; column < IDPT_INK_CELLS; column++) {
      const size_t left = column * raster->width / IDPT_INK_CELLS;
      const size_t right = (column + 1) * raster->width / IDPT_INK_CELLS;
      const size_t n_inked = idpt_raster_count(raster, left, top, right, bottom);
      map->inked[row][column] = n_inked > 0;
      map->solid[row][column] =
          n_inked > 0 && 100 * n_inked >= SOLID_PERCENT * (right - left) * (bottom - top);
    }
  }
}
