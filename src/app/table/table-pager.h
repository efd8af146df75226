/* One page of rows around those on the screen, fetched by a worker before it is needed. */
#pragma once

#include "app/state/worker.h"
#include "app/table/table-values.h"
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
  bool fetching_around;
  bool has_page;
  bool unnumbered; /* the page was found around a triangle, and its rows count from its own start */
  IdptPage page;
  GPtrArray *formulas;     /* whose values are fetched with each page; or NULL */
  IdptTableValues *values; /* those of the page; or NULL */
} IdptPager;

/* Forgets everything, as for a new result or order. */
void idpt_pager_reset(IdptPager *pager);
/* Takes a reference to another list of formulas, or NULL, and forgets everything. */
void idpt_pager_set_formulas(IdptPager *pager, GPtrArray *formulas);
/* Whether these rows are at hand, as far as they exist. If not, or if the page will soon run out,
 * it fetches another. */
bool idpt_pager_want(IdptPager *pager, IdptResult *result, IdptOrder order, uint64_t first,
                     size_t n_rows);
/* Fetches the rows around a triangle whose own row is not known yet. Until it is given, that page
 * is all that the pager offers. */
void idpt_pager_want_around(IdptPager *pager, IdptResult *result, IdptOrder order,
                            const IdptTriangle *triangle);
/* Whether the page holds the triangle, and in which row. */
bool idpt_pager_find(const IdptPager *pager, const IdptTriangle *triangle, uint64_t *row);
/* Numbers a page that has no numbers by the row of one triangle, or drops it if that is not on it.
 * Returns the number of its first row, or 0. Other pages stay as they are. */
uint64_t idpt_pager_number(IdptPager *pager, const IdptTriangle *triangle, uint64_t row);

/* NULL if the row is not at hand. */
const IdptTriangle *idpt_pager_get(const IdptPager *pager, uint64_t row);
