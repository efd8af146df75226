/* The words above a worksheet and above its key, all translated plain text. `problems` are those
 * that idpt_problems_choose() gave for the options. */
#pragma once

#include "worksheet/problem.h"

/* The user's title with its mathematics set, or else the usual one. */
char *idpt_heading_write_title(const IdptWorksheetOptions *options);
char *idpt_heading_write_key_title(const IdptWorksheetOptions *options);
/* For pupils: the level, the seed, and four letters that tell this sheet from others and match it
 * to its key. It leaves out the query, since "c = 65" would be an answer. */
char *idpt_heading_identify(const IdptWorksheetOptions *options, const GArray *problems);
/* For the key: that, and on a second line all else that it takes to make the sheet again. */
char *idpt_heading_identify_key(const IdptWorksheetOptions *options, const GArray *problems);
