/* How a triangle follows from theorem 5 or formula [27], worked in its own numbers. */
#pragma once

#include "base/job.h"
#include "base/number-format.h"
#include "explain/big-triangle.h"

/* "#rrggbb" for each letter that the figure colours. */
typedef struct {
  const char *d, *m, *n;
} IdptLetterColours;

/* A line is an equation, set as `left = right` so that a column of them aligns on the signs. */
typedef struct {
  char *heading;      /* translated plain text if the line opens a section, else NULL */
  char *left, *right; /* Pango markup; `left` is NULL for a line that is a sentence */
  char *note;         /* translated Pango markup: a few words on why; or NULL */
} IdptDerivationLine;

typedef struct {
  char *relation; /* translated: "Parent", "Child", or the IDPT that a multiple is made from */
  IdptBigTriangle *triple;
} IdptRelative;

typedef struct IdptDerivation IdptDerivation;

/* Spends a bounded effort on factorising d. For a triple that is not right-angled, it shows by how
 * much. Fails only when cancelled. */
IdptDerivation *idpt_derivation_new(IdptBigTriangle *triple, IdptJob *job, GError **error);
void idpt_derivation_free(IdptDerivation *derivation);

/* IdptDerivationLines for the screen, with long numbers shortened. The array owns them. */
GPtrArray *idpt_derivation_to_lines(const IdptDerivation *derivation,
                                    const IdptLetterColours *colours);
/* The IdptRelatives: parent and children in Berggren's tree, or a multiple's IDPT. */
const GPtrArray *idpt_derivation_get_relatives(const IdptDerivation *derivation);

/* These hold every number whole. */
char *idpt_derivation_to_text(const IdptDerivation *derivation);
char *idpt_derivation_to_latex(const IdptDerivation *derivation);
char *idpt_derivation_to_json(const IdptDerivation *derivation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptDerivation, idpt_derivation_free)
