#include "app/state/selection.h"

#include <glib/gi18n.h>

/* A new query leaves behind a selection that nobody picked, if it has sunk deeper than this. */
enum {
  DEEPEST_UNPICKED_ROW = 10000
};

typedef struct {
  IdptResult *result;
  IdptOrder order;
  IdptTriangle triangle;
  uint64_t row;
  int64_t step; /* to take once the row is found */
  bool shallow_only;
  bool by_user;
} Search;

static Search *new_search(IdptSelection *self, Search search)
{
  search.result = idpt_result_ref(self->current->result);
  search.order = self->scene->order;
  return g_memdup2(&search, sizeof search);
}

static void replace_triangle(IdptBigTriangle **place, IdptBigTriangle *big)
{
  IdptBigTriangle *old = *place;
  *place = big != NULL ? idpt_big_triangle_ref(big) : NULL;
  g_clear_pointer(&old, idpt_big_triangle_unref);
}

static bool matches(const IdptSelection *self, const IdptBigTriangle *big, IdptTriangle *small)
{
  return big != NULL && idpt_big_triangle_to_small(big, small) &&
         idpt_result_contains(self->current->result, small);
}

bool idpt_selection_matches(const IdptSelection *self)
{
  IdptTriangle small;
  return matches(self, self->scene->selected, &small);
}

static void land_on_row(IdptSelection *self, const Search *search)
{
  g_autoptr(IdptBigTriangle) big = idpt_big_triangle_new_small(&search->triangle);
  replace_triangle(&self->scene->selected, big);
  if (search->by_user) {
    replace_triangle(&self->chosen, big);
    self->picked = true;
    g_clear_pointer(&self->scene->figure.legs, idpt_legs_unref);
  }
  self->row_known = true;
  self->row = search->row;
  self->changed(self->owner, IDPT_CHANGE_SELECTION | IDPT_CHANGE_ROW);
}

/* A row past the end means the last. */
static bool run_fetch(void *data, IdptJob *job, GError **error)
{
  Search *search = data;
  size_t n_rows = 0;
  uint64_t count = 0;
  if (!idpt_result_get_rows(search->result, search->order, search->row, 1, job, &search->triangle,
                            &n_rows, error))
    return false;
  if (n_rows == 1)
    return true;

  search->triangle = (IdptTriangle){0};
  if (!idpt_result_count(search->result, job, &count, error))
    return false;
  search->row = count - 1;
  return count == 0 || run_fetch(search, job, error);
}

static void fetch_done(void *owner, void *data, const GError *error)
{
  IdptSelection *self = owner;
  const Search *search = data;
  self->row_known = false;
  if (error == NULL && search->triangle.a != 0)
    land_on_row(self, search);
}

static void fetch_row(IdptSelection *self, uint64_t row, bool by_user)
{
  static const IdptWork work = {N_("Finding the row"), run_fetch, fetch_done,
                                idpt_work_free_with_result};
  self->row_known = true;
  self->row = row;
  idpt_worker_start(&self->seeker, &work, self,
                    new_search(self, (Search){.row = row, .by_user = by_user}));
}

static bool run_locate(void *data, IdptJob *job, GError **error)
{
  Search *search = data;
  return idpt_result_find_row(search->result, search->order, &search->triangle, job, &search->row,
                              error);
}

static void locate_done(void *owner, void *data, const GError *error)
{
  IdptSelection *self = owner;
  const Search *search = data;
  if (error != NULL)
    return;
  self->row_known = true;
  self->row = search->row;
  if (search->shallow_only && search->row > DEEPEST_UNPICKED_ROW)
    fetch_row(self, 0, false);
  else if (search->step != 0)
    idpt_selection_step(self, search->step);
  else
    self->changed(self->owner, IDPT_CHANGE_ROW);
}

/* False if the selection has no row. */
static bool locate_selection(IdptSelection *self, Search search)
{
  static const IdptWork work = {N_("Finding the row"), run_locate, locate_done,
                                idpt_work_free_with_result};
  idpt_worker_cancel(&self->seeker);
  self->row_known = false;
  if (!matches(self, self->scene->selected, &search.triangle))
    return false;
  idpt_worker_start_in_background(&self->seeker, &work, self, new_search(self, search));
  return true;
}

/* Brings the table to the selection, or selects its first row. */
static void find_selection(IdptSelection *self, bool shallow_only)
{
  if (!locate_selection(self, (Search){.shallow_only = shallow_only}) &&
      self->scene->selected == NULL)
    fetch_row(self, 0, false);
}

/* Whoever sorts wants to see the top, unless they have picked a triangle to follow. */
void idpt_selection_follow_order(IdptSelection *self)
{
  if (self->picked && self->scene->selected == self->chosen) {
    find_selection(self, false);
    return;
  }
  replace_triangle(&self->chosen, NULL);
  fetch_row(self, 0, false);
}

void idpt_selection_follow_query(IdptSelection *self)
{
  IdptTriangle small;
  if (matches(self, self->chosen, &small))
    replace_triangle(&self->scene->selected, self->chosen);
  else if (!idpt_selection_matches(self))
    replace_triangle(&self->scene->selected, NULL);
  find_selection(self, !self->picked);
}

void idpt_selection_follow_scene(IdptSelection *self)
{
  replace_triangle(&self->chosen, self->scene->selected);
  self->picked = false;
  find_selection(self, false);
}

void idpt_selection_bring_back(IdptSelection *self, IdptBigTriangle *triangle)
{
  replace_triangle(&self->scene->selected, triangle);
}

void idpt_selection_find_row(IdptSelection *self)
{
  find_selection(self, false);
}

void idpt_selection_resume(IdptSelection *self)
{
  if (!self->row_known && !idpt_worker_is_busy(&self->seeker))
    find_selection(self, false);
}

void idpt_selection_pick(IdptSelection *self, IdptBigTriangle *triangle)
{
  replace_triangle(&self->scene->selected, triangle);
  g_clear_pointer(&self->scene->figure.legs, idpt_legs_unref);
  idpt_selection_follow_scene(self);
  self->picked = true;
}

void idpt_selection_set_row(IdptSelection *self, uint64_t row, const IdptTriangle *triangle)
{
  if (triangle == NULL) {
    fetch_row(self, row, true);
    return;
  }
  idpt_worker_cancel(&self->seeker);
  land_on_row(self, &(Search){.triangle = *triangle, .row = row, .by_user = true});
}

void idpt_selection_step(IdptSelection *self, int64_t rows)
{
  if (self->row_known)
    fetch_row(self, (uint64_t)MAX((int64_t)self->row + rows, 0), true);
  else if (!locate_selection(self, (Search){.step = rows}))
    fetch_row(self, 0, true);
}

void idpt_selection_clear(IdptSelection *self)
{
  idpt_worker_cancel(&self->seeker);
  g_clear_pointer(&self->chosen, idpt_big_triangle_unref);
}
