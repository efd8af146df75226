/* How a triangle follows from theorem 5 or formula [27], worked in its own numbers. */
#pragma once

#include "explain/derivation-lines.h"

typedef struct {
  const char *relation; /* translated: "Parent", "Child" or "Multiple of" */
  IdptBigTriangle *triangle;
} IdptRelative;

typedef struct IdptDerivation IdptDerivation;

/* Spends a bounded effort on factorising d. For a triangle that is not right-angled, it shows by
 * how much. Fails only when cancelled. */
IdptDerivation *idpt_derivation_new(IdptBigTriangle *triangle, IdptJob *job, GError **error);
void idpt_derivation_free(IdptDerivation *derivation);

/* IdptDerivationLines in Pango markup, with long numbers shortened. The array owns them. */
GPtrArray *idpt_derivation_to_lines(const IdptDerivation *derivation,
                                    const IdptLetterColours *colours);
/* The IdptRelatives: parent and children in Berggren's tree, or a multiple's IDPT. */
const GPtrArray *idpt_derivation_get_relatives(const IdptDerivation *derivation);

/* These hold every number whole. */
char *idpt_derivation_to_text(const IdptDerivation *derivation);
char *idpt_derivation_to_latex(const IdptDerivation *derivation);
char *idpt_derivation_to_json(const IdptDerivation *derivation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptDerivation, idpt_derivation_free)
