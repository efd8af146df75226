#include "core/raster/tag-image.h"

#include <float.h>

static IdptAxis make_axis(const uint64_t *edges, size_t n_pixels)
{
  IdptAxis axis = {edges, DBL_MANT_DIG - 1 - g_bit_storage(n_pixels), NULL};
  uint64_t end = MIN(edges[n_pixels], MAX(edges[0], IDPT_MAX_SIDE));
  axis.pixels = g_new(uint16_t, idpt_axis_find_group(&axis, end) + 1);
  size_t group = 0;
  for (size_t pixel = 0; pixel < n_pixels; pixel++)
    if (edges[pixel + 1] > edges[0])
      for (size_t last = idpt_axis_find_group(&axis, MIN(edges[pixel + 1] - 1, end)); group <= last;
           group++)
        axis.pixels[group] = (uint16_t)pixel;
  return axis;
}

void idpt_tag_image_init(IdptTagImage *image, const IdptConstraints *constraints,
                         const IdptGrid *grid, IdptJob *job)
{
  *image = (IdptTagImage){

      .job = job,
      .grid = *grid,
      .a = make_axis(grid->a_edges, grid->width),
      .b = make_axis(grid->b_edges, grid->height),
      .tags = g_malloc0_n(grid->width * grid->height, sizeof *image->tags),
  };
  idpt_bound_curves_init(&image->curves, constraints);
}

void idpt_tag_image_clear(IdptTagImage *image)
{
  g_free(image->a.pixels);
  g_free(image->b.pixels);
  g_free(image->tags);
}

static IdptInterval cover(const uint64_t *edges, size_t first, size_t end, IdptWideInterval bounds)
{
  return (IdptInterval){MAX(MAX(edges[first], (uint64_t)bounds.min), 1),
                        (uint64_t)MIN(MIN(MAX(edges[end], 1) - 1, IDPT_MAX_SIDE), bounds.max)};
}

bool idpt_tag_image_get_box(const IdptTagImage *image, IdptBlock block, IdptBox *box)
{
  const IdptWideInterval *bounds = image->curves.constraints->bounds;
  IdptInterval a = cover(image->grid.a_edges, block.x0, block.x1, bounds[IDPT_QUANTITY_A]);
  IdptInterval b = cover(image->grid.b_edges, block.y0, block.y1, bounds[IDPT_QUANTITY_B]);
  *box = (IdptBox){{a.min, MIN(a.max, b.max - 1)}, {MAX(b.min, a.min + 1), b.max}};
  return a.min <= a.max && b.min <= b.max && a.min < b.max;
}
