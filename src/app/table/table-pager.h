/* One page of rows around those on the screen, fetched by a worker before it is needed. */
#pragma once

#include "app/state/worker.h"
#include "core/result.h"

enum {
  IDPT_PAGE_ROWS = 400,
  IDPT_MOST_LINES = IDPT_PAGE_ROWS / 4, /* on the screen at once */
};

typedef struct {
  uint64_t first;
  size_t n_rows; /* fewer than IDPT_PAGE_ROWS only at the end of the result */
  IdptTriangle rows[IDPT_PAGE_ROWS];
} IdptPage;

/* Starts zeroed but for the callback. */
typedef struct {
  void (*loaded)(void *owner);
  void *owner;
  IdptWorker worker;
  uint64_t fetching;
  bool has_page;
  IdptPage page;
} IdptPager;

/* Forgets everything, as for a new result or order. */
void idpt_pager_reset(IdptPager *pager);
/* Whether these rows are at hand, as far as they exist. If not, or if the page will soon run out,
 * it fetches another. */
bool idpt_pager_want(IdptPager *pager, IdptResult *result, IdptOrder order, uint64_t first,
                     size_t n_rows);
/* NULL if the row is not at hand. */
const IdptTriangle *idpt_pager_get(const IdptPager *pager, uint64_t row);
