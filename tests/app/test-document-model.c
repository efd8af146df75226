/* Random edits, opens, saves, undos, outside edits, failed writes and kills, against a model.
 *
 * Every version of a lesson has a number of its own as the title of its stop. After each step, the
 * window, each file and the drafts must hold exactly the numbers that the model has. GTK's file
 * chooser never opens, so that leaks can be looked for. */
#include "rig.h"

#include "app/state/state-lesson.h"
#include "app/state/worker.h"
#include "document/draft.h"
#include "scene/saved-view.h"

#include <glib/gstdio.h>

enum {
  N_FILES = 3,
  N_STEPS = 400,
  NONE = -1,
};

/* A lesson as it was opened once. `read` is what it last read from its file or wrote to it, and
 * `saved` the same for as long as the file is believed to hold that. */
typedef struct {
  int file, read, saved;
} Opening;

typedef struct {
  int opening, version;
} Place;

typedef struct {
  Rig *rig;
  GRand *random;
  int last_version;
  int disk[N_FILES];
  GArray *openings;
  Place place;
  GArray *history[2]; /* of Place, by IdptHistoryWay, nearest last */
  GArray *offered;    /* of Place, in no order */
} Model;

static Opening *opening_of(const Model *model, Place place)
{
  return &g_array_index(model->openings, Opening, place.opening);
}

static bool is_modified(const Model *model)
{
  return model->place.opening != NONE &&
         model->place.version != opening_of(model, model->place)->saved;
}

static void record(Model *model)
{
  g_array_append_val(model->history[IDPT_HISTORY_UNDO], model->place);
  g_array_set_size(model->history[IDPT_HISTORY_REDO], 0);
}

static void forget_history(Model *model)
{
  g_array_set_size(model->history[IDPT_HISTORY_UNDO], 0);
  g_array_set_size(model->history[IDPT_HISTORY_REDO], 0);
}

static char *path_of(const Model *model, int file)
{
  return g_strdup_printf("%s/%d.idpt", model->rig->folder, file);
}

static int version_of(const IdptLesson *lesson)
{
  return (int)g_ascii_strtoll(idpt_lesson_get_stop(lesson, 0)->words.title, NULL, 10);
}

static int read_version(const char *path)
{
  g_auto(IdptSavedView) view = {0};
  g_autoptr(GError) error = NULL;
  idpt_saved_view_load(path, &view, &error);
  g_assert_no_error(error);
  return version_of(view.lesson);
}

/* Without waiting for frames, which nothing here depends on. */
static void await_rest(void)
{
  do {
    RIG_AWAIT(idpt_work_is_idle() && !idpt_documents_are_writing());
    while (g_main_context_iteration(NULL, FALSE))
      continue;
    idpt_documents_flush();
  } while (!idpt_work_is_idle() || idpt_documents_are_writing());
}

static AdwMessageDialog *find_question(void)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  for (const GList *link = windows; link != NULL; link = link->next)
    if (ADW_IS_MESSAGE_DIALOG(link->data) && gtk_widget_get_visible(link->data))
      return link->data;
  return NULL;
}

static void answer(const char *title, const char *response)
{
  await_rest();
  g_autoptr(AdwMessageDialog) question = g_object_ref(find_question());
  g_assert_nonnull(strstr(gtk_window_get_title(GTK_WINDOW(question)), title));
  gtk_widget_hide(GTK_WIDGET(question));
  adw_message_dialog_response(question, response);
  gtk_window_destroy(GTK_WINDOW(question));
}

static void edit_outside(Model *model, int file)
{
  model->disk[file] = ++model->last_version;
  g_autofree char *path = path_of(model, file);
  g_autofree char *text =
      g_strdup_printf("[stop]\ntitle=%d\n[query]\nc-max=5\n", model->disk[file]);
  g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

/* Answers what a save that has been asked for leads to. Returns whether the lesson was saved. */
static bool follow_save(Model *model)
{
  Opening *opening = opening_of(model, model->place);
  if (model->disk[opening->file] != opening->read) {
    const bool replace = g_rand_boolean(model->random);
    opening->saved = NONE;
    answer("has changed", replace ? "accept" : "cancel");
    if (!replace)
      return false;
  }
  model->disk[opening->file] = opening->read = opening->saved = model->place.version;
  return true;
}

/* Answers the question before a lesson with changes is left. Returns whether it is left. */
static bool follow_leaving(Model *model)
{
  static const char *const responses[] = {"save", "accept", "cancel"};
  if (!is_modified(model))
    return true;
  const int choice = g_rand_int_range(model->random, 0, G_N_ELEMENTS(responses));
  answer("Save the lesson?", responses[choice]);
  return choice == 0 ? follow_save(model) : choice == 1;
}

static void step_edit(Model *model)
{
  if (model->place.opening == NONE)
    return;
  /* Going to the stop is a step for Undo of its own, and keeps two edits from becoming one. */
  idpt_state_go_to_stop(model->rig->state, 0);
  await_rest();
  record(model);
  record(model);
  model->place.version = ++model->last_version;
  g_autofree char *title = g_strdup_printf("%d", model->place.version);
  idpt_state_set_words(model->rig->state, IDPT_STOP_TITLE, title);
}

static void step_open(Model *model)
{
  const int file = g_rand_int_range(model->random, 0, N_FILES);
  g_autofree char *path = path_of(model, file);
  g_autoptr(GFile) chosen = g_file_new_for_path(path);
  idpt_files_open(idpt_window_get_files(model->rig->window), chosen);
  const int read = model->disk[file];
  const bool was_modified = is_modified(model);
  if (!follow_leaving(model))
    return;
  /* A lesson that has just been saved to the file stays open. */
  if (was_modified && !is_modified(model) && opening_of(model, model->place)->file == file)
    return;
  record(model);
  const Opening opening = {file, read, read};
  g_array_append_val(model->openings, opening);
  model->place = (Place){(int)model->openings->len - 1, read};
}

static void step_close(Model *model)
{
  if (model->place.opening == NONE)
    return;
  rig_activate(model->rig, "close-lesson");
  if (!follow_leaving(model))
    return;
  record(model);
  model->place = (Place){NONE, NONE};
}

static void step_save(Model *model)
{
  if (model->place.opening == NONE)
    return;
  rig_activate(model->rig, "save");
  follow_save(model);
}

/* As when a memory stick has been pulled out. */
static void step_failed_save(Model *model)
{
  if (model->place.opening == NONE)
    return;
  g_autofree char *away = g_strconcat(model->rig->folder, "-away", NULL);
  g_assert_no_errno(g_rename(model->rig->folder, away));
  rig_activate(model->rig, "save");
  answer("Could not save", "close");
  g_assert_no_errno(g_rename(away, model->rig->folder));
}

static void step_undo_or_redo(Model *model)
{
  const bool undo = g_rand_int_range(model->random, 0, 4) > 0;
  const IdptHistoryWay way = undo ? IDPT_HISTORY_UNDO : IDPT_HISTORY_REDO;
  GArray *steps = model->history[way];
  g_assert_cmpint(idpt_state_can_go(model->rig->state, way), ==, steps->len > 0);
  if (steps->len == 0)
    return;
  idpt_state_go(model->rig->state, way);
  g_array_append_val(model->history[undo ? IDPT_HISTORY_REDO : IDPT_HISTORY_UNDO], model->place);
  model->place = g_array_index(steps, Place, steps->len - 1);
  g_array_set_size(steps, steps->len - 1);
}

static void step_edit_outside(Model *model)
{
  edit_outside(model, g_rand_int_range(model->random, 0, N_FILES));
}

/* The window goes without being asked to close, and so can save nothing more. */
static void step_kill(Model *model)
{
  Rig *rig = model->rig;
  if (is_modified(model))
    g_array_append_val(model->offered, model->place);
  model->place = (Place){NONE, NONE};
  forget_history(model);
  g_object_add_weak_pointer(G_OBJECT(rig->state), (void **)&rig->state);
  gtk_window_destroy(GTK_WINDOW(rig->window));
  RIG_AWAIT(rig->state == NULL);
  rig_open(rig);
}

static void note_offer(IdptDocument **offer, IdptDocument *document)
{
  *offer = document;
}

static void step_restore(Model *model)
{
  GtkWidget *bar = rig_find_id(model->rig->window, "draft_bar");
  if (bar == NULL)
    return;
  IdptDocument *offer = NULL;
  const unsigned long handler =
      g_signal_connect_swapped(bar, "restore", G_CALLBACK(note_offer), &offer);
  g_signal_emit_by_name(gtk_widget_get_parent(rig_find_text(bar, "Restore")), "clicked");
  g_signal_handler_disconnect(bar, handler);
  const int version = version_of(idpt_document_get_lesson(offer));
  if (!follow_leaving(model))
    return;
  unsigned i = 0;
  while (i < model->offered->len && g_array_index(model->offered, Place, i).version != version)
    i++;
  g_assert_cmpuint(i, <, model->offered->len);
  model->place = g_array_index(model->offered, Place, i);
  opening_of(model, model->place)->saved = NONE;
  g_array_remove_index(model->offered, i);
  forget_history(model);
}

static int compare_versions(const void *one, const void *other)
{
  return *(const int *)one - *(const int *)other;
}

static void check_drafts(const Model *model)
{
  g_autoptr(GArray) expected = g_array_new(FALSE, FALSE, sizeof(int));
  g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(int));
  for (unsigned i = 0; i < model->offered->len; i++)
    g_array_append_val(expected, g_array_index(model->offered, Place, i).version);
  if (is_modified(model))
    g_array_append_val(expected, model->place.version);
  g_autofree char *folder = idpt_draft_get_folder();
  g_auto(GStrv) names = idpt_draft_list();
  for (char **name = names; *name != NULL; name++) {
    g_autofree char *path = g_strdup_printf("%s/%s.idpt", folder, *name);
    const int version = read_version(path);
    g_array_append_val(found, version);
  }
  g_array_sort(expected, compare_versions);
  g_array_sort(found, compare_versions);
  g_assert_cmpuint(found->len, ==, expected->len);
  for (unsigned i = 0; i < found->len; i++)
    g_assert_cmpint(g_array_index(found, int, i), ==, g_array_index(expected, int, i));
}

static void check(const Model *model)
{
  await_rest();
  g_assert_null(find_question());
  const IdptLessonPlace *place = idpt_state_get_lesson(model->rig->state);
  g_assert_cmpint(place->lesson != NULL ? version_of(place->lesson) : NONE, ==,
                  model->place.version);
  g_assert_cmpint(idpt_state_is_modified(model->rig->state), ==, is_modified(model));
  if (place->document != NULL)
    rig_assert_text(path_of(model, opening_of(model, model->place)->file),
                    g_file_peek_path(idpt_document_get_file(place->document)));
  for (int file = 0; file < N_FILES; file++) {
    g_autofree char *path = path_of(model, file);
    g_assert_cmpint(read_version(path), ==, model->disk[file]);
  }
  check_drafts(model);
  g_assert_cmpint(rig_find_id(model->rig->window, "draft_bar") != NULL, ==,
                  model->offered->len > 0);
}

static void test_nothing_is_lost(Rig *rig)
{
  static const struct {
    const char *name;
    void (*take)(Model *model);
    int percent;
  } steps[] = {
      {"edit", step_edit, 27},
      {"open", step_open, 15},
      {"close", step_close, 4},
      {"save", step_save, 12},
      {"failed save", step_failed_save, 4},
      {"undo or redo", step_undo_or_redo, 22},
      {"edit outside", step_edit_outside, 8},
      {"kill", step_kill, 3},
      {"restore", step_restore, 5},
  };
  g_autoptr(GRand) random =
      g_rand_new_with_seed(g_test_thorough() ? (guint32)g_test_rand_int() : 15);
  g_autoptr(GArray) openings = g_array_new(FALSE, FALSE, sizeof(Opening));
  g_autoptr(GArray) undo = g_array_new(FALSE, FALSE, sizeof(Place));
  g_autoptr(GArray) redo = g_array_new(FALSE, FALSE, sizeof(Place));
  g_autoptr(GArray) offered = g_array_new(FALSE, FALSE, sizeof(Place));
  Model model = {rig,
                 random,
                 .openings = openings,
                 .place = {NONE, NONE},
                 .history = {undo, redo},
                 .offered = offered};
  for (int file = 0; file < N_FILES; file++)
    edit_outside(&model, file);

  for (int i = 0; i < N_STEPS; i++) {
    size_t kind = 0;
    for (int roll = g_rand_int_range(random, 0, 100); roll >= steps[kind].percent; kind++)
      roll -= steps[kind].percent;
    g_test_message("%d: %s", i, steps[kind].name);
    steps[kind].take(&model);
    check(&model);
  }
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/document-model/nothing-is-lost", test_nothing_is_lost);
  return g_test_run();
}
