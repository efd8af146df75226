/* The canvas itself, and filling it point by point. */
#include "core/canvas.h"

enum {
  BATCH = 512,
  MANTISSA_BITS = 52,
};

#define IDPT_NOTE_PRIMITIVE (UINT32_C(1) << 31)

/* The bits of a double rise with its value. */
static inline size_t find_group(const IdptAxis *axis, uint64_t value)
{
  const double one = 1, distance = (double)(int64_t)(value - axis->edges[0]) + one;
  uint64_t bits, first_bits;
  memcpy(&bits, &distance, sizeof bits);
  memcpy(&first_bits, &one, sizeof first_bits);
  return (size_t)((bits - first_bits) >> axis->shift);
}

static IdptAxis make_axis(const uint64_t *edges, size_t n_cells)
{
  IdptAxis axis = {edges, MANTISSA_BITS - g_bit_storage(n_cells), NULL};
  uint64_t end = MIN(edges[n_cells], MAX(edges[0], IDPT_MAX_SIDE));
  axis.cells = g_new(uint16_t, find_group(&axis, end) + 1);
  size_t group = 0;
  for (size_t cell = 0; cell < n_cells; cell++)
    if (edges[cell + 1] > edges[0])
      for (size_t last = find_group(&axis, MIN(edges[cell + 1] - 1, end)); group <= last; group++)
        axis.cells[group] = (uint16_t)cell;
  return axis;
}

static inline size_t find_cell(const IdptAxis *axis, uint64_t value)
{
  size_t cell = axis->cells[find_group(axis, value)];
  /* One step is common and cannot be predicted, so it is taken without a branch. */
  cell += value >= axis->edges[cell + 1];
  while (G_UNLIKELY(value >= axis->edges[cell + 1]))
    cell++;
  return cell;
}

void idpt_canvas_init(IdptCanvas *canvas, const IdptScope *scope, const IdptGrid *grid,
                      const IdptJob *job)
{
  *canvas = (IdptCanvas){
      .scope = scope,
      .job = job,
      .grid = *grid,
      .a = make_axis(grid->a_edges, grid->width),
      .b = make_axis(grid->b_edges, grid->height),
      .notes = g_malloc0_n(grid->width * grid->height, sizeof *canvas->notes),
  };
}

void idpt_canvas_clear(IdptCanvas *canvas)
{
  g_free(canvas->a.cells);
  g_free(canvas->b.cells);
  g_free(canvas->notes);
}

static IdptRange cover(const uint64_t *edges, size_t first, size_t end, IdptSpan bounds)
{
  return (IdptRange){MAX(MAX(edges[first], (uint64_t)bounds.min), 1),
                     (uint64_t)MIN(MIN(MAX(edges[end], 1) - 1, IDPT_MAX_SIDE), bounds.max)};
}

bool idpt_canvas_get_box(const IdptCanvas *canvas, IdptBlock block, IdptBox *box)
{
  const IdptSpan *bounds = canvas->scope->bounds;
  IdptRange a = cover(canvas->grid.a_edges, block.x0, block.x1, bounds[IDPT_QUANTITY_A]);
  IdptRange b = cover(canvas->grid.b_edges, block.y0, block.y1, bounds[IDPT_QUANTITY_B]);
  *box = (IdptBox){{a.min, MIN(a.max, b.max - 1)}, {MAX(b.min, a.min + 1), b.max}};
  return a.min <= a.max && b.min <= b.max && a.min < b.max;
}

IdptScope idpt_canvas_get_scope(const IdptCanvas *canvas, const IdptBox *box)
{
  IdptScope scope = *canvas->scope;
  idpt_scope_narrow(&scope, IDPT_QUANTITY_A, box->a.min, box->a.max);
  idpt_scope_narrow(&scope, IDPT_QUANTITY_B, box->b.min, box->b.max);
  return scope;
}

/* An IDPT's d is noted as 2s and its parity. */
uint32_t idpt_note_new(uint64_t d, bool multiple)
{
  if (multiple)
    return IDPT_NOTE_PRIMITIVE - (uint32_t)d;
  return ~(uint32_t)(2 * idpt_root(d % 2 != 0 ? d : d / 2) + d % 2);
}

void idpt_note_read(uint32_t note, uint64_t *d, bool *multiple)
{
  uint64_t s = ~note / 2;
  *multiple = note < IDPT_NOTE_PRIMITIVE;
  *d = *multiple ? IDPT_NOTE_PRIMITIVE - note : s * s << (note % 2);
}

static void note_points(const IdptCanvas *canvas, const IdptTriangle *rows, size_t n_rows,
                        uint32_t note)
{
  const IdptAxis a = canvas->a, b = canvas->b;
  uint32_t *notes = canvas->notes;
  size_t width = canvas->grid.width;
  for (size_t i = 0; i < n_rows; i++) {
    uint32_t *cell = &notes[find_cell(&b, rows[i].b) * width + find_cell(&a, rows[i].a)];
    uint32_t seen = __atomic_load_n(cell, __ATOMIC_RELAXED);
    while (seen < note && !__atomic_compare_exchange_n(cell, &seen, note, true, __ATOMIC_RELAXED,
                                                       __ATOMIC_RELAXED))
      continue;
  }
}

void idpt_canvas_visit_points(const IdptCanvas *canvas, const IdptOutline *outline, IdptRange d)
{
  /* The IDPTs among multiples are visited twice, and their own note wins. */
  IdptLane lanes = outline->lanes | (outline->lanes == IDPT_LANE_ANY ? IDPT_LANES_IDPT : 0);
  g_auto(IdptScan) scan;
  idpt_scan_init(&scan, outline, lanes, d, canvas->job);
  IdptTriangle rows[BATCH];
  for (IdptRun run; idpt_scan_next(&scan, &run);) {
    bool multiple =
        scan.lane == IDPT_LANE_LISTED ? idpt_gcd(run.d, run.e) > 1 : scan.lane == IDPT_LANE_ANY;
    uint32_t note = idpt_note_new(run.d, multiple);
    for (;;) {
      note_points(canvas, rows, idpt_run_take(&run, rows, BATCH), note);
      if (run.first > run.last)
        break;
      if (idpt_job_is_cancelled(canvas->job))
        return;
    }
  }
}
