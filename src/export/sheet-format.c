#include "export/sheet-format.h"

#include "base/choice.h"

const char *const idpt_sheet_format_names[] = {"pdf", "html", NULL};

IdptSheetFormat idpt_sheet_format_of_file(GFile *file, IdptSheetFormat chosen)
{
  g_autofree char *name = g_file_get_basename(file);
  idpt_choice_from_extension(name, idpt_sheet_format_names, &chosen);
  return chosen;
}
