/* The main window. */
#pragma once

#include "app/window/files.h"

#define IDPT_TYPE_WINDOW (idpt_window_get_type())
G_DECLARE_FINAL_TYPE(IdptWindow, idpt_window, IDPT, WINDOW, AdwApplicationWindow)

/* Opens on the scene; or, if that is NULL, on the last view. `result` is the scene's, or NULL. */
IdptWindow *idpt_window_new(GtkApplication *application, const IdptScene *scene,
                            IdptResult *result);
/* Borrowed. */
IdptFiles *idpt_window_get_files(IdptWindow *self);

/* Closes the window with no question, as when the system tells the program to end. A lesson with
 * changes keeps its draft, and is offered at the next start. */
void idpt_window_close_without_prompt(IdptWindow *self);
