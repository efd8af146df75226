/* The main window. */
#pragma once

#include "app/state/state.h"
#include "scene/saved-view.h"

#include <adwaita.h>

#define IDPT_TYPE_WINDOW (idpt_window_get_type())
G_DECLARE_FINAL_TYPE(IdptWindow, idpt_window, IDPT, WINDOW, AdwApplicationWindow)

/* Opens on the scene; or, if that is NULL, on the last view. `result` is the scene's, or NULL. */
IdptWindow *idpt_window_new(GtkApplication *application, const IdptScene *scene,
                            IdptResult *result);

/* A file that is refused is reported, and changes nothing. */
void idpt_window_open(IdptWindow *self, GFile *file);
/* For a window that has just opened on the scene of this file. */
void idpt_window_adopt_file(IdptWindow *self, GFile *file, const IdptSavedView *view);
/* Lets the window close with no question. An unsaved lesson returns at the next start. */
void idpt_window_close_unasked(IdptWindow *self);
void idpt_window_refuse_file(IdptWindow *self, const GError *cause);
