#include "app/query/remedy.h"

#include "base/error.h"

#include <glib/gi18n.h>

const char *idpt_remedy_limit_sides(IdptQuery *query)
{
  query->bounds[IDPT_QUANTITY_C].max = IDPT_MAX_SIDE;
  return _("Limit to c ≤ 10¹⁸");
}

const char *idpt_remedy_apply(IdptQuery *query, const GError *refusal)
{
  if (refusal->code == IDPT_ERROR_INPUT || refusal->code == IDPT_ERROR_TOO_LARGE)
    return NULL;
  if (query->multiples && query->bounds[IDPT_QUANTITY_A].max > IDPT_MAX_MULTIPLES_A &&
      refusal->code != IDPT_ERROR_SIDE_LIMIT) {
    query->bounds[IDPT_QUANTITY_A].max = IDPT_MAX_MULTIPLES_A;
    return _("Limit to a ≤ 10⁸");
  }
  return idpt_remedy_limit_sides(query);
}

char *idpt_remedy_narrow(IdptQuery *query, const IdptFindings *findings)
{
  if (findings->c_to_keep == 0)
    return NULL;
  query->bounds[IDPT_QUANTITY_C].max = findings->c_to_keep;
  g_autofree char *bound = idpt_number_format_round(findings->c_to_keep, IDPT_DIGITS_GROUPED);
  /* Translators: %s is a power of ten. */
  return g_strdup_printf(_("Limit to c ≤ %s"), bound);
}
