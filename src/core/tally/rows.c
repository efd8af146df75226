/* To put the greatest counts first in bounded memory, a scan keeps only the best LEADERS groups. If
 * more rows are wanted, the groups are scanned again. Those that tie with the last row so far come
 * by in the right order, and are passed on at once, while the next leaders are kept. Most groups
 * share a few small counts, so a few scans do. */
#include "core/tally/rows.h"

enum {
  LEADERS = 1 << 15
};

typedef struct {
  mpq_t group;
  uint64_t count;
  uint64_t position; /* among the groups, by rising value */
} Leader;

typedef struct {
  const IdptTallyOptions *options;
  uint64_t room; /* for more rows */
  uint64_t total;
  IdptGroupVisitor visit;
  void *data;

  GArray *leaders;
  size_t most_leaders;
  uint64_t position;
  bool overflowed;  /* some group was not kept */
  uint64_t to_beat; /* then a later one needs a greater count than this */
  /* Of the last row that was passed on. */
  uint64_t last_count, last_position;
} Rows;

static bool is_kept(const IdptTallyOptions *options, uint64_t count)
{
  return count >= options->at_least && count <= options->at_most;
}

static bool pass_on(Rows *rows, const mpq_t group, uint64_t count, GError **error)
{
  rows->total += count;
  return rows->visit(group, rows->options->cumulative ? rows->total : count, rows->data, error) &&
         --rows->room > 0;
}

static bool take_in_order(const mpq_t group, uint64_t count, void *data, GError **error)
{
  Rows *rows = data;
  return !is_kept(rows->options, count) || pass_on(rows, group, count, error);
}

static int compare_leaders(const void *one, const void *other)
{
  const Leader *first = one, *second = other;
  if (first->count != second->count)
    return first->count > second->count ? -1 : 1;
  return (first->position > second->position) - (first->position < second->position);
}

static void clear_leader(void *leader)
{
  mpq_clear(((Leader *)leader)->group);
}

static void keep_best(Rows *rows)
{
  g_array_sort(rows->leaders, compare_leaders);
  if (rows->leaders->len <= rows->most_leaders)
    return;
  g_array_set_size(rows->leaders, (guint)rows->most_leaders);
  rows->overflowed = true;
  rows->to_beat = g_array_index(rows->leaders, Leader, rows->most_leaders - 1).count;
}

static bool take_by_count(const mpq_t group, uint64_t count, void *data, GError **error)
{
  Rows *rows = data;
  rows->position++;
  if (!is_kept(rows->options, count) || count > rows->last_count)
    return true;
  if (count == rows->last_count)
    return rows->position <= rows->last_position || pass_on(rows, group, count, error);
  if (rows->overflowed && count <= rows->to_beat)
    return true;
  Leader leader = {.count = count, .position = rows->position};
  mpq_init(leader.group);
  mpq_set(leader.group, group);
  g_array_append_val(rows->leaders, leader);
  if (rows->leaders->len == 2 * rows->most_leaders)
    keep_best(rows);
  return true;
}

static bool visit_by_count(IdptGroups *groups, Rows *rows, bool with_empty, IdptJob *job,
                           GError **error)
{
  g_autoptr(GArray) leaders = g_array_new(FALSE, FALSE, sizeof(Leader));
  g_array_set_clear_func(leaders, clear_leader);
  rows->leaders = leaders;
  rows->last_count = UINT64_MAX;
  do {
    g_array_set_size(leaders, 0);
    rows->most_leaders = MIN(rows->room, LEADERS);
    rows->position = 0;
    rows->overflowed = false;
    if (!idpt_groups_scan(groups, with_empty, take_by_count, rows, job, error))
      return false;
    keep_best(rows);
    for (guint i = 0; i < leaders->len; i++) {
      const Leader *leader = &g_array_index(leaders, Leader, i);
      rows->last_count = leader->count;
      rows->last_position = leader->position;
      if (!pass_on(rows, leader->group, leader->count, error))
        return false;
    }
  } while (rows->overflowed);
  return true;
}

bool idpt_groups_visit_rows(IdptGroups *groups, const IdptTallyOptions *options, uint64_t limit,
                            IdptGroupVisitor visit, void *data, IdptJob *job, GError **error)
{
  Rows rows = {options, limit, .visit = visit, .data = data};
  const bool with_empty = options->at_least == 0;
  GError *cause = NULL;
  if (limit > 0 && options->most)
    visit_by_count(groups, &rows, with_empty, job, &cause);
  else if (limit > 0)
    idpt_groups_scan(groups, with_empty, take_in_order, &rows, job, &cause);
  if (cause == NULL)
    return true;
  g_propagate_error(error, cause);
  return false;
}
