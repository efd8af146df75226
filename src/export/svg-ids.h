/* Ids that let several SVG files share one page. */
#pragma once

#include <glib.h>

/* Renames every id, and every reference to one, to the prefix and a number. */
void idpt_svg_number_ids(GString *svg, const char *prefix);
/* The same, with a digest of the whole file as the prefix. */
void idpt_svg_rename_ids(GString *svg);
