/* Gives the keyboard back to where it was when a menu or a bar closes. Left to itself, GTK 4.8
 * moves it to the title bar, or leaves it in a closed submenu, where no key has any effect. */
#pragma once

#include <gtk/gtk.h>

/* Watches every popover in the window, and every widget with the style class "passing". */
void idpt_focus_keep(GtkWindow *window);
/* Does the same within a widget that is added later. */
void idpt_focus_watch(GtkWidget *widget, GtkWindow *window);
