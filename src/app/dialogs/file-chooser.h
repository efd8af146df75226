/* Asking for a file. The only user of GtkFileChooserNative, which GTK 4.10 deprecates. */
#pragma once

#include <gtk/gtk.h>

/* Called only if a file was chosen while the parent still lives. */
typedef void (*IdptFileChosen)(void *data, GFile *file);

typedef struct {
  const char *stem;
  const char *extension;         /* static; it is also added to a name that has none */
  const char *const *extensions; /* static; that a name may end in, or NULL for only that one */
  GFile *folder;                 /* NULL for the one that was last chosen from */
} IdptFileSuggestion;

void idpt_choose_view_to_open(GtkWindow *parent, IdptFileChosen chosen, void *data);
void idpt_choose_file_to_save(GtkWindow *parent, const IdptFileSuggestion *suggestion,
                              IdptFileChosen chosen, void *data);
