/* Asking for a file. The only user of GtkFileChooserNative, which GTK 4.10 deprecates. */
#pragma once

#include <gtk/gtk.h>

/* Called only if a file was chosen while the parent still lives. */
typedef void (*IdptFileChosen)(GtkWindow *parent, GFile *file);

void idpt_choose_view_to_open(GtkWindow *parent, IdptFileChosen chosen);
/* Suggests `stem` with `extension`, which is also added to a name that has none. A name may instead
 * end in one of `extensions`, unless that is NULL. Both are static. */
void idpt_choose_file_to_save(GtkWindow *parent, const char *stem, const char *extension,
                              const char *const *extensions, IdptFileChosen chosen);

/* The file's path; or NULL, with an error, for a place that has none. */
char *idpt_file_get_path(GFile *file, GError **error);
/* The name to show in a message. */
char *idpt_file_get_name(GFile *file);
