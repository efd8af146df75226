/* A tally: how many of a result's triangles have each value of a quantity or a formula, or fall in
 * each bin. Its rows are either passed on one by one, or kept for a chart. */
#pragma once

#include "core/grouping.h"
#include "core/result.h"
#include "core/tally-options.h"

enum {
  /* The rows of a tally that is kept. */
  IDPT_MAX_KEPT_ROWS = 100000,
  /* With `most` and no limit, a kept tally has only so many. */
  IDPT_LEADING_ROWS = 30,
};

/* Passes on up to `limit` rows. For a quantity the memory does not grow with the result. The
 * grouping is from the options, and gains its width before the first row if that is to be chosen.
 */
bool idpt_tally_stream(IdptResult *result, const IdptTallyOptions *options, IdptGrouping *grouping,
                       uint64_t limit, IdptGroupVisitor visit, void *data, IdptJob *job,
                       GError **error);

/* One thread at a time may finish a tally, while others read it. */
typedef struct IdptTally IdptTally;

/* The rows for a chart, in bins unless the options ask for single values or pick among them. If
 * each bin takes a count of its own, this is quick and leaves estimates for idpt_tally_finish(). */
IdptTally *idpt_tally_new(IdptResult *result, const IdptTallyOptions *options, uint64_t limit,
                          IdptJob *job, GError **error);
/* Makes the rows exact, from the first on. If it is cancelled, another call goes on from there. */
bool idpt_tally_finish(IdptTally *tally, IdptJob *job, GError **error);
/* Both steps in one. */
IdptTally *idpt_tally_new_exact(IdptResult *result, const IdptTallyOptions *options, uint64_t limit,
                                IdptJob *job, GError **error);
IdptTally *idpt_tally_ref(IdptTally *tally);
void idpt_tally_unref(IdptTally *tally);

const IdptGrouping *idpt_tally_get_grouping(const IdptTally *tally);
bool idpt_tally_is_cumulative(const IdptTally *tally);
/* Whether the rows are in the order of their counts, and not of their values. */
bool idpt_tally_is_ranked(const IdptTally *tally);
size_t idpt_tally_get_length(const IdptTally *tally);
/* How many rows are exact. The rest are estimates. */
size_t idpt_tally_count_exact(const IdptTally *tally);
bool idpt_tally_is_exact(const IdptTally *tally);

typedef struct {
  mpq_srcptr group; /* borrowed from the tally */
  uint64_t count;   /* with the rows before it, in a cumulative tally */
  bool exact;
  /* Of the group, from 0 at the first row to 1 at the last. 0 in a ranked tally. */
  double place;
} IdptTallyRow;

IdptTallyRow idpt_tally_get_row(const IdptTally *tally, size_t index);
/* Gives the query that has just the triangles of a row's count: with tighter bounds where those can
 * say it, and otherwise with a condition. */
bool idpt_tally_narrow(const IdptTally *tally, size_t index, IdptQuery *query, GError **error);
/* Whether the count of a row is that of one stretch of values. In a cumulative tally that is not
 * so if the options leave rows out or reorder them. */
bool idpt_tally_rows_are_intervals(const IdptTally *tally);
/* Translated: "20 ≤ c < 30: 5 triangles". */
char *idpt_tally_describe_row(const IdptTally *tally, size_t index, IdptDigits digits);
/* A translated note on the rows that it leaves out, such as "Only the top 30"; or NULL. */
char *idpt_tally_describe_omissions(const IdptTally *tally, IdptDigits digits);
/* Translated, for a caption: "Tally by c, for a ≤ 100", given the words for its query. */
char *idpt_tally_describe(const IdptTally *tally, const char *query);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptTally, idpt_tally_unref)
