#include "render/typed-text.h"

#include <glib/gi18n.h>
#include <stdbool.h>

/* Unicode keeps these for a program's own use, and Cairo refuses a text that has one. */
static bool is_noncharacter(gunichar c)
{
  return (c & 0xfffe) == 0xfffe || (c >= 0xfdd0 && c <= 0xfdef);
}

/* XML has no way to write most control characters. */
char *idpt_typed_text_clean(const char *typed)
{
  GString *text = g_string_new(NULL);
  for (const char *at = typed; *at != '\0'; at = g_utf8_next_char(at)) {
    const gunichar c = g_utf8_get_char(at);
    const bool unfit = (g_unichar_iscntrl(c) && c != '\n') || is_noncharacter(c);
    g_string_append_unichar(text, unfit ? ' ' : c);
  }
  return g_string_free(text, FALSE);
}

char *idpt_typed_text_to_markup(const char *typed)
{
  g_autofree char *text = idpt_typed_text_clean(typed);
  /* A hyphen where a long word is broken would be a character that nobody typed. */
  return g_markup_printf_escaped("<span insert_hyphens='false'>%s</span>", text);
}

/* Matches a whole exponent: the "^2" of a^2, and likewise ^(-2) and ^{2}. It leaves alone a power
 * of a power, and the start of an exponent such as 2.5 or 1/2. */
#define POWER                                                                                      \
  "\\^[\\pL\\d]++(?:\\^[\\pL\\d]++)+(*SKIP)(*FAIL)|"                                               \
  "(?<=[\\pL\\d)\\]])\\^(?|(-?[0-9]++)(?![.,/][0-9])|\\((-?[0-9]+)\\)|\\{(-?[0-9]+)\\})(?!\\^)"
/* Matches "sqrt" or √ before a bracket. It takes in the brackets only if they hold one number or
 * letter, and nothing follows that would then seem to be under the root. */
#define ROOT "(?:(?<!\\pL)sqrt|√)(?:\\(([0-9]+|\\pL)\\)(?![\\pL\\d(^])|(?=\\())"
/* Matches a half, a third or a quarter beside a sign such as = or ×. Alone, 1/2 may be a date or a
 * page, and 3/4 a class. */
#define FRACTION                                                                                   \
  "(?|(?:(?<=[=+×·≤≥])|(?<=[=+×·≤≥] ))(1/[234]|2/3|3/4)(?![\\pL\\d/^(]|[.,][0-9])"     \
  "|(?<![\\pL\\d/^.,√])(1/[234]|2/3|3/4)(?= ?[=×·]))"

static gboolean write_power(const GMatchInfo *match, GString *text, G_GNUC_UNUSED void *data)
{
  static const gunichar digits[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  g_autofree char *exponent = g_match_info_fetch(match, 1);
  for (const char *at = exponent; *at != '\0'; at++)
    g_string_append_unichar(text, *at == '-' ? U'⁻' : digits[*at - '0']);
  return FALSE;
}

static gboolean write_root(const GMatchInfo *match, GString *text, G_GNUC_UNUSED void *data)
{
  g_autofree char *radicand = g_match_info_fetch(match, 1);
  g_string_append_printf(text, "√%s", radicand != NULL ? radicand : "");
  return FALSE;
}

static gboolean write_fraction(const GMatchInfo *match, GString *text, G_GNUC_UNUSED void *data)
{
  static const char *const fractions[][2] = {
      {"1/2", "½"}, {"1/3", "⅓"}, {"2/3", "⅔"}, {"1/4", "¼"}, {"3/4", "¾"}};
  g_autofree char *typed = g_match_info_fetch(match, 1);
  for (size_t i = 0; i < G_N_ELEMENTS(fractions); i++)
    if (g_str_equal(typed, fractions[i][0]))
      g_string_append(text, fractions[i][1]);
  return FALSE;
}

static char *replace(const char *text, const char *pattern, GRegexEvalCallback write)
{
  g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
  return g_regex_replace_eval(regex, text, -1, 0, 0, write, NULL, NULL);
}

char *idpt_typed_text_set_maths(const char *typed)
{
  g_autofree char *fractions = replace(typed, FRACTION, write_fraction);
  g_autofree char *roots = replace(fractions, ROOT, write_root);
  return replace(roots, POWER, write_power);
}

enum {
  LONGEST_WORD = 80,        /* in characters, as are the next two */
  LONGEST_PARAGRAPH = 1000, /* it is broken at the next space */
  LONGEST_LABEL = 25000,
  MOST_LABEL_LINES = 400,
};

char *idpt_typed_text_for_label(const char *typed)
{
  GString *text = g_string_new(NULL);
  unsigned word = 0, paragraph = 0, lines = 0;
  const char *at = typed;
  for (unsigned n = 0; *at != '\0' && n < LONGEST_LABEL && lines < MOST_LABEL_LINES; n++) {
    const gunichar c = g_utf8_get_char(at);
    const bool breaks = c == '\n' || (c == ' ' && paragraph >= LONGEST_PARAGRAPH);
    /* Scripts without spaces wrap anywhere by themselves, so they count only as paragraphs. */
    if (!breaks && c != ' ' && (word >= LONGEST_WORD || paragraph >= 2 * LONGEST_PARAGRAPH)) {
      g_string_append_c(text, '\n');
      word = paragraph = 0;
      lines++;
    }
    g_string_append_unichar(text, breaks ? '\n' : c);
    word = breaks || c == ' ' || c >= 0x80 ? 0 : word + 1;
    paragraph = breaks ? 0 : paragraph + 1;
    lines += breaks;
    at = g_utf8_next_char(at);
  }
  if (*at != '\0')
    g_string_append_printf(text, "\n%s", _("… The rest is too long to show here."));
  return g_string_free(text, FALSE);
}
