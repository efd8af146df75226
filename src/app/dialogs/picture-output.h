/* Where the plot or the figure can go: a preview, the clipboard, a file or a printer. Each takes
 * the picture as the state has it now, and does its work in the background. */
#pragma once

#include "app/dialogs/picture-settings.h"
#include "app/state/state.h"
#include "app/state/worker.h"

#include <gtk/gtk.h>

typedef struct {
  IdptState *state;
  IdptExportSubject subject;
  IdptPictureSettings settings;
  const IdptScene *scene; /* in place of the state's, unless it is NULL */
} IdptPictureOutput;

/* Whether the subject is the plot, and a tally's chart has taken its place. */
bool idpt_picture_output_is_chart(const IdptPictureOutput *output);
/* Whether the state has the subject to show. The others need that. */
bool idpt_picture_output_is_ready(const IdptPictureOutput *output);
/* A name for a file or a print job. */
char *idpt_picture_output_get_name(const IdptPictureOutput *output);

/* A scene has one title. If that was typed for the other subject, this one keeps the title that it
 * had before. */
const char *idpt_picture_output_get_title(const IdptPictureOutput *output);
void idpt_picture_output_set_title(const IdptPictureOutput *output, const char *title);

typedef struct {
  GdkTexture *image;
  bool raster_layer;     /* a vector file would embed the points */
  const char *font_note; /* that a font is missing, or NULL */
} IdptPicturePreview;

/* With an error, the preview is empty. */
typedef void (*IdptPreviewDone)(void *owner, const IdptPicturePreview *preview,
                                const GError *error);

void idpt_picture_output_preview(const IdptPictureOutput *output, IdptSize box, IdptWorker *worker,
                                 void *owner, IdptPreviewDone done);
void idpt_picture_output_copy(const IdptPictureOutput *output);
void idpt_picture_output_save(const IdptPictureOutput *output, GFile *file);
void idpt_picture_output_print(const IdptPictureOutput *output, GtkWindow *parent);
/* As it was last exported, but never dark. */
void idpt_picture_print(GtkWindow *parent, IdptState *state, IdptExportSubject subject);
