/* Pages of drawn problems, and their key. */
#pragma once

#include "base/job.h"
#include "worksheet/options.h"

/* Fails as idpt_fonts_check() and idpt_problems_choose() do. `note` may be NULL. If there are too
 * few problems, so that some repeat, it gets a translated sentence that says so, and otherwise
 * NULL. */
bool idpt_worksheet_draw(const IdptWorksheetOptions *options, IdptPages *pages, IdptJob *job,
                         char **note, GError **error);
