/* A worksheet as a PDF file. */
#pragma once

#include "worksheet/worksheet.h"

bool idpt_worksheet_save(IdptResult *result, const IdptWorksheetOptions *options, const char *path,
                         IdptJob *job, GError **error);
