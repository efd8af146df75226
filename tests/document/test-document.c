/* Documents and their drafts, with no window. The programs that are killed are this one, started
 * again with the argument --edit. */
#include "support.h"

#include "base/error.h"
#include "document/document.h"
#include "document/draft.h"
#include "scene/saved-view.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/stat.h>
#include <utime.h>

static char *program;
static int synced_files, synced_folders;

/* The linker sends the program's calls of fsync() here. */
int __real_fsync(int fd);
int __wrap_fsync(int fd);
int __wrap_fsync(int fd)
{
  struct stat file;
  g_assert_no_errno(fstat(fd, &file));
  g_atomic_int_inc(S_ISDIR(file.st_mode) ? &synced_folders : &synced_files);
  return __real_fsync(fd);
}

static IdptLesson *new_lesson(const char *text)
{
  IdptLesson *lesson = idpt_lesson_new();
  g_auto(IdptLessonWords) words = idpt_lesson_words_new("", text);
  IdptStop stop = {words, idpt_scene_default()};
  stop.scene.query.bounds[IDPT_QUANTITY_C].max = 5;
  g_assert_true(idpt_lesson_insert(lesson, 0, &stop, NULL));
  return lesson;
}

static const char *text_of(const IdptLesson *lesson)
{
  return idpt_lesson_get_stop(lesson, 0)->words.text;
}

static void edit(IdptDocument *document, const char *text)
{
  g_autoptr(IdptLesson) lesson = new_lesson(text);
  idpt_document_set_lesson(document, lesson);
}

static IdptDocument *new_document(const char *text)
{
  g_autoptr(IdptLesson) lesson = new_lesson(text);
  IdptDocument *document = idpt_document_new_unsaved(lesson);
  idpt_document_set_lesson(document, lesson);
  return document;
}

static void finish_writing(void)
{
  idpt_documents_flush();
  while (idpt_documents_are_writing())
    g_main_context_iteration(NULL, TRUE);
  while (g_main_context_iteration(NULL, FALSE))
    continue;
}

static void note_error(G_GNUC_UNUSED GObject *source, GAsyncResult *result, void *error)
{
  g_autoptr(GFile) file = NULL;
  idpt_document_save_finish(result, &file, error);
}

/* With NULL for the error, a failure is fatal. */
static void save(IdptDocument *document, const char *path, GError **error)
{
  g_autoptr(GFile) file = g_file_new_for_path(path);
  GError *unexpected = NULL;
  idpt_document_save_async(document, file, IDPT_SAVE_UNLESS_CHANGED, note_error,
                           error ?: &unexpected);
  finish_writing();
  g_assert_no_error(unexpected);
}

/* The only draft that has been left behind. */
static IdptDocument *recover(void)
{
  g_autoptr(GPtrArray) found = idpt_document_recover_all();
  g_assert_cmpuint(found->len, ==, 1);
  return g_ptr_array_steal_index(found, 0);
}

static void discard(IdptDocument *document)
{
  idpt_document_close(document);
  finish_writing();
}

static unsigned count_recovered(void)
{
  g_autoptr(GPtrArray) found = idpt_document_recover_all();
  return found->len;
}

static void test_saves_in_order(void)
{
  g_autoptr(IdptDocument) document = new_document("0");
  g_autoptr(GFile) file = g_file_new_for_path("a.idpt");
  GError *error = NULL;
  for (int i = 1; i <= 20; i++) {
    g_autofree char *text = g_strdup_printf("%d", i);
    edit(document, text);
    idpt_document_save_async(document, file, IDPT_SAVE_UNLESS_CHANGED, note_error, &error);
  }
  edit(document, "typed while saving");
  finish_writing();
  g_assert_no_error(error);
  g_autofree char *saved = read_text("a.idpt");
  assert_contains(saved, "text=20\n");
  g_assert_true(idpt_document_is_modified(document));
  edit(document, "20");
  g_assert_false(idpt_document_is_modified(document));
  finish_writing();
}

static void test_first_save_is_synced(void)
{
  g_autoptr(IdptDocument) document = new_document("A");
  finish_writing();
  synced_files = synced_folders = 0;
  save(document, "a.idpt", NULL);
  g_assert_cmpint(synced_files, ==, 1);
  g_assert_cmpint(synced_folders, ==, 1);
}

/* The other program keeps the file's size and time, and writes while this one is not running. */
static void test_changed_outside(void)
{
  g_autoptr(IdptDocument) first = new_document("A");
  save(first, "a b%.idpt", NULL);
  edit(first, "mine");
  finish_writing();
  g_clear_object(&first);

  GStatBuf before;
  g_assert_no_errno(g_stat("a b%.idpt", &before));
  g_autofree char *theirs = read_text("a b%.idpt");
  strstr(theirs, "text=A")[strlen("text=")] = 'B';
  write_text("a b%.idpt", theirs);
  g_assert_no_errno(utime("a b%.idpt", &(struct utimbuf){before.st_atime, before.st_mtime}));

  g_autoptr(IdptDocument) document = recover();
  g_autoptr(GError) error = NULL;
  save(document, g_file_peek_path(idpt_document_get_file(document)), &error);
  g_assert_error(error, IDPT_ERROR, IDPT_ERROR_FILE_CHANGED);
  assert_text("a b%.idpt", theirs);
  assert_folder("a b%.idpt");

  /* A file that is gone has nothing to lose. */
  g_assert_no_errno(g_remove("a b%.idpt"));
  save(document, "a b%.idpt", NULL);
  g_assert_false(idpt_document_is_modified(document));
}

static void test_too_large_to_save(void)
{
  g_autofree char *text = g_strnfill(IDPT_MAX_FILE_SIZE, 'x');
  g_autoptr(IdptDocument) document = new_document(text);
  g_autoptr(GError) error = NULL;
  save(document, "a.idpt", &error);
  g_assert_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE);
  g_clear_object(&document);
  document = recover();
  g_assert_true(g_str_equal(text_of(idpt_document_get_lesson(document)), text));
  discard(document);
}

static void test_unreadable_draft_stays(void)
{
  static const char newer[] = "# draft of no file\n[idpt]\nversion=99\n[stop]\n[end]\n";
  g_autofree char *folder = idpt_draft_get_folder();
  g_autofree char *path = g_build_filename(folder, "newer.idpt", NULL);
  g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
  write_text(path, newer);
  g_assert_cmpuint(count_recovered(), ==, 0);
  assert_text(path, newer);
  g_assert_no_errno(g_remove(path));
}

/* Edits and saves for ever. It prints each version's number once that should be safe. */
static int keep_editing(const char *path)
{
  g_autoptr(IdptDocument) document = new_document("0");
  for (unsigned version = 1; version != 0; version++) {
    g_autofree char *text = g_strdup_printf("%u", version);
    edit(document, text);
    if (version % 3 == 0 && *path != '\0')
      save(document, path, NULL);
    finish_writing();
    if (printf("%u\n", version) < 0 || fflush(stdout) != 0)
      break;
  }
  return EXIT_FAILURE;
}

typedef struct {
  GSubprocess *process;
  GDataInputStream *output;
  uint64_t safe; /* the last version that it printed */
} Editor;

static bool read_version(Editor *editor)
{
  g_autofree char *line = g_data_input_stream_read_line(editor->output, NULL, NULL, NULL);
  if (line != NULL)
    editor->safe = g_ascii_strtoull(line, NULL, 10);
  return line != NULL;
}

/* An empty path makes one that never saves. */
static Editor start_editor(const char *path)
{
  g_autoptr(GSubprocessLauncher) launcher =
      g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  g_subprocess_launcher_setenv(launcher, "XDG_DATA_HOME", g_get_user_data_dir(), TRUE);
  GSubprocess *process = g_subprocess_launcher_spawn(launcher, NULL, program, "--edit", path, NULL);
  Editor editor = {process, g_data_input_stream_new(g_subprocess_get_stdout_pipe(process)), 0};
  g_assert_true(read_version(&editor));
  return editor;
}

static void kill_editor(Editor *editor)
{
  g_subprocess_force_exit(editor->process);
  g_assert_true(g_subprocess_wait(editor->process, NULL, NULL));
  while (read_version(editor))
    continue;
  g_object_unref(editor->output);
  g_object_unref(editor->process);
}

static void test_two_programs(void)
{
  Editor one = start_editor(""), other = start_editor("");
  g_assert_cmpuint(count_recovered(), ==, 0);
  kill_editor(&one);
  g_assert_cmpuint(count_recovered(), ==, 1);
  kill_editor(&other);

  g_autoptr(GPtrArray) both = idpt_document_recover_all();
  g_assert_cmpuint(both->len, ==, 2);
  g_assert_cmpuint(count_recovered(), ==, 0);
  discard(both->pdata[0]);
  discard(both->pdata[1]);
  g_autofree char *folder = idpt_draft_get_folder();
  g_assert_no_errno(g_rmdir(folder));
}

static void test_killed_at_any_moment(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(9);
  for (int i = 0; i < 30; i++) {
    g_remove("a.idpt");
    Editor editor = start_editor("a.idpt");
    for (int versions = g_rand_int_range(random, 0, 8); versions > 0; versions--)
      g_assert_true(read_version(&editor));
    g_usleep((unsigned long)g_rand_int_range(random, 0, 2000));
    kill_editor(&editor);

    uint64_t newest = 0;
    g_auto(IdptSavedView) view = {0};
    if (g_file_test("a.idpt", G_FILE_TEST_EXISTS)) {
      g_assert_true(idpt_saved_view_load("a.idpt", &view, NULL));
      newest = g_ascii_strtoull(text_of(view.lesson), NULL, 10);
    }
    g_autoptr(GPtrArray) found = idpt_document_recover_all();
    g_auto(GStrv) on_disk = idpt_draft_list();
    g_assert_cmpuint(found->len, ==, g_strv_length(on_disk));
    for (unsigned k = 0; k < found->len; k++) {
      newest = MAX(newest,
                   g_ascii_strtoull(text_of(idpt_document_get_lesson(found->pdata[k])), NULL, 10));
      discard(found->pdata[k]);
    }
    g_assert_cmpuint(newest, >=, editor.safe);
  }
}

int main(int argc, char **argv)
{
  if (argc == 3 && g_str_equal(argv[1], "--edit"))
    return keep_editing(argv[2]);
  program = g_canonicalize_filename(argv[0], NULL);
  g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  add_scratch_test("/document/saves-in-order", test_saves_in_order);
  add_scratch_test("/document/first-save-is-synced", test_first_save_is_synced);
  add_scratch_test("/document/changed-outside", test_changed_outside);
  add_scratch_test("/document/too-large-to-save", test_too_large_to_save);
  add_scratch_test("/document/unreadable-draft-stays", test_unreadable_draft_stays);
  add_scratch_test("/document/two-programs", test_two_programs);
  add_scratch_test("/document/killed-at-any-moment", test_killed_at_any_moment);
  return g_test_run();
}
