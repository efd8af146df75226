/* The choices for exported pictures, as the settings remember them. A PDF has a size of its own. */
#pragma once

#include "export/image-options.h"

typedef struct {
  IdptImageOptions options;
  bool selection; /* a plot marks the selected triangle */
} IdptPictureSettings;

IdptPictureSettings idpt_picture_settings_load(void);
IdptImageSize idpt_picture_settings_load_size(IdptImageFormat format);
void idpt_picture_settings_store(const IdptPictureSettings *choices);
