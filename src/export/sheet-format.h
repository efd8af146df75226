/* The formats that a handout or a worksheet is saved in. */
#pragma once

#include <gio/gio.h>

typedef enum {
  IDPT_SHEET_PDF,
  IDPT_SHEET_HTML,
} IdptSheetFormat;

/* By IdptSheetFormat, then NULL. They are also the extensions. */
extern const char *const idpt_sheet_format_names[];

/* The format that the file's name ends in, or else the one that was chosen. */
IdptSheetFormat idpt_sheet_format_of_file(GFile *file, IdptSheetFormat chosen);
