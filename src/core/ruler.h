/* A ruler gives each match a whole-number position along an order, so that any stretch of the order
 * is a few ranges of bounds. The position is the key; for d and r, whose ties can run to 10⁹ rows,
 * it is the key and then a. Other keys have few ties, which share a position. */
#pragma once

#include "base/job.h"
#include "core/scope.h"

typedef struct {
  const IdptScope *scope;
  IdptOrder order;
  IdptWide least_key;
  IdptWide stride; /* positions to a key */
  IdptWide length; /* positions run from 0 to just below this */
} IdptRuler;

/* The place just before a position, and how many rows come before it. */
typedef struct {
  IdptWide position;
  uint64_t row;
  double spacing; /* positions to a row nearby, or 0 if that is not known */
} IdptRulerMark;

/* Takes a millisecond or so. */
IdptRuler idpt_ruler_new(const IdptScope *scope, IdptOrder order);
IdptWide idpt_ruler_locate(const IdptRuler *ruler, const IdptTriangle *triangle);

enum {
  IDPT_RULER_PARTS = 3
};

/* The scopes that make up the positions from `from` to just below `to`, by rising key. */
size_t idpt_ruler_divide(const IdptRuler *ruler, IdptWide from, IdptWide to,
                         IdptScope parts[IDPT_RULER_PARTS]);
bool idpt_ruler_count(const IdptRuler *ruler, IdptWide from, IdptWide to, IdptJob *job,
                      uint64_t *count, GError **error);

/* Moves `mark`, which is not past the row, to shortly before it, or to the end if the rows end
 * sooner. `beyond` is NULL, or a mark past the row. */
bool idpt_ruler_seek(const IdptRuler *ruler, uint64_t row, const IdptRulerMark *beyond,
                     IdptJob *job, IdptRulerMark *mark, GError **error);

/* Replaces `rows` by the band of rows that follows the mark, unsorted, and moves the mark past
 * them. They are at least `least` unless the rows end, and seldom more than four times that. */
bool idpt_ruler_read(const IdptRuler *ruler, size_t least, IdptJob *job, IdptRulerMark *mark,
                     GArray *rows, GError **error);
