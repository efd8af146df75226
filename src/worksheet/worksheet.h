/* Pages of drawn problems from a result, and their key. */
#pragma once

#include "worksheet/problem.h"

IdptWorksheetOptions idpt_worksheet_default_options(void);

/* Draws every page on a PDF surface, and sets its page size. An empty result is
 * IDPT_ERROR_INPUT, as are options that ask for no problems or too many. */
bool idpt_worksheet_draw(cairo_surface_t *pdf, IdptResult *result,
                         const IdptWorksheetOptions *options, IdptJob *job, GError **error);
