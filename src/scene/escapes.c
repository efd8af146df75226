#include "scene/escapes.h"

#include <glib.h>

static const char plain[] = "\\\n\r\t ", escaped[] = "\\nrts";

char *idpt_escapes_write(const char *text)
{
  GString *value = g_string_new(NULL);
  for (const char *c = text; *c != '\0'; c++) {
    const char *special = strchr(plain, *c);
    if (special != NULL && (*c != ' ' || c == text || c[1] == '\0'))
      g_string_append_printf(value, "\\%c", escaped[special - plain]);
    else
      g_string_append_c(value, *c);
  }
  return g_string_free(value, FALSE);
}

/* The character that the escape at this place stands for; 0 if there is no escape. */
static char decode(const char *at)
{
  const char *special = at[0] == '\\' && at[1] != '\0' ? strchr(escaped, at[1]) : NULL;
  return *(special != NULL ? &plain[special - escaped] : "");
}

/* The program leaves no backslash alone, and escapes a space only at the ends. */
static bool program_could_write(const char *value)
{
  for (const char *at = strchr(value, '\\'); at != NULL; at = strchr(at + 2, '\\'))
    if (decode(at) == '\0' || (decode(at) == ' ' && at != value && at[2] != '\0'))
      return false;
  return true;
}

/* The commands of school mathematics that start with the letter of an escape. */
static bool starts_latex_command(const char *at)
{
  static const char *const commands[] = {
      "nabla",  "ne",     "neg",    "neq",       "newline", "nmid",  "noindent", "not",
      "notin",  "nu",     "rangle", "rceil",     "rfloor",  "rho",   "right",    "rightarrow",
      "sim",    "sin",    "sqrt",   "square",    "sum",     "tan",   "tau",      "text",
      "textbf", "textit", "tfrac",  "therefore", "theta",   "times", "to",       "triangle"};
  for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
    const size_t length = strlen(commands[i]);
    if (strncmp(at + 1, commands[i], length) == 0 && !g_ascii_isalpha(at[1 + length]))
      return true;
  }
  return false;
}

/* As "H:\" does. */
static bool starts_path(const char *value, const char *at)
{
  return *at >= 'C' && *at <= 'Z' && at[1] == ':' && at[2] == '\\' &&
         (at == value || !g_ascii_isalnum(at[-1]));
}

/* Whether the escape's letter is rather the first of a word, as in "\times". People do type \n for
 * a new line before a word, so that needs more evidence. */
static bool starts_word(const char *at, bool in_path)
{
  return at[1] != '\\' && g_ascii_islower(at[2]) &&
         (at[1] != 'n' || in_path || starts_latex_command(at));
}

char *idpt_escapes_read(const char *value, bool from_program, const char **doubtful)
{
  const bool exact = from_program && program_could_write(value);
  GString *text = g_string_new(NULL);
  /* Beside a backslash that stands for itself, the \n of "\new" and a \\ may do so too. */
  const char *suspect = NULL;
  bool has_bare_backslash = false, in_path = false;
  *doubtful = NULL;
  for (const char *at = value; *at != '\0'; at++) {
    in_path = starts_path(value, at) || (in_path && *at != ' ');
    const char meaning = decode(at);
    const bool is_word = meaning != '\0' && starts_word(at, in_path);
    if (meaning == '\0' || (is_word && !exact)) {
      has_bare_backslash |= *at == '\\';
      g_string_append_c(text, *at);
      continue;
    }
    /* The program also writes a tab or a space before a word, and its own files get no note. */
    if (is_word && *doubtful == NULL && (in_path || starts_latex_command(at)))
      *doubtful = at;
    if (suspect == NULL && (meaning == '\\' || g_ascii_islower(at[2])))
      suspect = at;
    in_path &= meaning != '\n';
    g_string_append_c(text, meaning);
    at++;
  }
  if (has_bare_backslash)
    *doubtful = suspect;
  return g_string_free(text, FALSE);
}
