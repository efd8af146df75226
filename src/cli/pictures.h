/* What the commands that draw share. */
#pragma once

#include "cli/arguments.h"
#include "export/picture.h"

/* --size, --theme and the rest, but not --format. */
extern const IdptOption idpt_image_options[];

bool idpt_pictures_read_options(const IdptArguments *arguments, IdptImageOptions *options,
                                GError **error);
/* Writes to --output, and passes on what the user should know about the picture. */
bool idpt_pictures_save(const IdptArguments *arguments, const IdptScene *scene,
                        const IdptPicture *picture, const IdptImageOptions *options, IdptJob *job,
                        GError **error);
