/* Copying rows of the state's result to the clipboard, as tab-separated text. */
#pragma once

#include "app/state/pane.h"
#include "base/interval.h"

/* Copies a range of rows, or the selection if `range` is NULL, and tells the user how that went.
 * The text is made on the worker, which belongs to the pane. */
void idpt_copy_rows(IdptPane *pane, IdptWorker *worker, const IdptInterval *range);
