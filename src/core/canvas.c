/* The canvas itself, and filling it point by point. */
#include "core/canvas.h"

#include "core/note.h"
#include "core/parallel.h"

enum {
  MANTISSA_BITS = 52,
};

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
                      IdptJob *job)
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

static IdptInterval cover(const uint64_t *edges, size_t first, size_t end, IdptWideInterval bounds)
{
  return (IdptInterval){MAX(MAX(edges[first], (uint64_t)bounds.min), 1),
                        (uint64_t)MIN(MIN(MAX(edges[end], 1) - 1, IDPT_MAX_SIDE), bounds.max)};
}

bool idpt_canvas_get_box(const IdptCanvas *canvas, IdptBlock block, IdptBox *box)
{
  const IdptWideInterval *bounds = canvas->scope->bounds;
  IdptInterval a = cover(canvas->grid.a_edges, block.x0, block.x1, bounds[IDPT_QUANTITY_A]);
  IdptInterval b = cover(canvas->grid.b_edges, block.y0, block.y1, bounds[IDPT_QUANTITY_B]);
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

typedef struct {
  uint32_t cell, note;
} Point;

/* Points wait here while their cells are fetched from memory. */
typedef struct {
  size_t n;
  Point items[2 * IDPT_RUN_BATCH];
} Pending;

static void add_points(const IdptCanvas *canvas, const IdptTriangle *rows, size_t n_rows,
                       uint32_t note, Pending *restrict pending)
{
  size_t n = pending->n;
  for (size_t i = 0; i < n_rows; i++, n++) {
    size_t cell = idpt_canvas_index(canvas, find_cell(&canvas->a, rows[i].a),
                                    find_cell(&canvas->b, rows[i].b));
    __builtin_prefetch(&canvas->notes[cell]);
    pending->items[n] = (Point){(uint32_t)cell, idpt_note_flip(note, cell)};
  }
  pending->n = n;
}

static void note_alone(uint32_t *notes, const Pending *pending)
{
  for (size_t i = 0; i < pending->n; i++)
    notes[pending->items[i].cell] = MAX(notes[pending->items[i].cell], pending->items[i].note);
}

/* Most points change nothing. They are dropped first, without a branch. */
static void note_shared(uint32_t *notes, Pending *pending)
{
  size_t n = 0;
  for (size_t i = 0; i < pending->n; i++) {
    Point point = pending->items[i];
    pending->items[n] = point;
    n += __atomic_load_n(&notes[point.cell], __ATOMIC_RELAXED) < point.note;
  }
  for (size_t i = 0; i < n; i++)
    idpt_raise_shared(&notes[pending->items[i].cell], pending->items[i].note);
}

static void flush_points(const IdptCanvas *canvas, Pending *pending, bool shared)
{
  if (shared)
    note_shared(canvas->notes, pending);
  else
    note_alone(canvas->notes, pending);
  pending->n = 0;
}

void idpt_canvas_visit_points(const IdptCanvas *canvas, const IdptOutline *outline, IdptInterval d,
                              bool shared)
{
  /* The IDPTs among multiples are visited twice, and their own note wins. */
  IdptLane lanes = outline->lanes | (outline->lanes == IDPT_LANE_ANY ? IDPT_LANES_IDPT : 0);
  g_auto(IdptScan) scan;
  idpt_scan_init(&scan, outline, lanes, d, canvas->job);
  IdptTriangle rows[IDPT_RUN_BATCH];
  Pending pending;
  pending.n = 0;
  for (IdptRun run; idpt_scan_next(&scan, &run);) {
    uint32_t note = idpt_note_for_run(&run, scan.lane);
    while (run.first <= run.last) {
      add_points(canvas, rows, idpt_run_take(&run, rows, IDPT_RUN_BATCH), note, &pending);
      if (pending.n < IDPT_RUN_BATCH)
        continue;
      flush_points(canvas, &pending, shared);
      if (idpt_job_is_cancelled(canvas->job))
        return;
    }
  }
  flush_points(canvas, &pending, shared);
}
