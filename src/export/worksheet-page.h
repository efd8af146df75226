/* A worksheet as a web page, which takes typed answers and says which are right. */
#pragma once

#include "base/job.h"
#include "worksheet/options.h"

/* The options' paper and problems to a page do not apply. Without their key, the file holds no
 * answer and so checks none. `note` is as in idpt_worksheet_draw(). */
bool idpt_worksheet_page_save(const IdptWorksheetOptions *options, const char *path, IdptJob *job,
                              char **note, GError **error);
