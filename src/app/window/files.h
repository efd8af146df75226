/* Opening and saving the window's views and lessons, with the questions that keep work from being
 * lost. It adds the actions for that to the window, takes dropped files, and sets the title.
 *
 * Signals: "opening", just before another lesson opens or this one closes; "lesson-saved"; and
 * "may-quit", once the question of idpt_files_ask_before_quitting() has been settled. */
#pragma once

#include "app/state/state.h"
#include "scene/saved-view.h"

#include <adwaita.h>

#define IDPT_TYPE_FILES (idpt_files_get_type())
G_DECLARE_FINAL_TYPE(IdptFiles, idpt_files, IDPT, FILES, GObject)

/* Dispose of it when the window goes, since a save that is under way keeps a reference. */
IdptFiles *idpt_files_new(GtkApplicationWindow *window, IdptState *state, AdwWindowTitle *title);

/* A file that is refused is reported, and changes nothing. */
void idpt_files_open(IdptFiles *self, GFile *file);
void idpt_files_report_refusal(IdptFiles *self, const GError *cause);
/* For a window that has just begun with the scene of this file. */
void idpt_files_adopt(IdptFiles *self, GFile *file, const IdptSavedView *view);
/* NULL closes the lesson. If the open one has changes, this first asks whether to save them. */
void idpt_files_open_document(IdptFiles *self, IdptDocument *document);

/* Asks whether to save the lesson, if it has changes. Returns true if the window has to stay for
 * that. The lesson stays open and modified even after Discard, as the user may yet not quit. */
bool idpt_files_ask_before_quitting(IdptFiles *self);
