#include "base/setup.h"

#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

char *idpt_build_path(const char *relative)
{
  /* Every program is built two folders down, such as src/app or tests/app. */
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  if (program == NULL)
    return NULL;
  g_autofree char *root = g_canonicalize_filename("../../..", program);
  g_autofree char *marker = g_build_filename(root, "build.ninja", NULL);
  return g_file_test(marker, G_FILE_TEST_EXISTS) ? g_build_filename(root, relative, NULL) : NULL;
}

void idpt_locale_init(void)
{
  g_autofree char *uninstalled = idpt_build_path("po");
  (void)setlocale(LC_ALL, "");
  bindtextdomain(GETTEXT_PACKAGE, uninstalled != NULL ? uninstalled : IDPT_LOCALE_DIR);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  textdomain(GETTEXT_PACKAGE);
}
