/* The size of a picture: a list of presets over a width, a height and their unit. It emits
 * "changed" for what the user does. */
#pragma once

#include "export/image-size.h"

#include <adwaita.h>

#define IDPT_TYPE_SIZE_CHOOSER (idpt_size_chooser_get_type())
G_DECLARE_FINAL_TYPE(IdptSizeChooser, idpt_size_chooser, IDPT, SIZE_CHOOSER, AdwBin)

void idpt_size_chooser_set(IdptSizeChooser *self, IdptImageSize size);
/* Also marks the fields as right or wrong. */
bool idpt_size_chooser_read(IdptSizeChooser *self, IdptImageSize *size, GError **error);
