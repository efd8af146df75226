#include "export/extension.h"

#include "base/choice.h"
#include "base/error.h"

#include <glib/gi18n.h>

static const char *const formats[] = {
    "csv",  "tsv",  "json", "tex",     "txt",     "png",    "svg", "pdf", "idpt", "xls",
    "xlsx", "xlsm", "ods",  "numbers", "parquet", "sqlite", "db",  "sql", "doc",  "docx",
    "odt",  "rtf",  "epub", "ppt",     "pptx",    "odp",    "odg", "htm", "html", "xml",
    "yaml", "yml",  "toml", "jpg",     "jpeg",    "gif",    "bmp", "tif", "tiff", "webp",
    "avif", "heic", "svgz", "eps",     "ps",      "dvi",    "emf", "wmf", "zip",  "gz",
    "bz2",  "xz",   "zst",  "7z",      "tar",     NULL};

static bool ends_in(const char *path, const char *const *extensions)
{
  unsigned index = UINT_MAX;
  idpt_choice_from_extension(path, extensions, &index);
  return index != UINT_MAX;
}

bool idpt_extension_names_format(const char *path)
{
  return ends_in(path, formats);
}

bool idpt_extension_is_foreign(const char *path, const char *const *extensions)
{
  return ends_in(path, formats) && !ends_in(path, extensions);
}

bool idpt_extension_check(const char *path, const char *const *extensions, GError **error)
{
  if (!idpt_extension_is_foreign(path, extensions))
    return true;
  g_autoptr(GString) list = g_string_new(NULL);
  for (size_t i = 0; extensions[i] != NULL; i++)
    if (i == 0 || !g_str_equal(extensions[i], extensions[i - 1]))
      g_string_append_printf(list, "%s.%s", i > 0 ? ", " : "", extensions[i]);
  g_autofree char *extension = idpt_error_quote(strrchr(path, '.'));
  /* Translators: an extension such as ".xlsx", then a list such as ".csv, .tsv". */
  return idpt_refuse(error, _("This cannot be written as %s, only as %s"), extension, list->str);
}
