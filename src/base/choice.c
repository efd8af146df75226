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
  g_autofree char *all = idpt_choice_format_all(names);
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

static void append_name(GString *text, const char *name)
{
  if (*name != '\0')
    g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", name);
}

char *idpt_choice_format_set(const char *const *names, unsigned set)
{
  GString *text = g_string_new(NULL);
  for (; *names != NULL; names++, set >>= 1)
    if (set & 1)
      append_name(text, *names);
  return g_string_free(text, FALSE);
}

char *idpt_choice_format_all(const char *const *names)
{
  GString *text = g_string_new(NULL);
  for (; *names != NULL; names++)
    append_name(text, *names);
  return g_string_free(text, FALSE);
}

void idpt_choice_from_extension(const char *path, const char *const *names, unsigned *index)
{
  const char *dot = path != NULL ? strrchr(path, '.') : NULL;
  if (dot != NULL)
    idpt_choice_parse(dot + 1, names, index, NULL);
}

enum {
  LONGEST_NAME = 40
};

/* The Damerau–Levenshtein distance: how many characters must be added, dropped, changed or swapped
 * with their neighbour. */
static size_t count_edits(const char *one, const char *other)
{
  const size_t height = strlen(one), width = strlen(other);
  if (MAX(height, width) > LONGEST_NAME)
    return SIZE_MAX;
  size_t edits[LONGEST_NAME + 1][LONGEST_NAME + 1];
  for (size_t i = 0; i <= height; i++)
    for (size_t j = 0; j <= width; j++) {
      edits[i][j] = i + j;
      if (i > 0 && j > 0)
        edits[i][j] = MIN(edits[i - 1][j - 1] + (one[i - 1] != other[j - 1]),
                          MIN(edits[i - 1][j], edits[i][j - 1]) + 1);
      if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
        edits[i][j] = MIN(edits[i][j], edits[i - 2][j - 2] + 1);
    }
  return edits[height][width];
}

static const char *find_nearest(const char *text, const char *const *names)
{
  g_autofree char *lower = g_ascii_strdown(text, -1);
  const char *nearest = NULL;
  size_t fewest = strlen(lower + strspn(lower, "-")) / 3 + 1;
  for (; *names != NULL; names++) {
    const size_t edits = count_edits(lower, *names);
    if (edits < fewest) {
      nearest = *names;
      fewest = edits;
    }
  }
  return g_strcmp0(nearest, text) != 0 ? nearest : NULL;
}

bool idpt_choice_suggest(const char *text, const char *const *names, GError **error)
{
  const char *nearest = find_nearest(text, names);
  if (nearest != NULL && error != NULL) {
    g_autofree char *cause = (*error)->message;
    /* Translators: why a word was refused, then the word that was likely meant. */
    (*error)->message = g_strdup_printf(_("%s. Did you mean “%s”?"), cause, nearest);
  }
  return false;
}
