/* A tally's table. It emits "chosen" with the number of a row that is clicked or entered, and
 * "pointed" with that of the row under the pointer or the keys, or GTK_INVALID_LIST_POSITION. */
#pragma once

#include "core/tally.h"

#include <adwaita.h>

#define IDPT_TYPE_TALLY_LIST (idpt_tally_list_get_type())
G_DECLARE_FINAL_TYPE(IdptTallyList, idpt_tally_list, IDPT, TALLY_LIST, AdwBin)

/* The tally may be NULL. For the same one again, it shows the rows that have become exact. */
void idpt_tally_list_show(IdptTallyList *self, IdptTally *tally);
