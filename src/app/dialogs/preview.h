/* A dialog's picture of what it will save, in that picture's own proportions. */
#pragma once

#include "render/geometry.h"

#include <adwaita.h>
#include <stdbool.h>

#define IDPT_TYPE_PREVIEW (idpt_preview_get_type())
G_DECLARE_FINAL_TYPE(IdptPreview, idpt_preview, IDPT, PREVIEW, AdwBin)

/* Its size on a screen that has the room. */
void idpt_preview_set_room(IdptPreview *self, int width, int height);
/* Dims the image until the next is shown. Returns the size in pixels that the next should fit. */
IdptSize idpt_preview_begin(IdptPreview *self);
/* `dark` is for an image in the dark theme, which needs a dark ground where it is transparent. */
void idpt_preview_show(IdptPreview *self, GdkTexture *image, bool dark);
