/* One value of d, of any size: its family as in tables T1 to T4, or why it has none. */
#pragma once

#include "base/job.h"
#include "explain/big-triangle.h"

typedef enum {
  IDPT_CLASS_NONE,
  IDPT_CLASS_FIRST,           /* d = 1 */
  IDPT_CLASS_SECOND,          /* d = 2 */
  IDPT_CLASS_EXTENDED_FIRST,  /* an even power of one odd prime */
  IDPT_CLASS_EXTENDED_SECOND, /* an odd power of 2 */
  IDPT_CLASS_GENERAL,
} IdptFamilyClass;

/* Translated: a title, and the form of d in the class as Pango markup. */
const char *idpt_family_class_name(IdptFamilyClass family_class);
const char *idpt_family_class_form(IdptFamilyClass family_class);
/* Writes the least members of the class, up to `capacity`, and returns how many. */
size_t idpt_family_class_members(IdptFamilyClass family_class, uint64_t *members, size_t capacity);

typedef struct {
  mpz_t r, n, a, b, c;       /* as the formulas give them, so a > b where r is too small */
  char *rejection;           /* translated, a few words: why this r is struck out; or NULL */
  IdptBigTriangle *triangle; /* NULL if struck out */
} IdptCandidate;

typedef struct {
  mpz_t d;
  IdptFamilyClass family_class;
  char *factorisation;   /* Pango markup: d as far as a bounded effort factorises it */
  char *summary;         /* translated plain text: the rule for r, or which exponent rules d out */
  mpz_t below, above;    /* the nearest other values that have a family; `below` may be 0 */
  GPtrArray *candidates; /* IdptCandidates for consecutive r, from just under r_min */
} IdptFamilyReport;

/* d is positive. Fails only when cancelled. */
IdptFamilyReport *idpt_family_report_new(const mpz_t d, size_t n_candidates, IdptJob *job,
                                         GError **error);
void idpt_family_report_free(IdptFamilyReport *report);

/* Translated: a sentence that names a report's `below` and `above`, as text or as markup. */
char *idpt_family_name_nearest(const char *below, const char *above);

/* The parabola on which the family lies, b = (a² − d²)/2d, with its numbers and as Pango markup:
 * "b = (a² − 81)/18" for d = 9. */
char *idpt_family_equation(const mpz_t d, IdptDigits digits);

/* The first IDPT of a d that has a family, and the one after an IDPT in its family. */
IdptBigTriangle *idpt_family_first_triangle(const mpz_t d);
IdptBigTriangle *idpt_family_next_triangle(const IdptBigTriangle *triangle);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptFamilyReport, idpt_family_report_free)
