/* Small things that several panes and dialogs do to stock widgets. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>
#include <stdint.h>

/* What a template in ui/ refers to: an object that the widget keeps, or a signal's handler. */
typedef struct {
  const char *name;
  size_t offset;
  GCallback handler;
} IdptTemplatePart;

#define IDPT_CHILD(member) ((IdptTemplatePart){#member, offsetof(IdptTemplateOwner, member), NULL})
#define IDPT_HANDLER(function) ((IdptTemplatePart){#function, 0, G_CALLBACK(function)})
/* Gives the class of a Type the template ui/NAME.ui, with these IDPT_CHILDs and IDPT_HANDLERs. */
#define IDPT_SET_TEMPLATE(class, Type, name, ...)                                                  \
  typedef Type IdptTemplateOwner G_GNUC_UNUSED;                                                    \
  idpt_widget_class_set_template(GTK_WIDGET_CLASS(class), "/org/idpt/Explorer/" name ".ui",        \
                                 (const IdptTemplatePart[]){__VA_ARGS__, {0}})

void idpt_widget_class_set_template(GtkWidgetClass *class, const char *path,
                                    const IdptTemplatePart *parts);

/* The head of a GActionEntry's handler. */
#define IDPT_ACTION(name)                                                                          \
  static void name(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *value, void *owner)

/* For a handler that serves a pair of actions. */
bool idpt_action_is(GSimpleAction *action, const char *name);
/* For one of the map's GSimpleActions. */
void idpt_action_enable(void *map, const char *name, bool enabled);
void idpt_action_set_state(void *map, const char *name, GVariant *state);

/* A user's words as a menu item's label, in which an underscore would mark a mnemonic. */
char *idpt_menu_escape(const char *text);
/* At a point of the popover's parent. */
void idpt_popover_open_at(GtkPopover *popover, double x, double y);

/* It may be NULL. */
bool idpt_animation_is_playing(AdwAnimation *animation);
/* Does nothing unless it is playing. */
void idpt_animation_pause(AdwAnimation *animation);

void idpt_widget_set_class(void *widget, const char *name, bool wanted);
void idpt_widget_set_label(void *widget, const char *accessible_label);
/* GTK 4.8 reads an icon button out as its type. This names every control within the widget after
 * its tooltip, and a compound control's inner parts after the whole. */
void idpt_widget_name_controls(GtkWidget *widget);
/* From now on, in every menu. GTK 4.18 leaves them nameless to a screen reader. */
void idpt_widget_name_menu_items(void);
/* For a bin around a GtkScrolledWindow: makes it as tall as its wrapped text, up to the scrolled
 * window's max-content-height. GTK itself measures that text as if it did not wrap. */
void idpt_bin_fit_text(GtkWidget *bin);
/* The bin's width no longer depends on its height. Asked how wide a column must be to fit a height,
 * GTK searches by trial, and with wrapped text and dividers in it finds sizes that contradict. */
void idpt_bin_put_width_first(GtkWidget *bin);
/* For a part of the main window. It names the controls and, on a screen without a compositor, takes
 * the arrows off their popovers: whatever is transparent around those would show as black. */
void idpt_widget_adapt_controls(GtkWidget *widget);
void idpt_widget_remove_children(GtkWidget *box_or_grid);

/* Gives a window this default size, or as much of it as the window that it is for has. */
void idpt_dialog_set_size(GtkWindow *dialog, int width, int height);

/* What to compare a pressed key with: in lower case and, if it types another script, as the same
 * key is in one of the user's Latin layouts. GTK does the same for its own shortcuts. */
unsigned idpt_key_to_latin(unsigned key, unsigned code);

/* A wrapping label of Pango markup, with a style class unless that is NULL. */
GtkWidget *idpt_label_new(const char *markup, float xalign, const char *style_class);
/* Shows the plain text, or hides the label if that is NULL. */
void idpt_label_show(GtkLabel *label, const char *text);

/* Shows the entry as wrong for this cause, which stands in for its tooltip until NULL shows it as
 * right. */
void idpt_entry_show_problem(GtkEntry *entry, const char *cause);
bool idpt_entry_is_blank(GtkEntry *entry);
/* Reads the entry as a number, and shows it as right or wrong. */
bool idpt_entry_read(GtkEntry *entry, uint64_t min, uint64_t max, uint64_t *value, GError **error);
/* Writes a number in plain digits. */
void idpt_entry_write(GtkEntry *entry, uint64_t value);
