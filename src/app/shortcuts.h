/* The keyboard shortcuts, and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

void idpt_shortcuts_install(GtkApplication *application);
void idpt_shortcuts_show(GtkWindow *parent);
