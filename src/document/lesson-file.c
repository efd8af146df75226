#include "document/lesson-file.h"

#include "base/error.h"
#include "base/output.h"
#include "scene/saved-view.h"

#include <glib/gi18n.h>

char *idpt_file_get_path(GFile *file, GError **error)
{
  char *path = g_file_get_path(file);
  if (path == NULL)
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                        _("That place is not a file or folder on this computer"));
  return path;
}

char *idpt_file_get_name(GFile *file)
{
  g_autofree char *name = g_file_get_basename(file);
  return g_filename_display_name(name != NULL ? name : "");
}

static bool is_regular(GFile *file)
{
  return g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_REGULAR;
}

/* A time of modification would not do: copying can keep it, and some disks round it to 2 s. No
 * lesson's file is larger than the limit, so one byte more is enough to tell. */
bool idpt_file_has_digest(GFile *file, const char *digest)
{
  g_autoptr(GFileInputStream) stream = is_regular(file) ? g_file_read(file, NULL, NULL) : NULL;
  g_autofree guchar *bytes = g_malloc(IDPT_MAX_FILE_SIZE + 1);
  size_t size;
  if (stream == NULL || !g_input_stream_read_all(G_INPUT_STREAM(stream), bytes,
                                                 IDPT_MAX_FILE_SIZE + 1, &size, NULL, NULL))
    return false;
  g_autofree char *found = g_compute_checksum_for_data(G_CHECKSUM_SHA256, bytes, size);
  return g_str_equal(found, digest);
}

char *idpt_lesson_write(const IdptLesson *lesson, GFile *file, const char *expected, GError **error)
{
  g_autofree char *text = idpt_lesson_to_text(lesson), *path = idpt_file_get_path(file, error);
  if (path == NULL || !idpt_saved_view_check_size(text, error))
    return NULL;
  g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
  g_autoptr(IdptOutput) output = idpt_output_open(path, NULL, error);
  if (output == NULL || !idpt_output_write(output, text, strlen(text), error) ||
      !idpt_output_sync(output, error))
    return NULL;

  /* This comes last, to leave another program the least time to write unnoticed. */
  if (expected != NULL && is_regular(file) && !idpt_file_has_digest(file, expected) &&
      !idpt_file_has_digest(file, digest)) {
    g_autofree char *name = idpt_file_get_name(file);
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_FILE_CHANGED, _("“%s” has changed on the disk"),
                name);
    return NULL;
  }
  return idpt_output_finish(output, error) ? g_steal_pointer(&digest) : NULL;
}
