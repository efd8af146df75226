/* The progress of work that lasts, with a button to stop it. Hidden the rest of the time. */
#pragma once

#include <adwaita.h>

#define IDPT_TYPE_ACTIVITY (idpt_activity_get_type())
G_DECLARE_FINAL_TYPE(IdptActivity, idpt_activity, IDPT, ACTIVITY, AdwBin)
