/* The second page of the dialog that exports a picture: its type, and what a plot shows. It emits
 * "changed" for what the user does. */
#pragma once

#include "app/dialogs/picture-output.h"

#include <adwaita.h>

#define IDPT_TYPE_PICTURE_DETAILS (idpt_picture_details_get_type())
G_DECLARE_FINAL_TYPE(IdptPictureDetails, idpt_picture_details, IDPT, PICTURE_DETAILS, AdwBin)

/* Call this once. The state must outlive the widget. */
void idpt_picture_details_set(IdptPictureDetails *self, const IdptPictureOutput *output);
/* Changes settings that already have their size, and a copy of the state's scene. Also marks the
 * fields as right or wrong, and shows in an empty one the value that it stands for. */
bool idpt_picture_details_read(IdptPictureDetails *self, IdptPictureSettings *settings,
                               IdptScene *scene, GError **error);
