/* A fixed example for the help: a figure or a plot, in the desktop's colours and text size. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_HELP_PICTURE (idpt_help_picture_get_type())
G_DECLARE_FINAL_TYPE(IdptHelpPicture, idpt_help_picture, IDPT, HELP_PICTURE, IdptPane)

typedef struct {
  bool is_plot;        /* or else the figure of the selected triangle */
  const char *options; /* of a scene, as idpt_preset_new() takes them */
} IdptHelpExample;

/* A screen reader gets the caption, which is plain text, and what the picture holds. */
GtkWidget *idpt_help_picture_new(const IdptHelpExample *example, const char *caption);
