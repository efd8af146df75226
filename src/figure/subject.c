/* The values on a figure, and which of them a hidden side takes with it. */
#include "figure/subject.h"

#include "explain/big-integer.h"

/* d = c − b gives away either of those; m = a − d and n = m / 2 give away any side. */
static unsigned hidden_terms(IdptHidden sides)
{
  unsigned terms = 0;
  if (sides & IDPT_HIDE_A)
    terms |= IDPT_TERM_BIT(IDPT_TERM_A) | IDPT_TERM_BIT(IDPT_TERM_A_SQUARED) |
             IDPT_TERM_BIT(IDPT_TERM_M) | IDPT_TERM_BIT(IDPT_TERM_N);
  if (sides & IDPT_HIDE_B)
    terms |= IDPT_TERM_BIT(IDPT_TERM_B) | IDPT_TERM_BIT(IDPT_TERM_B_SQUARED) | IDPT_TERMS_PARTS;
  if (sides & IDPT_HIDE_C)
    terms |= IDPT_TERM_BIT(IDPT_TERM_C) | IDPT_TERM_BIT(IDPT_TERM_C_SQUARED) | IDPT_TERMS_PARTS;
  return terms;
}

static void write_value(IdptSubject *subject, IdptTerm term)
{
  if (idpt_subject_hides(subject, term)) {
    subject->values[term] = g_strdup("?");
    return;
  }
  const IdptBigTriangle *triple = subject->triple;
  const mpz_srcptr lengths[] = {triple->a, triple->b, triple->c, triple->d, triple->m, triple->n};
  IDPT_BIG(value);
  if (term >= IDPT_TERM_A_SQUARED)
    mpz_pow_ui(value, lengths[term - IDPT_TERM_A_SQUARED], 2);
  else
    mpz_set(value, lengths[term]);
  subject->values[term] = idpt_big_abridge(value, subject->digits);
  subject->lengths[term] = idpt_big_describe_length(value, subject->digits);
}

IdptSubject *idpt_subject_new(const IdptBigTriangle *triple, const IdptFigureOptions *options,
                              unsigned terms, IdptDigits digits)
{
  IdptSubject *subject = g_new0(IdptSubject, 1);
  subject->triple = triple;
  subject->options = *options;
  subject->digits = digits;
  subject->slope = idpt_big_ratio(triple->a, triple->b);
  subject->terms = terms;
  subject->hidden = hidden_terms(options->hidden);
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++)
    if (terms & IDPT_TERM_BIT(term))
      write_value(subject, term);
  return subject;
}

void idpt_subject_free(IdptSubject *subject)
{
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++) {
    g_free(subject->values[term]);
    g_free(subject->lengths[term]);
  }
  g_free(subject);
}

bool idpt_subject_hides(const IdptSubject *subject, IdptTerm term)
{
  return (subject->hidden & IDPT_TERM_BIT(term)) != 0;
}

char *idpt_subject_spell(const IdptSubject *subject, IdptTerm term)
{
  if (subject->lengths[term] == NULL)
    return g_strdup(subject->values[term]);
  return g_strdup_printf("%s (%s)", subject->values[term], subject->lengths[term]);
}

const char *idpt_term_symbol(IdptTerm term)
{
  static const char *const symbols[IDPT_N_TERMS] = {
      "<i>a</i>", "<i>b</i>",  "<i>c</i>",  "<i>d</i>",  "<i>m</i>",
      "<i>n</i>", "<i>a</i>²", "<i>b</i>²", "<i>c</i>²",
  };
  return symbols[term];
}

IdptInk idpt_term_ink(IdptTerm term)
{
  switch (term) {
  case IDPT_TERM_D:
    return IDPT_INK_D;
  case IDPT_TERM_M:
    return IDPT_INK_M;
  case IDPT_TERM_N:
    return IDPT_INK_N;
  default:
    return IDPT_INK_TEXT;
  }
}
