/* A query passes a limit when it has a match beyond it, so the judge is a search for one. It ends
 * at once if the outline does not reach that far, and nearly always at the first few families if it
 * does.
 *
 * A thin outline can cross more families than a moment allows. The search then gives up and the
 * query is refused: its bounds do reach past the limit, and it is never cut silently. */
#include "core/limit.h"

#include "base/error.h"
#include "core/scan.h"
#include "core/side.h"

#include <glib/gi18n.h>

enum {
  MOST_STEPS = 1 << 17
};

bool idpt_query_is_endless(const IdptQuery *query)
{
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(query->bounds); quantity++) {
    bool ends_it = quantity != IDPT_QUANTITY_D || query->per_family != 0;
    if (ends_it && query->bounds[quantity].max != IDPT_UNBOUNDED)
      return false;
  }
  IdptScope scope = idpt_scope_from_query(query);
  return query->side == 0 && !idpt_scope_is_contradictory(&scope);
}

bool idpt_query_passes_limit(const IdptQuery *query, const IdptScope *part)
{
  if (idpt_query_fixes_side(query)) {
    g_autoptr(GArray) matches = idpt_side_list(query, part);
    return matches == NULL;
  }

  IdptScope beyond = *part;
  if (query->multiples)
    idpt_scope_narrow(&beyond, IDPT_QUANTITY_A, IDPT_MAX_MULTIPLES_A + 1, IDPT_WIDE_MAX);
  else
    idpt_scope_narrow(&beyond, IDPT_QUANTITY_C, IDPT_MAX_SIDE + 1, IDPT_WIDE_MAX);
  /* No lower bound is near this, so if there are matches above it there are some below. */
  idpt_scope_narrow(&beyond, IDPT_QUANTITY_N, 0, IDPT_SCOPE_REACH + IDPT_SCOPE_REACH / 4);

  IdptOutline outline;
  idpt_outline_init(&outline, &beyond);
  if (!idpt_outline_confine(&outline))
    return false;
  /* The sieve for multiples ends at 32 bits. */
  if (query->multiples && outline.d.max > UINT32_MAX)
    return true;

  g_auto(IdptScan) scan;
  idpt_scan_init(&scan, &outline, outline.lanes, outline.d, NULL);
  scan.first_only = true;
  scan.most_steps = MOST_STEPS;
  IdptRun run;
  return idpt_scan_next(&scan, &run) || scan.stopped;
}

void idpt_scope_keep_within_limit(IdptScope *scope)
{
  if (scope->multiples)
    idpt_scope_narrow(scope, IDPT_QUANTITY_A, 0, IDPT_MAX_MULTIPLES_A);
  idpt_scope_narrow(scope, IDPT_QUANTITY_C, 0, IDPT_MAX_SIDE);
}

void idpt_set_endless_error(GError **error)
{
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_ENDLESS,
                      _("Infinitely many triangles match these bounds."));
}

void idpt_set_limit_error(const IdptQuery *query, GError **error)
{
  if (query->multiples)
    g_set_error_literal(
        error, IDPT_ERROR, IDPT_ERROR_MULTIPLES_LIMIT,
        _("With multiples a can be at most 10⁸, and these bounds reach past that."));
  else
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_SIDE_LIMIT,
                        _("A side can be at most 10¹⁸, and these bounds reach past that."));
}
