/* A rank index gives each match a whole-number position along an order, such that the matches
 * between two positions are those within a few sets of bounds, and so can be counted. The position
 * is the sort key. For d and r, and the angle of multiples, where up to 10⁹ rows can tie, it is the
 * key and then a. Other keys have few ties, which share a position. */
#pragma once

#include "base/job.h"
#include "core/enumerate/constraints.h"

typedef struct {
  const IdptConstraints *constraints;
  IdptOrder order;
  IdptWide least_key;
  IdptWide stride; /* positions for each value of the key */
  IdptWide length; /* every position is below this */
} IdptRankIndex;

/* A place in the order: just before a position, with this many rows before it. */
typedef struct {
  IdptWide position;
  uint64_t row;
  double spacing; /* positions for each row nearby, or 0 if that is not known */
} IdptRankCursor;

/* Takes a millisecond or so. */
IdptRankIndex idpt_rank_index_new(const IdptConstraints *constraints, IdptOrder order);
IdptWide idpt_rank_index_locate(const IdptRankIndex *ranks, const IdptTriangle *triangle);

enum {
  IDPT_RANK_PARTS = 3
};

/* Constraints that together select the positions from `from` to just below `to`, by rising key. */
size_t idpt_rank_index_divide(const IdptRankIndex *ranks, IdptWide from, IdptWide to,
                              IdptConstraints parts[IDPT_RANK_PARTS]);
uint64_t idpt_rank_index_count(const IdptRankIndex *ranks, IdptWide from, IdptWide to,
                               IdptJob *job);

/* Moves `cursor`, which is not past the row, to shortly before it, or to the end if the rows end
 * sooner. `beyond` is NULL, or a cursor past the row. */
void idpt_rank_index_seek(const IdptRankIndex *ranks, uint64_t row, const IdptRankCursor *beyond,
                          IdptJob *job, IdptRankCursor *cursor);

/* Replaces `rows` by the rows that follow the cursor, unsorted, and moves the cursor past them.
 * They are at least `least` unless the rows end, and seldom more than four times that. */
void idpt_rank_index_read(const IdptRankIndex *ranks, size_t least, IdptJob *job,
                          IdptRankCursor *cursor, GArray *rows);
