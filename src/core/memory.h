/* What a result remembers: its total, and marks and pages along each order. Only finished work is
 * stored, and no call here does more than copy, so threads share it without waiting. */
#pragma once

#include "core/ruler.h"

typedef struct IdptMemory IdptMemory;

IdptMemory *idpt_memory_new(const IdptScope *scope);
void idpt_memory_free(IdptMemory *memory);

IdptRuler idpt_memory_get_ruler(IdptMemory *memory, IdptOrder order);

bool idpt_memory_get_total(IdptMemory *memory, uint64_t *total);
/* Takes over `checkpoints`, an array of IdptCheckpoint. */
void idpt_memory_set_total(IdptMemory *memory, uint64_t total, GArray *checkpoints);

/* Every mark known on the ruler, in no order, as an array of IdptRulerMark. */
GArray *idpt_memory_get_marks(IdptMemory *memory, const IdptRuler *ruler);
void idpt_memory_add_mark(IdptMemory *memory, const IdptRuler *ruler, const IdptRulerMark *mark);

/* Copies rows from `first` on out of one stored page, and returns how many. */
size_t idpt_memory_get_rows(IdptMemory *memory, IdptOrder order, uint64_t first, size_t capacity,
                            IdptTriangle *rows);
/* Takes over `rows`, which are sorted. */
void idpt_memory_add_page(IdptMemory *memory, IdptOrder order, uint64_t first, GArray *rows);
