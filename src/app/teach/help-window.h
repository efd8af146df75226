/* One illustrated page on the program's words and letters, for a reader new to the paper. */
#pragma once

#include <adwaita.h>

#define IDPT_TYPE_HELP_WINDOW (idpt_help_window_get_type())
G_DECLARE_FINAL_TYPE(IdptHelpWindow, idpt_help_window, IDPT, HELP_WINDOW, AdwWindow)

/* Opens the parent's help, or raises it if it is open. The parent can be used meanwhile. */
void idpt_help_window_show(GtkWindow *parent);
