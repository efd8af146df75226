/* Formulas are typeset one token at a time: a number, a word, an exponent, a subscript or a sign.
 * Each put_ function takes a token from the start of its text, and returns what follows. */
#include "explain/notation.h"

#include "explain/big-integer.h"

#include <glib/gi18n.h>
#include <langinfo.h>

enum {
  LONG_NUMBER = 40, /* digits, past which LaTeX may break a number */
  MOST_WORDS = 40,  /* of a formula on the screen; a longer product or list loses its middle */
  KEPT_WORDS = 24,
  SHORT_FORMULA = 20, /* bytes: one this short stays on one line of a sentence */
};

typedef struct {
  GString *text;
  IdptNotation notation;
  const IdptLetterColours *colours;
  IdptDigits digits;
} Output;

#define DIGITS "0123456789"

static size_t count_letters(const char *text)
{
  return strspn(text, G_CSET_a_2_z G_CSET_A_2_Z);
}

static bool is_for_screen(IdptNotation notation)
{
  return notation == IDPT_NOTATION_BRIEF || notation == IDPT_NOTATION_MARKUP;
}

static bool is_markup(IdptNotation notation)
{
  return notation == IDPT_NOTATION_MARKUP || notation == IDPT_NOTATION_PRINT;
}

/* Whether what has been written ends in a sign that binds more tightly than a product. */
static bool awaits_operand(const Output *output)
{
  const char *text = output->text->str;
  return g_str_has_suffix(text, "/") || g_str_has_suffix(text, "/ ") || g_str_has_suffix(text, "√");
}

static void put_abridged(const Output *output, const char *digits, bool is_base)
{
  IDPT_BIG(value);
  mpz_set_str(value, digits, 10);
  g_autofree char *number = idpt_big_abridge(value, output->digits);
  g_autofree char *text =
      is_base || awaits_operand(output) ? idpt_number_bracket(number) : g_strdup(number);
  /* A line may otherwise break after the ellipsis. */
  const bool unbroken = is_markup(output->notation) && idpt_number_is_shortened(text);
  g_string_append_printf(output->text, unbroken ? "<span allow_breaks=\"false\">%s</span>" : "%s",
                         text);
}

static const char *put_number(const Output *output, const char *text)
{
  const size_t length = strspn(text, DIGITS);
  g_autofree char *digits = g_strndup(text, length);
  text += length;
  if (is_for_screen(output->notation))
    put_abridged(output, digits, *text == '^');
  else if (output->notation == IDPT_NOTATION_LATEX && length > LONG_NUMBER)
    g_string_append_printf(output->text, "%s %s\\relax ", IDPT_LATEX_DIGITS, digits);
  else
    g_string_append(output->text, digits);
  if (*text != '.')
    return text;

  const size_t decimals = strspn(++text, DIGITS);
  g_string_append(output->text, is_for_screen(output->notation) ? nl_langinfo(RADIXCHAR) : ".");
  g_string_append_len(output->text, text, (gssize)decimals);
  return text + decimals;
}

static const char *colour_of(const IdptLetterColours *colours, char letter)
{
  if (colours == NULL)
    return NULL;
  return letter == 'd'   ? colours->d
         : letter == 'm' ? colours->m
         : letter == 'n' ? colours->n
                         : NULL;
}

static const char *put_word(const Output *output, const char *text)
{
  const int length = (int)count_letters(text);
  const bool is_variable = length == 1 && g_ascii_islower(*text);
  const char *colour = colour_of(output->colours, *text);
  if (output->notation == IDPT_NOTATION_LATEX && length > 1)
    g_string_append_printf(output->text, "\\%.*s", length, text);
  else if (g_str_has_prefix(text, "gcd("))
    g_string_append(output->text, _("gcd"));
  else if (!is_markup(output->notation) || !is_variable)
    g_string_append_len(output->text, text, length);
  else if (colour != NULL)
    g_string_append_printf(output->text, "<span color=\"%s\"><i>%c</i></span>", colour, *text);
  else
    g_string_append_printf(output->text, "<i>%c</i>", *text);
  return text + length;
}

static const char *put_exponent(const Output *output, const char *text)
{
  const int length = (int)strspn(text, "-" DIGITS);
  g_autofree char *raised = idpt_number_raise(g_ascii_strtoll(text, NULL, 10));
  if (output->notation == IDPT_NOTATION_LATEX)
    g_string_append_printf(output->text, "^{%.*s}", length, text);
  else
    g_string_append(output->text, raised);
  return text + length;
}

static const char *put_subscript(const Output *output, const char *text)
{
  const int length = (int)count_letters(text);
  if (output->notation == IDPT_NOTATION_LATEX)
    g_string_append_printf(output->text, "_{\\mathrm{%.*s}}", length, text);
  else if (is_markup(output->notation))
    g_string_append_printf(output->text, "<sub>%.*s</sub>", length, text);
  else
    g_string_append_printf(output->text, "_%.*s", length, text);
  return text + length;
}

static const char *put_sign(const Output *output, const char *text)
{
  static const struct {
    const char *sign, *latex, *markup;
  } signs[] = {
      {"×", "\\times", NULL},  {"·", "\\cdot ", NULL},  {"−", "-", NULL},
      {"≈", "\\approx", NULL}, {"≥", "\\ge", NULL},     {"°", "{}^{\\circ}", NULL},
      {"∠", "\\angle ", NULL}, {"⌈", "\\lceil ", NULL}, {"⌉", "\\rceil ", NULL},
      {"<", NULL, "&lt;"},     {">", NULL, "&gt;"},     {"&", "\\&", "&amp;"},
  };
  const char *next = g_utf8_next_char(text), *other = NULL;
  for (size_t i = 0; i < G_N_ELEMENTS(signs); i++)
    if (strncmp(text, signs[i].sign, strlen(signs[i].sign)) == 0)
      other = output->notation == IDPT_NOTATION_LATEX ? signs[i].latex
              : is_markup(output->notation)           ? signs[i].markup
                                                      : NULL;
  if (other != NULL)
    g_string_append(output->text, other);
  else
    g_string_append_len(output->text, text, next - text);
  return next;
}

static const char *put_until(const Output *output, const char *text, char stop)
{
  while (*text != '\0' && *text != stop) {
    if (g_ascii_isdigit(*text)) {
      text = put_number(output, text);
    } else if (g_ascii_isalpha(*text)) {
      text = put_word(output, text);
    } else if (*text == '^') {
      text = put_exponent(output, text + 1);
    } else if (*text == '_') {
      text = put_subscript(output, text + 1);
    } else if (output->notation == IDPT_NOTATION_LATEX && strncmp(text, "√(", strlen("√(")) == 0) {
      g_string_append(output->text, "\\sqrt{");
      text = put_until(output, text + strlen("√("), ')');
      g_string_append_c(output->text, '}');
    } else {
      text = put_sign(output, text);
    }
  }
  return *text == '\0' ? text : text + 1;
}

static char *leave_out_middle(const char *formula)
{
  g_auto(GStrv) words = g_strsplit(formula, " ", -1);
  const unsigned n_words = g_strv_length(words);
  if (n_words <= MOST_WORDS)
    return g_strdup(formula);
  GString *brief = g_string_new(NULL);
  for (unsigned i = 0; i < KEPT_WORDS; i++)
    g_string_append_printf(brief, "%s ", words[i]);
  g_string_append_printf(brief, "… %s %s", words[n_words - 2], words[n_words - 1]);
  return g_string_free(brief, FALSE);
}

char *idpt_typeset_formula(const char *formula, IdptNotation notation,
                           const IdptLetterColours *colours)
{
  /* In a list, a comma between groups of digits would read as one between numbers. */
  const bool is_list = strchr(formula, ',') != NULL;
  const Output output = {g_string_new(NULL), notation, colours,
                         is_list ? IDPT_DIGITS_PLAIN : IDPT_DIGITS_GROUPED};
  g_autofree char *brief = is_for_screen(notation) ? leave_out_middle(formula) : NULL;
  put_until(&output, brief != NULL ? brief : formula, '\0');
  return g_string_free(output.text, FALSE);
}

static void append_words(GString *out, const char *words, IdptNotation notation)
{
  if (is_markup(notation)) {
    g_autofree char *escaped = g_markup_escape_text(words, -1);
    g_string_append(out, escaped);
    return;
  }
  for (const char *c = words; *c != '\0'; c++) {
    if (notation == IDPT_NOTATION_LATEX && strchr("#%&_{}", *c) != NULL)
      g_string_append_c(out, '\\');
    g_string_append_c(out, *c);
  }
}

char *idpt_typeset_prose(const char *prose, IdptNotation notation, const IdptLetterColours *colours)
{
  GString *out = g_string_new(NULL);
  g_auto(GStrv) pieces = g_strsplit(prose, "$", -1);
  for (size_t i = 0; pieces[i] != NULL; i++) {
    if (i % 2 == 0) {
      append_words(out, pieces[i], notation);
      continue;
    }
    g_autofree char *formula = idpt_typeset_formula(pieces[i], notation, colours);
    const bool unbroken = is_markup(notation) && strlen(pieces[i]) <= SHORT_FORMULA;
    g_string_append_printf(out,
                           notation == IDPT_NOTATION_LATEX ? "$%s$"
                           : unbroken ? "<span allow_breaks=\"false\">%s</span>"
                                      : "%s",
                           formula);
  }
  return g_string_free(out, FALSE);
}

char *idpt_typeset_unbroken(const char *text)
{
  g_autofree char *escaped = g_markup_escape_text(text, -1);
  g_autoptr(GRegex) shortened = g_regex_new("[0-9][0-9.,…]*×10[⁰¹²³⁴⁵⁶⁷⁸⁹]+", 0, 0, NULL);
  return g_regex_replace(shortened, escaped, -1, 0, "<span allow_breaks=\"false\">\\0</span>", 0,
                         NULL);
}
