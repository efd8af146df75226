/* The views and lessons in the desktop's list of recent files. */
#pragma once

#include <gtk/gtk.h>

void idpt_recent_add(GFile *file);
/* Fills the section with items for the action "win.open-recent", each time the button's menu opens.
 * The list itself changes some time after a file is added, so following it would replace the items
 * of an open menu, and lose a click on one of them. */
void idpt_recent_attach(GtkMenuButton *button, GMenu *section);
