/* By [C5d] the valid d are the odd squares and the doubled squares, so a square root finds the
 * nearest of each kind. */
#include "core/theorem5.h"

#include <glib.h>

bool idpt_family_exists(uint64_t d)
{
  uint64_t f = idpt_f(d);
  return d > 0 && idpt_family(f, idpt_root(d / f)).d == d;
}

uint64_t idpt_family_next(uint64_t d)
{
  uint64_t odd = (idpt_root(d) + 1) | 1, even = idpt_root(d / 2) + 1;
  return MIN(odd * odd, 2 * even * even);
}

uint64_t idpt_family_previous(uint64_t d)
{
  if (d <= 1)
    return 0;
  uint64_t odd = (idpt_root(d - 1) - 1) | 1, even = idpt_root((d - 1) / 2);
  return MAX(odd * odd, 2 * even * even);
}

uint64_t idpt_family_index(uint64_t d)
{
  return d == 0 ? 0 : (idpt_root(d - 1) + 1) / 2 + idpt_root((d - 1) / 2);
}
