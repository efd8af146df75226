#include "worksheet/answer.h"

#include "base/arithmetic.h"
#include "base/primes.h"

#include <glib/gi18n.h>

const char *const idpt_answer_form_names[] = {"whole", "decimal", "root", NULL};

IdptAnswerPart idpt_answer_part_from_square(char letter, uint64_t square, IdptAnswerForm form)
{
  if (form == IDPT_ANSWER_DECIMAL) {
    /* An odd number of whole twentieths is at least half way to the next tenth. */
    const uint64_t twentieths = idpt_wide_root((IdptWide)400 * square);
    return (IdptAnswerPart){form, letter, (twentieths + 1) / 2, 1};
  }
  const uint64_t factor = idpt_square_part(square);
  return (IdptAnswerPart){form, letter, factor, square / factor / factor};
}

char *idpt_answer_part_format(const IdptAnswerPart *part)
{
  if (part->form == IDPT_ANSWER_YES_NO)
    return g_strdup(part->value != 0 ? _("yes") : _("no"));
  if (part->form == IDPT_ANSWER_DECIMAL)
    /* Translators: a number with one decimal place; give it the decimal sign of your language. */
    return g_strdup_printf(_("%lu.%lu"), part->value / 10, part->value % 10);
  if (part->radicand == 1)
    return g_strdup_printf("%lu", part->value);
  return part->value == 1 ? g_strdup_printf("√%lu", part->radicand)
                          : g_strdup_printf("%lu√%lu", part->value, part->radicand);
}
