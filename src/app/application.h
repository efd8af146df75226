/* The application: its own actions, its colour scheme and its about window. */
#pragma once

#include <adwaita.h>

/* idpt_settings_open() comes first. Each process has one window of its own. */
AdwApplication *idpt_application_new(void);
