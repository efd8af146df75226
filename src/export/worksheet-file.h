/* A worksheet as a PDF file, and one of its pages as an image. `note` is as in
 * idpt_worksheet_draw(). */
#pragma once

#include "worksheet/worksheet.h"

bool idpt_worksheet_save(const IdptWorksheetOptions *options, const char *path, IdptJob *job,
                         char **note, GError **error);
/* The page, counted from 0, at this height in pixels. It is blank if there is no such page. */
cairo_surface_t *idpt_worksheet_render(const IdptWorksheetOptions *options, unsigned page,
                                       int height, IdptJob *job, unsigned *n_pages, char **note,
                                       GError **error);
/* As idpt_fonts_note_characters(), of the title and the unit. */
char *idpt_worksheet_note_fonts(const IdptWorksheetOptions *options);
