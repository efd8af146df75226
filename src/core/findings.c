#include "core/findings.h"

#include <glib/gi18n.h>

char *idpt_findings_describe(uint64_t held, uint64_t tested, IdptDigits digits)
{
  g_autofree char *some = idpt_number_format(held, digits);
  g_autofree char *all = idpt_number_format(tested, digits);
  if (tested == 0)
    return g_strdup(_("There is no triangle to test."));
  if (held == tested && tested > 1)
    /* Translators: said of a condition; %s is a number of triangles, two or more. */
    return g_strdup_printf(_("Holds for all %s."), all);
  /* Translators: said of a condition; both are numbers of triangles. */
  return g_strdup_printf(_("Holds for %s of %s."), some, all);
}
