/* Small things that several panes and dialogs do to stock widgets. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>
#include <stdint.h>

void idpt_widget_set_class(void *widget, const char *name, bool wanted);
void idpt_widget_set_label(void *widget, const char *accessible_label);
/* GTK 4.8 reads an icon button out as its type. This names every control within the widget after
 * its tooltip, and a compound control's inner parts after the whole. */
void idpt_widget_name_controls(GtkWidget *widget);
/* From now on, in every menu. GTK 4.18 leaves them nameless to a screen reader. */
void idpt_widget_name_menu_items(void);
/* From every popover within the widget. */
void idpt_widget_remove_arrows(GtkWidget *widget);
void idpt_widget_remove_children(GtkWidget *box_or_grid);
/* Puts the whole text on the clipboard. */
void idpt_widget_copy_text(void *widget, const char *text);

/* A wrapping label of Pango markup, with a style class unless that is NULL. */
GtkWidget *idpt_label_new(const char *markup, float xalign, const char *style_class);
/* Shows the plain text, or hides the label if that is NULL. */
void idpt_label_show(GtkLabel *label, const char *text);

/* Marks the entry as wrong for this cause, or as right if that is NULL. */
void idpt_entry_mark(GtkEntry *entry, const char *cause);
bool idpt_entry_is_blank(GtkEntry *entry);
/* Reads the entry as a number, and marks it as right or wrong. */
bool idpt_entry_read(GtkEntry *entry, uint64_t min, uint64_t max, uint64_t *value, GError **error);
/* Writes a number in plain digits. */
void idpt_entry_write(GtkEntry *entry, uint64_t value);
