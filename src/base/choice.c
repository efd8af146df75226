/* Looks names up in short lists. */
#include "base/choice.h"

#include "base/error.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>

bool idpt_choice_parse(const char *text, const char *const *names, unsigned *index, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  for (unsigned i = 0; names[i] != NULL; i++) {
    if (*names[i] != '\0' && g_ascii_strcasecmp(tidy, names[i]) == 0) {
      *index = i;
      return true;
    }
  }
  g_autofree char *excerpt = idpt_error_quote(text);
  g_autofree char *all = idpt_choice_format_set(names, UINT_MAX);
  /* Translators: what the user wrote, then a list such as "png, svg, pdf". */
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT, _("“%s” is not one of: %s"), excerpt, all);
  return false;
}

bool idpt_choice_parse_set(const char *text, const char *const *names, unsigned *set,
                           GError **error)
{
  g_auto(GStrv) parts = g_strsplit(*text != '\0' ? text : " ", ",", -1);
  unsigned found = 0;
  for (char **part = parts; *part != NULL; part++) {
    unsigned index;
    if (!idpt_choice_parse(*part, names, &index, error))
      return false;
    found |= 1U << index;
  }
  *set = found;
  return true;
}

char *idpt_choice_format_set(const char *const *names, unsigned set)
{
  GString *text = g_string_new(NULL);
  for (unsigned i = 0; names[i] != NULL; i++)
    if (set >> i & 1 && *names[i] != '\0')
      g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", names[i]);
  return g_string_free(text, FALSE);
}

void idpt_choice_from_extension(const char *path, const char *const *names, unsigned *index)
{
  const char *dot = path != NULL ? strrchr(path, '.') : NULL;
  if (dot != NULL)
    idpt_choice_parse(dot + 1, names, index, NULL);
}
