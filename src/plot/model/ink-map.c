#include "plot/model/ink-map.h"

/* Columns from `left` up to but without `right`, and rows likewise. */
typedef struct {
  int left, right, top, bottom;
} Cells;

static double count_cells(double distance, double side)
{
  return fmin(fmax(distance / side, 0), 1) * IDPT_INK_CELLS;
}

static Cells cells_under(IdptRect area, IdptRect box)
{
  return (Cells){(int)floor(count_cells(box.x - area.x, area.width)),
                 (int)ceil(count_cells(box.x + box.width - area.x, area.width)),
                 (int)floor(count_cells(box.y - area.y, area.height)),
                 (int)ceil(count_cells(box.y + box.height - area.y, area.height))};
}

void idpt_ink_map_add(IdptInkMap *map, IdptRect box)
{
  const Cells cells = cells_under(map->area, box);
  for (int row = cells.top; row < cells.bottom; row++)
    for (int column = cells.left; column < cells.right; column++)
      map->inked[row][column] = true;
}

double idpt_ink_map_get_share(const IdptInkMap *map, IdptRect box)
{
  const Cells cells = cells_under(map->area, box);
  int n_inked = 0;
  for (int row = cells.top; row < cells.bottom; row++)
    for (int column = cells.left; column < cells.right; column++)
      n_inked += map->inked[row][column];
  return n_inked / fmax((cells.right - cells.left) * (cells.bottom - cells.top), 1);
}

bool idpt_ink_map_trace_solid(const IdptInkMap *map, cairo_t *cr)
{
  const double width = map->area.width / IDPT_INK_CELLS, height = map->area.height / IDPT_INK_CELLS;
  bool any = false;
  for (int row = 0; row < IDPT_INK_CELLS; row++)
    for (int start = 0, end = 0; start < IDPT_INK_CELLS; start = ++end) {
      while (end < IDPT_INK_CELLS && map->solid[row][end])
        end++;
      if (end > start)
        cairo_rectangle(cr, map->area.x + start * width, map->area.y + row * height,
                        (end - start) * width, height);
      any |= end > start;
    }
  return any;
}
