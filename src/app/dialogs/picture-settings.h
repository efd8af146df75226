/* The choices for exported pictures, as the settings remember them. A PDF has a size of its own. */
#pragma once

#include "export/image-options.h"

typedef enum {
  IDPT_SUBJECT_PLOT,
  IDPT_SUBJECT_FIGURE,
} IdptExportSubject;

typedef struct {
  IdptImageOptions options; /* its font is an interned string */
  bool selection;           /* a plot marks the selected triangle */
} IdptPictureSettings;

IdptPictureSettings idpt_picture_settings_load(IdptExportSubject subject);
IdptImageSize idpt_picture_settings_load_size(IdptImageFormat format);
void idpt_picture_settings_store(const IdptPictureSettings *choices, IdptExportSubject subject);
