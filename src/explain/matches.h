/* The triangles that Find gives for a sought value: a query wherever one can hold them, else a
 * list. Of a d, a gap, a gcd, a v or an angle, which have no last triangle, it gives the first. */
#pragma once

#include "core/result.h"
#include "explain/big-list.h"
#include "explain/find.h"

typedef struct {
  IdptResult *result; /* either this, */
  IdptBigList *list;  /* or this */
  bool empty;
  /* Where `result` is empty only for want of multiples, the one that has them; else NULL. */
  IdptResult *with_multiples;
  /* Translated: which triangles were taken, that some may be missing, or why there are none. NULL
   * if they are simply all. */
  char *note;
} IdptMatches;

/* Can take seconds. Fails when cancelled, and with IDPT_ERROR_TOO_LARGE (see big-search.h). */
IdptMatches *idpt_matches_new(const IdptSought *sought, bool multiples, IdptJob *job,
                              GError **error);
/* The same for bounds. If they have no end, or reach past the limits, it adds an upper bound. */
IdptMatches *idpt_matches_new_within(const IdptQuery *bounds, bool multiples, IdptJob *job,
                                     GError **error);
/* Whichever of those two answers a search for a value or for bounds. */
IdptMatches *idpt_matches_new_for(const IdptFind *find, bool multiples, IdptJob *job,
                                  GError **error);
void idpt_matches_free(IdptMatches *matches);

/* False if a query has no such bound, or none so large. The query may still be past the limits. */
bool idpt_sought_to_query(const IdptSought *sought, bool multiples, IdptQuery *query);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptMatches, idpt_matches_free)
