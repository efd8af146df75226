/* Ids that let several SVG files share one page. */
#pragma once

#include <glib.h>

/* Renames every id, and every reference to one, after a digest of the whole file. */
void idpt_svg_rename_ids(GString *svg);
