/* What a tally is asked for, and how its rows are handed over. */
#pragma once

#include "base/wide.h"

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>
#include <stdint.h>

/* The different values, or bins with a match, that a formula's tally can have. One of more than 300
 * digits counts as several. */
#define IDPT_MAX_TALLIED_VALUES 1000000

typedef enum {
  IDPT_GROUP_AUTO, /* a table has single values, and a chart bins, unless there are few values */
  IDPT_GROUP_VALUES,
  IDPT_GROUP_BINS,
} IdptGroupKind;

typedef struct {
  char *subject; /* a quantity's name or a formula; NULL for no tally */
  char *width;   /* of a bin, which then overrides `group`; NULL for a round one */
  IdptGroupKind group;
  IdptWide at_least; /* keeps only the rows with so many triangles */
  IdptWide at_most;  /* likewise; IDPT_WIDE_MAX for any number */
  bool most;         /* the greatest count first, and ties by the least value */
  bool cumulative;   /* each count includes those of the rows before it */
} IdptTallyOptions;

#define IDPT_TALLY_DEFAULTS ((IdptTallyOptions){.at_most = IDPT_WIDE_MAX})

/* Whether the rows are chosen or ordered by their counts. */
static inline bool idpt_tally_options_pick_rows(const IdptTallyOptions *options)
{
  return options->at_least > 0 || options->at_most != IDPT_WIDE_MAX || options->most;
}

/* Takes a value, or the lower edge of a bin, with its count. Returning false ends the tally, with
 * an error or, if it sets none, early. It is called on one thread at a time. */
typedef bool (*IdptGroupVisitor)(const mpq_t group, uint64_t count, void *data, GError **error);
