/* Marks and pages are kept in rings, so the newest push out the oldest. */
#include "core/memory.h"

#include "core/sweep.h"

#include <pthread.h>

enum {
  N_MARKS = 256,
  N_PAGES = 8,
};

typedef struct {
  IdptOrder order;
  IdptRulerMark mark;
} Note;

typedef struct {
  IdptOrder order;
  uint64_t first;
  GArray *rows;
} Page;

struct IdptMemory {
  const IdptScope *scope;
  pthread_mutex_t lock;
  IdptRuler rulers[IDPT_N_QUANTITIES]; /* unreversed; their scope is NULL until they are made */
  uint64_t total;
  GArray *checkpoints; /* NULL until the total is known */
  Note notes[N_MARKS];
  Page pages[N_PAGES];
  size_t n_notes, n_pages; /* ever added */
};

IdptMemory *idpt_memory_new(const IdptScope *scope)
{
  IdptMemory *memory = g_new0(IdptMemory, 1);
  memory->scope = scope;
  pthread_mutex_init(&memory->lock, NULL);
  return memory;
}

void idpt_memory_free(IdptMemory *memory)
{
  for (size_t i = 0; i < N_PAGES; i++)
    g_clear_pointer(&memory->pages[i].rows, g_array_unref);
  g_clear_pointer(&memory->checkpoints, g_array_unref);
  pthread_mutex_destroy(&memory->lock);
  g_free(memory);
}

static IdptOrder normalise(IdptOrder order)
{
  return (IdptOrder){order.key == IDPT_QUANTITY_M ? IDPT_QUANTITY_N : order.key, order.reverse};
}

IdptRuler idpt_memory_get_ruler(IdptMemory *memory, IdptOrder order)
{
  order = normalise(order);
  pthread_mutex_lock(&memory->lock);
  IdptRuler ruler = memory->rulers[order.key];
  pthread_mutex_unlock(&memory->lock);
  if (ruler.scope == NULL) {
    ruler = idpt_ruler_new(memory->scope, (IdptOrder){.key = order.key});
    pthread_mutex_lock(&memory->lock);
    memory->rulers[order.key] = ruler;
    pthread_mutex_unlock(&memory->lock);
  }
  ruler.order = order;
  return ruler;
}

bool idpt_memory_get_total(IdptMemory *memory, uint64_t *total)
{
  pthread_mutex_lock(&memory->lock);
  bool known = memory->checkpoints != NULL;
  *total = memory->total;
  pthread_mutex_unlock(&memory->lock);
  return known;
}

void idpt_memory_set_total(IdptMemory *memory, uint64_t total, GArray *checkpoints)
{
  pthread_mutex_lock(&memory->lock);
  g_clear_pointer(&memory->checkpoints, g_array_unref);
  memory->total = total;
  memory->checkpoints = checkpoints;
  pthread_mutex_unlock(&memory->lock);
}

/* A mark made in the other direction can be turned round once the total is known. */
static void offer_mark(const IdptMemory *memory, const IdptRuler *ruler, bool reverse,
                       IdptRulerMark mark, GArray *marks)
{
  if (reverse != ruler->order.reverse) {
    if (memory->checkpoints == NULL)
      return;
    mark = (IdptRulerMark){ruler->length - mark.position, memory->total - mark.row, mark.spacing};
  }
  g_array_append_val(marks, mark);
}

GArray *idpt_memory_get_marks(IdptMemory *memory, const IdptRuler *ruler)
{
  GArray *marks = g_array_new(FALSE, FALSE, sizeof(IdptRulerMark));
  pthread_mutex_lock(&memory->lock);
  offer_mark(memory, ruler, false, (IdptRulerMark){0}, marks);
  offer_mark(memory, ruler, true, (IdptRulerMark){0}, marks);
  for (const Note *note = memory->notes; note < memory->notes + MIN(memory->n_notes, N_MARKS);
       note++)
    if (note->order.key == ruler->order.key)
      offer_mark(memory, ruler, note->order.reverse, note->mark, marks);

  const GArray *checkpoints = memory->checkpoints;
  if (checkpoints != NULL && ruler->order.key == IDPT_QUANTITY_D && ruler->length > 0)
    for (guint i = 0; i < checkpoints->len; i++) {
      IdptCheckpoint checkpoint = g_array_index(checkpoints, IdptCheckpoint, i);
      IdptWide position = (checkpoint.d - ruler->least_key) * ruler->stride;
      offer_mark(memory, ruler, false, (IdptRulerMark){position, checkpoint.count, 0}, marks);
    }
  pthread_mutex_unlock(&memory->lock);
  return marks;
}

void idpt_memory_add_mark(IdptMemory *memory, const IdptRuler *ruler, const IdptRulerMark *mark)
{
  pthread_mutex_lock(&memory->lock);
  memory->notes[memory->n_notes++ % N_MARKS] = (Note){ruler->order, *mark};
  pthread_mutex_unlock(&memory->lock);
}

size_t idpt_memory_get_rows(IdptMemory *memory, IdptOrder order, uint64_t first, size_t capacity,
                            IdptTriangle *rows)
{
  order = normalise(order);
  size_t n_rows = 0;
  pthread_mutex_lock(&memory->lock);
  for (const Page *page = memory->pages; page < memory->pages + N_PAGES && n_rows == 0; page++)
    if (page->rows != NULL && page->order.key == order.key &&
        page->order.reverse == order.reverse && first >= page->first &&
        first - page->first < page->rows->len) {
      size_t offset = (size_t)(first - page->first);
      n_rows = MIN(capacity, page->rows->len - offset);
      memcpy(rows, &g_array_index(page->rows, IdptTriangle, offset), n_rows * sizeof *rows);
    }
  pthread_mutex_unlock(&memory->lock);
  return n_rows;
}

void idpt_memory_add_page(IdptMemory *memory, IdptOrder order, uint64_t first, GArray *rows)
{
  pthread_mutex_lock(&memory->lock);
  Page *page = &memory->pages[memory->n_pages++ % N_PAGES];
  g_clear_pointer(&page->rows, g_array_unref);
  *page = (Page){normalise(order), first, rows};
  pthread_mutex_unlock(&memory->lock);
}
