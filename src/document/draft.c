/* A draft is NAME.idpt, and its lock is on NAME.lock. The lock cannot be on the draft itself, which
 * each writing replaces by another file. */
#include "document/draft.h"

#include "base/output.h"
#include "scene/saved-view.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

/* The first line is this, a digest, a space and a URI. To an .idpt reader it is a comment. */
#define HEADING "# draft of "
#define NO_FILE "no file"

struct IdptDraft {
  char *path, *lock_path;
  int lock;
};

IdptLessonVersion idpt_lesson_version_copy(const IdptLessonVersion *version)
{
  return (IdptLessonVersion){idpt_lesson_ref(version->lesson),
                             version->file != NULL ? g_object_ref(version->file) : NULL,
                             g_strdup(version->digest)};
}

void idpt_lesson_version_clear(IdptLessonVersion *version)
{
  g_clear_pointer(&version->lesson, idpt_lesson_unref);
  g_clear_object(&version->file);
  g_clear_pointer(&version->digest, g_free);
}

char *idpt_draft_get_folder(void)
{
  return g_build_filename(g_get_user_data_dir(), GETTEXT_PACKAGE, "drafts", NULL);
}

void idpt_draft_free(IdptDraft *draft)
{
  if (draft->lock >= 0)
    close(draft->lock);
  g_free(draft->path);
  g_free(draft->lock_path);
  g_free(draft);
}

/* On a file system that has no locks every draft counts as left behind: it is better to offer a
 * lesson twice than never. */
static IdptDraft *lock(const char *name, GError **error)
{
  g_autofree char *folder = idpt_draft_get_folder();
  g_autoptr(IdptDraft) draft = g_new(IdptDraft, 1);
  *draft = (IdptDraft){g_strdup_printf("%s/%s.idpt", folder, name),
                       g_strdup_printf("%s/%s.lock", folder, name), -1};
  if (g_mkdir_with_parents(folder, 0700) == 0)
    draft->lock = open(draft->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (draft->lock >= 0 && (flock(draft->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK))
    return g_steal_pointer(&draft);

  const int cause = errno;
  g_autofree char *shown = g_filename_display_name(folder);
  g_set_error(error, G_IO_ERROR, (int)g_io_error_from_errno(cause), _("Cannot write “%s”: %s"),
              shown, g_strerror(cause));
  return NULL;
}

IdptDraft *idpt_draft_new(GError **error)
{
  g_autofree char *name = g_uuid_string_random();
  return lock(name, error);
}

bool idpt_draft_write(IdptDraft *draft, const IdptLessonVersion *version, GError **error)
{
  g_autofree char *uri = version->file != NULL ? g_file_get_uri(version->file) : NULL;
  g_autofree char *lesson = idpt_lesson_to_text(version->lesson);
  g_autofree char *text = uri != NULL
                              ? g_strconcat(HEADING, version->digest, " ", uri, "\n", lesson, NULL)
                              : g_strconcat(HEADING NO_FILE "\n", lesson, NULL);
  return idpt_output_save_text(draft->path, text, NULL, error);
}

void idpt_draft_delete(IdptDraft *draft)
{
  g_unlink(draft->path);
  g_unlink(draft->lock_path);
  idpt_draft_free(draft);
}

static int newest_first(const void *one, const void *other)
{
  g_autoptr(GDateTime) first = g_file_info_get_modification_date_time(*(GFileInfo *const *)one);
  g_autoptr(GDateTime) second = g_file_info_get_modification_date_time(*(GFileInfo *const *)other);
  return g_date_time_compare(second, first);
}

GStrv idpt_draft_list(void)
{
  g_autofree char *path = idpt_draft_get_folder();
  g_autoptr(GFile) folder = g_file_new_for_path(path);
  g_autoptr(GFileEnumerator) files = g_file_enumerate_children(
      folder, "standard::name,time::*", G_FILE_QUERY_INFO_NOFOLLOW_SYMLINKS, NULL, NULL);
  g_autoptr(GPtrArray) drafts = g_ptr_array_new_with_free_func(g_object_unref);
  GFileInfo *info = NULL;
  while (files != NULL && g_file_enumerator_iterate(files, &info, NULL, NULL, NULL) && info != NULL)
    if (g_str_has_suffix(g_file_info_get_name(info), ".idpt") &&
        g_file_info_has_attribute(info, G_FILE_ATTRIBUTE_TIME_MODIFIED))
      g_ptr_array_add(drafts, g_object_ref(info));
  g_ptr_array_sort(drafts, newest_first);

  GStrv names = g_new0(char *, drafts->len + 1);
  for (unsigned i = 0; i < drafts->len; i++) {
    const char *name = g_file_info_get_name(drafts->pdata[i]);
    names[i] = g_strndup(name, strlen(name) - strlen(".idpt"));
  }
  return names;
}

static bool parse(char *text, IdptLessonVersion *version)
{
  char *lesson = strchr(text, '\n');
  g_auto(IdptSavedView) view = {0};
  if (lesson == NULL || !g_str_has_prefix(text, HEADING))
    return false;
  *lesson++ = '\0';
  if (!idpt_saved_view_parse(lesson, strlen(lesson), &view, NULL) || view.lesson == NULL)
    return false;

  version->lesson = g_steal_pointer(&view.lesson);
  const char *origin = text + strlen(HEADING), *space = strchr(origin, ' ');
  if (space != NULL && !g_str_equal(origin, NO_FILE)) {
    version->digest = g_strndup(origin, (size_t)(space - origin));
    version->file = g_file_new_for_uri(space + 1);
  }
  return true;
}

IdptDraft *idpt_draft_claim(const char *name, IdptLessonVersion *version)
{
  g_autoptr(IdptDraft) draft = lock(name, NULL);
  g_autofree char *text = NULL;
  g_autoptr(GError) error = NULL;
  if (draft != NULL && g_file_get_contents(draft->path, &text, NULL, &error) &&
      parse(text, version))
    return g_steal_pointer(&draft);
  /* Its program has deleted it since it was listed, and the lock's file has just been made anew. */
  if (draft != NULL && g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_NOENT))
    idpt_draft_delete(g_steal_pointer(&draft));
  return NULL;
}
