#include "app/table/table-pager.h"

#include <glib/gi18n.h>

enum {
  MARGIN = IDPT_PAGE_ROWS / 8
};

typedef struct {
  IdptResult *result;
  IdptOrder order;
  IdptPage page;
} Fetch;

static bool run_fetch(void *data, IdptJob *job, GError **error)
{
  Fetch *fetch = data;
  IdptPage *page = &fetch->page;
  return idpt_result_get_rows(fetch->result, fetch->order, page->first, IDPT_PAGE_ROWS, job,
                              page->rows, &page->n_rows, error);
}

static void fetch_done(void *owner, void *data, const GError *error)
{
  IdptPager *pager = owner;
  const Fetch *fetch = data;
  if (error != NULL)
    return;
  pager->page = fetch->page;
  pager->has_page = true;
  pager->loaded(pager->owner);
}

void idpt_pager_reset(IdptPager *pager)
{
  idpt_worker_cancel(&pager->worker);
  pager->has_page = false;
}

static bool spans(uint64_t page_first, uint64_t first, uint64_t end)
{
  return first >= page_first && end <= page_first + IDPT_PAGE_ROWS;
}

bool idpt_pager_want(IdptPager *pager, IdptResult *result, IdptOrder order, uint64_t first,
                     size_t n_rows)
{
  static const IdptWork work = {N_("Sorting"), run_fetch, fetch_done, idpt_work_free_with_result};
  const uint64_t end = first + n_rows;
  if (pager->has_page && spans(pager->page.first, first - MIN(first, MARGIN), end + MARGIN)) {
    idpt_worker_cancel(&pager->worker);
    return true;
  }
  if (!idpt_worker_is_busy(&pager->worker) || !spans(pager->fetching, first, end)) {
    Fetch *fetch = g_new(Fetch, 1);
    pager->fetching = first - MIN(first, (IDPT_PAGE_ROWS - n_rows) / 2);
    *fetch = (Fetch){idpt_result_ref(result), order, {.first = pager->fetching}};
    idpt_worker_start(&pager->worker, &work, pager, fetch);
  }
  return pager->has_page && spans(pager->page.first, first, end);
}

const IdptTriangle *idpt_pager_get(const IdptPager *pager, uint64_t row)
{
  const IdptPage *page = &pager->page;
  const bool at_hand = pager->has_page && row >= page->first && row - page->first < page->n_rows;
  return at_hand ? &page->rows[row - page->first] : NULL;
}
