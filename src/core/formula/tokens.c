#include "core/formula/tokens.h"

#include "base/error.h"
#include "base/number-parse.h"

typedef struct {
  const char *text;
  IdptTokenKind kind;
  IdptOp op;
} Spelling;

/* clang-format off */
#define OP(text, name) {text, IDPT_TOKEN_OP, IDPT_OP_##name}
#define MARK(text, name) {text, IDPT_TOKEN_##name, 0}

/* A sign stands before any shorter one that it starts with. */
static const Spelling signs[] = {
    OP("**", POWER), OP("^", POWER), OP("+", ADD), OP("-", SUBTRACT), OP("*", MULTIPLY),
    OP("/", DIVIDE), OP("÷", DIVIDE), OP("⁄", DIVIDE), OP("∕", DIVIDE), OP("%", MOD),
    OP("<=", AT_MOST), OP("=<", AT_MOST), OP("≤", AT_MOST), OP("⩽", AT_MOST), OP("≦", AT_MOST),
    OP(">=", AT_LEAST), OP("≥", AT_LEAST), OP("⩾", AT_LEAST), OP("≧", AT_LEAST),
    OP("!=", UNEQUAL), OP("<>", UNEQUAL), OP("≠", UNEQUAL), OP("≢", UNEQUAL),
    OP("==", EQUAL), OP("=", EQUAL), OP("≡", EQUAL), OP("<", LESS), OP(">", GREATER),
    OP("&&", AND), OP("&", AND), OP("∧", AND), OP("||", OR), OP("∨", OR), OP("!", NOT),
    OP("¬", NOT), OP("|", DIVIDES), OP("∣", DIVIDES), MARK("∤", DOES_NOT_DIVIDE),
    MARK("(", OPEN), MARK("[", OPEN), MARK(")", CLOSE), MARK("]", CLOSE), MARK(",", COMMA),
    MARK("°", DEGREES), MARK("º", DEGREES), MARK("˚", DEGREES),
};

static const Spelling words[] = {
    OP("mod", MOD), OP("abs", ABS), OP("divides", DIVIDES), OP("prime", PRIME),
    OP("square", SQUARE), OP("odd", ODD), OP("even", EVEN), OP("not", NOT), OP("and", AND),
    OP("or", OR), MARK("is", IS),
};
/* clang-format on */

typedef struct {
  const char *text;
  gunichar *characters; /* one for each of the text, with variants made ASCII; then 0 */
  unsigned at;
  int open_brackets;
  GArray *tokens;
  IdptTextRange *mistake;
} Reader;

char *idpt_text_range_quote(const char *text, IdptTextRange range)
{
  g_autofree char *part = g_utf8_substring(text, range.start, range.end);
  return idpt_error_quote(part);
}

static bool is_digit(gunichar character)
{
  return character >= '0' && character <= '9';
}

static bool is_letter(gunichar character)
{
  return g_unichar_isalpha(character) && character != U'º';
}

static bool is_raised(gunichar character)
{
  return idpt_number_superscript_value(character) >= 0;
}

/* Appends a token that reaches from `start` to where the reader is. */
static void add(Reader *reader, unsigned start, IdptToken token)
{
  token.place = (IdptTextRange){start, reader->at};
  reader->open_brackets += (token.kind == IDPT_TOKEN_OPEN) - (token.kind == IDPT_TOKEN_CLOSE);
  g_array_append_val(reader->tokens, token);
}

static void add_op(Reader *reader, unsigned start, IdptOp op)
{
  add(reader, start, (IdptToken){.kind = IDPT_TOKEN_OP, .op = op});
}

static void add_number(Reader *reader, unsigned start, const GString *digits)
{
  const char *first = digits->str;
  while (first[0] == '0' && g_ascii_isdigit(first[1]))
    first++;
  add(reader, start,
      (IdptToken){.kind = IDPT_TOKEN_OP, .op = IDPT_OP_NUMBER, .digits = g_strdup(first)});
}

/* Marks what was read since `start` as the mistake, and returns it for the message. */
static char *blame(const Reader *reader, unsigned start)
{
  *reader->mistake = (IdptTextRange){start, reader->at};
  return idpt_text_range_quote(reader->text, *reader->mistake);
}

static size_t take_digits(Reader *reader, GString *digits)
{
  const unsigned start = reader->at;
  while (is_digit(reader->characters[reader->at]))
    g_string_append_c(digits, (char)reader->characters[reader->at++]);
  return reader->at - start;
}

/* Whether a separator and three digits follow. Within brackets a comma parts gcd's operands. */
static bool group_follows(const Reader *reader)
{
  const gunichar *next = reader->characters + reader->at;
  return (next[0] == ' ' || next[0] == '\'' || next[0] == '_' ||
          (next[0] == ',' && reader->open_brackets == 0)) &&
         is_digit(next[1]) && is_digit(next[2]) && is_digit(next[3]) && !is_digit(next[4]);
}

static bool read_number(Reader *reader, GError **error)
{
  const gunichar *characters = reader->characters;
  const unsigned start = reader->at;
  g_autoptr(GString) digits = g_string_new(characters[start] == '.' ? "0" : NULL);
  const bool may_group = take_digits(reader, digits) <= 3 && digits->str[0] != '0';
  while (may_group && group_follows(reader)) {
    reader->at++;
    take_digits(reader, digits);
  }
  if (characters[reader->at] == '.' && is_digit(characters[reader->at + 1])) {
    reader->at++;
    g_string_append_c(digits, '.');
    /* In much of Europe 1.500 is fifteen hundred, and nobody needs its zeros for 1.5. */
    if (take_digits(reader, digits) == 3 && may_group && digits->str[digits->len - 1] == '0') {
      g_autofree char *number = blame(reader, start);
      return idpt_refuse(
          error, _("“%s” could be a decimal or thousands. Leave out the last zeros, or the point"),
          number);
    }
  }
  const gunichar *next = characters + reader->at;
  if (next[0] == 'e' || next[0] == 'E') {
    const bool has_sign = next[1] == '-' || next[1] == '+';
    if (is_digit(next[1 + has_sign])) {
      g_string_append(digits, next[1] == '-' ? "e-" : "e");
      reader->at += 1U + has_sign;
      take_digits(reader, digits);
    }
  }
  add_number(reader, start, digits);
  return true;
}

static void read_raised_number(Reader *reader)
{
  const unsigned start = reader->at;
  const bool negative = reader->characters[start] == U'⁻';
  g_autoptr(GString) digits = g_string_new(NULL);
  for (reader->at += negative; is_raised(reader->characters[reader->at]); reader->at++)
    g_string_append_c(digits,
                      (char)('0' + idpt_number_superscript_value(reader->characters[reader->at])));
  add_op(reader, start, IDPT_OP_POWER);
  if (negative)
    add_op(reader, start, IDPT_OP_SUBTRACT);
  add_number(reader, start, digits);
}

static bool find_quantity(const char *name, size_t length, IdptToken *token)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    const char *known = idpt_quantity_name(quantity);
    if (strlen(known) == length && strncmp(known, name, length) == 0) {
      *token = (IdptToken){.kind = IDPT_TOKEN_OP, .op = IDPT_OP_QUANTITY, .quantity = quantity};
      return true;
    }
  }
  return false;
}

static bool refuse_name(const Reader *reader, unsigned start, GError **error)
{
  g_autofree char *name = blame(reader, start);
  g_autoptr(GString) names = g_string_new(NULL);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    g_string_append_printf(names, "%s%s", quantity > 0 ? ", " : "", idpt_quantity_name(quantity));
  /* Translators: the second %s is a list such as "a, b, c, perimeter". */
  return idpt_refuse(error, _("“%s” is not known. The quantities are %s"), name, names->str);
}

static bool read_word(Reader *reader, GError **error)
{
  const unsigned start = reader->at;
  g_autoptr(GString) word = g_string_new(NULL);
  while (is_letter(reader->characters[reader->at]))
    g_string_append_unichar(word, g_unichar_tolower(reader->characters[reader->at++]));

  for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
    if (strcmp(word->str, words[i].text) == 0) {
      add(reader, start, (IdptToken){.kind = words[i].kind, .op = words[i].op});
      return true;
    }
  IdptToken token;
  if (find_quantity(word->str, word->len, &token)) {
    add(reader, start, token);
    return true;
  }
  /* Any other word has to be a product of single letters, as abc is. */
  for (unsigned i = 0; i < word->len; i++)
    if (!find_quantity(word->str + i, 1, &token))
      return refuse_name(reader, start, error);
  for (unsigned i = 0; i < word->len; i++) {
    find_quantity(word->str + i, 1, &token);
    reader->at = start + i + 1;
    add(reader, start + i, token);
  }
  return true;
}

static bool take_sign(Reader *reader, const char *sign)
{
  unsigned at = reader->at;
  for (; *sign != '\0'; sign = g_utf8_next_char(sign))
    if (reader->characters[at++] != g_utf8_get_char(sign))
      return false;
  reader->at = at;
  return true;
}

static bool read_sign(Reader *reader, GError **error)
{
  const unsigned start = reader->at;
  for (size_t i = 0; i < G_N_ELEMENTS(signs); i++)
    if (take_sign(reader, signs[i].text)) {
      add(reader, start, (IdptToken){.kind = signs[i].kind, .op = signs[i].op});
      return true;
    }
  reader->at++;
  g_autofree char *sign = blame(reader, start);
  return idpt_refuse(error, _("“%s” has no meaning in a formula"), sign);
}

static bool read_token(Reader *reader, GError **error)
{
  const gunichar *next = reader->characters + reader->at;
  if (is_digit(next[0]) || (next[0] == '.' && is_digit(next[1])))
    return read_number(reader, error);
  if (is_letter(next[0]))
    return read_word(reader, error);
  if (is_raised(next[next[0] == U'⁻']))
    read_raised_number(reader);
  else if (g_unichar_isspace(next[0]) || g_unichar_type(next[0]) == G_UNICODE_FORMAT)
    reader->at++;
  else
    return read_sign(reader, error);
  return true;
}

static void clear_token(void *token)
{
  g_free(((IdptToken *)token)->digits);
}

GArray *idpt_tokens_read(const char *text, IdptTextRange *mistake, GError **error)
{
  g_autofree gunichar *characters = g_utf8_to_ucs4_fast(text, -1, NULL);
  for (gunichar *character = characters; *character != 0; character++)
    *character = idpt_number_to_ascii(*character);
  g_autoptr(GArray) tokens = g_array_new(FALSE, FALSE, sizeof(IdptToken));
  g_array_set_clear_func(tokens, clear_token);
  Reader reader = {.text = text, .characters = characters, .tokens = tokens, .mistake = mistake};
  while (characters[reader.at] != 0)
    if (!read_token(&reader, error))
      return NULL;
  add(&reader, reader.at, (IdptToken){.kind = IDPT_TOKEN_END});
  return g_steal_pointer(&tokens);
}
