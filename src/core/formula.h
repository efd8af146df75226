/* Formulas and conditions that users write about a triangle: "c mod 12", "60 | abc". The names in
 * them are those of IDPT_QUANTITIES, and docs/conditions.md has the rest of the language.
 *
 * Every value is an exact fraction. A formula never changes, so threads may share it. */
#pragma once

#include "base/job.h"
#include "core/quantity.h"

enum {
  IDPT_MAX_FORMULA_LENGTH = 500,  /* in characters, as typed and as idpt_formula_get_text() */
  IDPT_MAX_FORMULA_DEPTH = 32,    /* of brackets, signs and powers within one another */
  IDPT_MAX_FORMULA_DIGITS = 2000, /* that a power or product could have, with sides up to 10¹⁸ */
};

typedef struct IdptFormula IdptFormula;

typedef enum {
  IDPT_FORMULA_NUMBER,    /* has a value: "c mod 4". It cannot use the angle */
  IDPT_FORMULA_CONDITION, /* holds or fails: "c prime" */
} IdptFormulaKind;

/* The characters, not bytes, from `start` up to but not including `end`. If they are the same,
 * something is missing at that place. */
typedef struct {
  unsigned start, end;
} IdptTextRange;

/* Fails with IDPT_ERROR_INPUT or IDPT_ERROR_TOO_LARGE. The message gives the cause, and `mistake`,
 * which may be NULL, the place. */
IdptFormula *idpt_formula_parse(const char *text, IdptFormulaKind kind, IdptTextRange *mistake,
                                GError **error);
/* The same for a caller that cannot point at the place: the message gets two more lines, with the
 * text and a ^ under the mistake. */
IdptFormula *idpt_formula_parse_and_point(const char *text, IdptFormulaKind kind, GError **error);
/* Two conditions joined by `and`. Fails if that passes a limit. */
IdptFormula *idpt_formula_join(const IdptFormula *one, const IdptFormula *other, GError **error);
IdptFormula *idpt_formula_ref(IdptFormula *formula);
void idpt_formula_unref(IdptFormula *formula);

/* In ASCII, for files and options: "a^2 <= 2*a*b". Parsing it gives the same text again, so two
 * formulas are the same if their texts are. */
const char *idpt_formula_get_text(const IdptFormula *formula);
/* How it was read, for people: "a² ≤ 2·a·b". Plain text, with brackets wherever the order of the
 * operations could be mistaken. It is in the same language. */
const char *idpt_formula_get_reading(const IdptFormula *formula);
/* Whether the formula is just the name of one quantity. */
bool idpt_formula_is_quantity(const IdptFormula *formula, IdptQuantity *quantity);

/* Evaluation fails with IDPT_ERROR_UNDEFINED, in a message that names the triangle: for a division
 * by zero, an exponent that is not whole, or the r of a multiple. `and` and `or` look at their
 * right side only if the left leaves the answer open, so "d > 1 and a/(d − 1) > 5" never fails. */

/* For a right triangle of any size, with a < b < c. A condition has the value 1 or 0. */
bool idpt_formula_evaluate(const IdptFormula *formula, const mpz_t a, const mpz_t b, const mpz_t c,
                           mpq_t value, GError **error);
/* idpt_formula_evaluate() for sides that fit 64 bits. */
bool idpt_formula_evaluate_row(const IdptFormula *formula, const IdptTriangle *row, mpq_t value,
                               GError **error);

/* In lowest terms, with a positive denominator. */
typedef struct {
  IdptSignedWide numerator, denominator;
} IdptFraction;

/* The quick way, for any number of rows. A denominator of 0 marks a value that is undefined or
 * takes more than 128 bits to work out; idpt_formula_evaluate_row() then has it, or the error. */
void idpt_formula_evaluate_rows(const IdptFormula *formula, const IdptTriangle *rows, size_t n_rows,
                                IdptFraction *values);
/* The quick way for a condition. It answers for every row, or fails. The job can cancel it even
 * where each row takes long. */
bool idpt_formula_test_rows(const IdptFormula *condition, const IdptTriangle *rows, size_t n_rows,
                            IdptJob *job, bool *holds, GError **error);
/* For one row. Also false, and then with an error, where the condition is undefined. */
bool idpt_formula_holds(const IdptFormula *condition, const IdptTriangle *row, GError **error);
/* Moves the rows for which a condition holds to the front, in order, and returns how many. */
size_t idpt_rows_keep(IdptTriangle *rows, const bool *holds, size_t n_rows);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptFormula, idpt_formula_unref)
