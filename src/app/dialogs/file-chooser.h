/* Asking for a file. The only user of GtkFileChooserNative, which GTK 4.10 deprecates. */
#pragma once

#include <gtk/gtk.h>

/* Called only if a file was chosen while the parent still lives. */
typedef void (*IdptFileChosen)(GtkWindow *parent, GFile *file);

void idpt_choose_view_to_open(GtkWindow *parent, IdptFileChosen chosen);
/* `stem` is the name to suggest, without its extension, which is a static string. */
void idpt_choose_file_to_save(GtkWindow *parent, const char *stem, const char *extension,
                              IdptFileChosen chosen);

/* The file's path; or NULL, with an error, for a place that has none. */
char *idpt_file_get_path(GFile *file, GError **error);
/* The name to show in a message. */
char *idpt_file_get_name(GFile *file);
