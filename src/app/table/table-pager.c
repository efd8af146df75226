#include "app/table/table-pager.h"

#include <glib/gi18n.h>

enum {
  MARGIN = IDPT_PAGE_ROWS / 8
};

typedef struct {
  IdptResult *result;
  IdptOrder order;
  IdptTriangle middle; /* all zero for a page that is asked for by its first row */
  IdptPage page;
  GPtrArray *formulas;
  IdptTableValues *values;
} Fetch;

static bool fetch_rows(Fetch *fetch, IdptJob *job, GError **error)
{
  IdptPage *page = &fetch->page;
  if (fetch->middle.a != 0)
    return idpt_result_get_rows_around(fetch->result, fetch->order, &fetch->middle, IDPT_PAGE_ROWS,
                                       job, page->rows, &page->n_rows, error);
  return idpt_result_get_rows(fetch->result, fetch->order, page->first, IDPT_PAGE_ROWS, job,
                              page->rows, &page->n_rows, error);
}

static bool run_fetch(void *data, IdptJob *job, GError **error)
{
  Fetch *fetch = data;
  if (!fetch_rows(fetch, job, error))
    return false;
  if (fetch->formulas == NULL)
    return true;
  fetch->values =
      idpt_table_values_new(fetch->formulas, fetch->page.rows, fetch->page.n_rows, job, error);
  return fetch->values != NULL;
}

static void free_fetch(void *data)
{
  Fetch *fetch = data;
  g_clear_pointer(&fetch->formulas, g_ptr_array_unref);
  g_clear_pointer(&fetch->values, idpt_table_values_unref);
  idpt_work_free_with_result(fetch);
}

static void fetch_done(void *owner, void *data, const GError *error)
{
  IdptPager *pager = owner;
  Fetch *fetch = data;
  pager->fetching_around = false;
  if (error != NULL)
    return;
  pager->page = fetch->page;
  g_clear_pointer(&pager->values, idpt_table_values_unref);
  pager->values = g_steal_pointer(&fetch->values);
  pager->has_page = true;
  pager->unnumbered = fetch->middle.a != 0;
  pager->loaded(pager->owner);
}

void idpt_pager_reset(IdptPager *pager)
{
  idpt_worker_cancel(&pager->worker);
  pager->has_page = pager->unnumbered = pager->fetching_around = false;
  g_clear_pointer(&pager->values, idpt_table_values_unref);
}

void idpt_pager_set_formulas(IdptPager *pager, GPtrArray *formulas)
{
  idpt_pager_reset(pager);
  g_clear_pointer(&pager->formulas, g_ptr_array_unref);
  pager->formulas = formulas != NULL ? g_ptr_array_ref(formulas) : NULL;
}

static void start_fetch(IdptPager *pager, IdptResult *result, IdptOrder order, IdptTriangle middle)
{
  static const IdptWork work = {N_("Sorting"), run_fetch, fetch_done, free_fetch};
  Fetch *fetch = g_new(Fetch, 1);
  *fetch = (Fetch){idpt_result_ref(result), order, middle, .page = {.first = pager->fetching}};
  fetch->formulas = pager->formulas != NULL ? g_ptr_array_ref(pager->formulas) : NULL;
  pager->fetching_around = middle.a != 0;
  idpt_worker_start(&pager->worker, &work, pager, fetch);
}

static bool spans(uint64_t page_first, uint64_t first, uint64_t end)
{
  return first >= page_first && end <= page_first + IDPT_PAGE_ROWS;
}

bool idpt_pager_want(IdptPager *pager, IdptResult *result, IdptOrder order, uint64_t first,
                     size_t n_rows)
{
  if (pager->unnumbered || pager->fetching_around)
    return !pager->fetching_around;
  const uint64_t end = first + n_rows;
  if (pager->has_page && spans(pager->page.first, first - MIN(first, MARGIN), end + MARGIN)) {
    idpt_worker_cancel(&pager->worker);
    return true;
  }
  if (!idpt_worker_is_busy(&pager->worker) || !spans(pager->fetching, first, end)) {
    pager->fetching = first - MIN(first, (IDPT_PAGE_ROWS - n_rows) / 2);
    start_fetch(pager, result, order, (IdptTriangle){0});
  }
  return pager->has_page && spans(pager->page.first, first, end);
}

void idpt_pager_want_around(IdptPager *pager, IdptResult *result, IdptOrder order,
                            const IdptTriangle *triangle)
{
  pager->fetching = 0;
  start_fetch(pager, result, order, *triangle);
}

bool idpt_pager_find(const IdptPager *pager, const IdptTriangle *triangle, uint64_t *row)
{
  for (size_t i = 0; pager->has_page && i < pager->page.n_rows; i++)
    if (idpt_triangle_equal(&pager->page.rows[i], triangle)) {
      *row = pager->page.first + i;
      return true;
    }
  return false;
}

uint64_t idpt_pager_number(IdptPager *pager, const IdptTriangle *triangle, uint64_t row)
{
  if (pager->fetching_around)
    idpt_worker_cancel(&pager->worker);
  pager->fetching_around = false;
  if (!pager->unnumbered)
    return 0;
  uint64_t place;
  pager->unnumbered = false;
  pager->has_page = idpt_pager_find(pager, triangle, &place);
  return pager->page.first = pager->has_page ? row - place : 0;
}

const IdptTriangle *idpt_pager_get(const IdptPager *pager, uint64_t row)
{
  const IdptPage *page = &pager->page;
  const bool at_hand = pager->has_page && row >= page->first && row - page->first < page->n_rows;
  return at_hand ? &page->rows[row - page->first] : NULL;
}
