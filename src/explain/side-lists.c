/* Text is first cut into tokens, with a gap between each two. A hard gap, such as a tab or ", ",
 * always separates two numbers. A lone comma or space is soft: it may also group digits. Cutting at
 * all the hard gaps and any of the soft ones gives a list, if every piece is a number. The name
 * of a side, as in "a=3", is a hard gap that names the number after it. */
#include "explain/side-lists.h"

#include "base/error.h"
#include "base/number-parse.h"
#include "explain/arithmetic-value.h"
#include "explain/big-integer.h"
#include "explain/big-triangle.h"

#include <glib/gi18n.h>

enum {
  /* Three of the longest numbers, grouped, in digits of four bytes, fit well within this. */
  MOST_BYTES = 20 * IDPT_MAX_DIGITS,
  /* Up to these, every choice of gaps is tried; beyond them, all soft gaps of a kind go together.
   */
  MOST_TOKENS_TO_MIX = 24,
  MOST_BYTES_TO_MIX = 200,
};

typedef enum {
  GAP_NONE = 0,
  GAP_COMMA = 1 << 0,
  GAP_SPACE = 1 << 1,
  GAP_HARD = 1 << 2,
} Gap;

typedef struct {
  const char *start;
  size_t length;
  Gap before;
  char name;
} Token;

/* The tokens that open the second and third numbers. */
typedef struct {
  unsigned count, at[IDPT_MOST_SIDES - 1];
} Cuts;

/* "3-4" and "3 - 4" separate two numbers; "-4", "3 -4" and "1e-4" have a sign. */
static bool is_separating_dash(const char *text, const char *dash)
{
  if (dash > text && g_ascii_isdigit(dash[-1]))
    return true;
  return dash - text >= 2 && g_ascii_isdigit(dash[-2]) && dash[-1] == ' ' && dash[1] == ' ';
}

/* The length of an "and"; else 0. */
static size_t measure_conjunction(const char *at)
{
  static const char *const conjunctions[] = {"and ", "en ", "und "};
  for (size_t i = 0; i < G_N_ELEMENTS(conjunctions); i++)
    if (g_ascii_strncasecmp(at, conjunctions[i], strlen(conjunctions[i])) == 0)
      return strlen(conjunctions[i]);
  return 0;
}

/* The length of a side's name with its sign, as in "a = 3", and with the "?" of "c = ?"; else 0. */
static size_t measure_name(const char *at)
{
  if (strchr("abcABC", *at) == NULL)
    return 0;
  const size_t sign = 1 + strspn(at + 1, " ");
  if (at[sign] != '=' && at[sign] != ':')
    return 0;
  const size_t value = sign + 1 + strspn(at + sign + 1, " ");
  /* In "a=b=5" no number follows the a, and yet it is not the side that is asked for. */
  const bool evenly_spaced = sign - 1 == value - sign - 1;
  if (at[sign] == '=' && evenly_spaced && g_ascii_isalpha(at[value]))
    return 0;
  return at[value] == '?' ? value + 1 : sign + 1;
}

/* Turns everything that can only separate numbers into semicolons. Where a name began, `names` gets
 * its letter: in upper case if another name follows at once, as in "a:b:c = 3:4:5". */
static void mark_hard_gaps(char *text, char *names)
{
  for (char *c = text; *c != '\0'; c++) {
    const bool starts_word = c == text || !g_ascii_isalnum(c[-1]);
    const size_t name = starts_word ? measure_name(c) : 0;
    const size_t filler = name > 0 ? name : starts_word ? measure_conjunction(c) : 0;
    if (name > 0 && c[name - 1] != '?') {
      const char *next = c + name + strspn(c + name, " ");
      const bool in_ratio = c[name - 1] == ':' && *next != '\0' && measure_name(next) > 0;
      names[c - text] = (in_ratio ? g_ascii_toupper : g_ascii_tolower)(*c);
    }
    if (filler > 0)
      memset(c, ';', filler);
    else if (strchr("\t\r\n()[]{}<>|/:&\"", *c) != NULL ||
             (*c == '-' && is_separating_dash(text, c)) || (*c == '.' && c[1] == '\0'))
      *c = ';';
  }
}

/* Adds the names in a gap to those that wait for a number. A name with no number after it, as in
 * "a= b=4 c=5", is the side that is asked for, so the next name takes its place. */
static void queue_names(GString *waiting, const char *names, size_t gap)
{
  for (size_t i = 0; i < gap; i++) {
    if (names[i] == '\0')
      continue;
    if (waiting->len > 0 && g_ascii_islower(waiting->str[waiting->len - 1]))
      g_string_truncate(waiting, waiting->len - 1);
    if (waiting->len <= IDPT_MOST_SIDES)
      g_string_append_c(waiting, names[i]);
  }
}

/* The tokens point into the text, which is changed. */
static GArray *split_tokens(char *tidy)
{
  g_autofree char *names = g_malloc0(strlen(tidy) + 1);
  mark_hard_gaps(tidy, names);
  g_autoptr(GString) waiting = g_string_new(NULL);
  GArray *tokens = g_array_new(FALSE, FALSE, sizeof(Token));
  for (const char *text = tidy;;) {
    const size_t gap = strspn(text, " ,;");
    Token token = {text + gap, strcspn(text + gap, " ,;"), GAP_HARD, 0};
    if (token.length == 0)
      return tokens;
    if (tokens->len == 0)
      token.before = GAP_NONE;
    else if (gap == 1 && *text != ';')
      token.before = *text == ',' ? GAP_COMMA : GAP_SPACE;
    queue_names(waiting, names + (text - tidy), gap);
    if (waiting->len > 0 && !(token.before & (GAP_COMMA | GAP_SPACE))) {
      token.name = g_ascii_tolower(waiting->str[0]);
      g_string_erase(waiting, 0, 1);
    }
    g_array_append_val(tokens, token);
    text = token.start + token.length;
  }
}

static const Token *token_at(const GArray *tokens, unsigned index)
{
  return &g_array_index(tokens, Token, index);
}

static char *join_tokens(const GArray *tokens, unsigned first, unsigned end)
{
  const Token *from = token_at(tokens, first), *to = token_at(tokens, end - 1);
  return g_strndup(from->start, (size_t)(to->start - from->start) + to->length);
}

/* Parses the tokens from `first` up to `end` as one side. One token may be a product or a sum. */
static bool parse_piece(const GArray *tokens, unsigned first, unsigned end, mpz_t side,
                        GError **error)
{
  g_autofree char *piece = join_tokens(tokens, first, end);
  if (end == first + 1 && idpt_text_has_arithmetic(piece))
    return idpt_arithmetic_parse(piece, side, error) &&
           (mpz_sgn(side) > 0 || idpt_refuse(error, _("A side cannot be 0")));
  return idpt_big_triangle_parse_side(piece, side, error);
}

/* The first token of the number with this index; past the last number, the end of the tokens. */
static unsigned find_start(const GArray *tokens, const Cuts *cuts, unsigned index)
{
  return index == 0 ? 0 : index > cuts->count ? tokens->len : cuts->at[index - 1];
}

static bool has_several_names(const GArray *tokens)
{
  unsigned n_names = 0;
  for (unsigned i = 0; i < tokens->len; i++)
    n_names += token_at(tokens, i)->name != '\0';
  return n_names > 1;
}

static bool check_names(const GArray *tokens, GError **error)
{
  bool seen[IDPT_MOST_SIDES] = {false};
  for (unsigned i = 0; i < tokens->len; i++) {
    const char name = token_at(tokens, i)->name;
    if (name == '\0')
      continue;
    if (seen[name - 'a'])
      /* Translators: %c is a, b or c. */
      return idpt_refuse(error, _("The side %c is given twice"), name);
    seen[name - 'a'] = true;
  }
  return true;
}

static bool may_be_group(const Token *token)
{
  return strspn(token->start, "0123456789") == 3;
}

/* The "000" of "1,000" is never a number of its own. */
static bool must_be_group(const Token *token)
{
  return token->before & (GAP_COMMA | GAP_SPACE) && may_be_group(token) && *token->start == '0';
}

static IdptSideList *new_list(const GArray *tokens, const Cuts *cuts)
{
  IdptSideList *list = g_new0(IdptSideList, 1);
  list->n_sides = cuts->count + 1;
  for (unsigned i = 0; i < IDPT_MOST_SIDES; i++)
    mpz_init(list->sides[i]);
  for (unsigned i = 0; i < list->n_sides; i++)
    list->names[i] = token_at(tokens, find_start(tokens, cuts, i))->name;
  return list;
}

static void free_list(void *data)
{
  IdptSideList *list = data;
  for (int i = 0; i < IDPT_MOST_SIDES; i++)
    mpz_clear(list->sides[i]);
  g_free(list);
}

/* Whether these cuts are allowed. Among several numbers a comma only groups, so that "3,4,0" does
 * not end in the decimal "4,0". Where names separate the sides, a comma does not, so "a=4,5 b=6"
 * is not three sides. */
static bool check_cuts(const GArray *tokens, const Cuts *cuts, bool *irregular)
{
  Gap cut = GAP_NONE, kept = GAP_NONE;
  bool uneven = false;
  const bool named = has_several_names(tokens);
  for (unsigned i = 1, next = 0; i < tokens->len; i++) {
    const Token *token = token_at(tokens, i);
    if (next < cuts->count && cuts->at[next] == i) {
      if (must_be_group(token) || (named && token->before == GAP_COMMA) ||
          (named && token->before == GAP_SPACE && may_be_group(token)))
        return false;
      cut |= token->before;
      next++;
    } else if (cuts->count > 0 && token->before == GAP_COMMA && !may_be_group(token)) {
      return false;
    } else {
      kept |= token->before;
      uneven |= i + 1 < tokens->len && token->before == GAP_COMMA && !may_be_group(token);
    }
  }
  *irregular = uneven || (cut & kept) != 0;
  return !(kept & GAP_HARD);
}

static void try_cuts(GPtrArray *lists, const GArray *tokens, Cuts cuts)
{
  bool irregular;
  if (!check_cuts(tokens, &cuts, &irregular))
    return;
  IdptSideList *list = new_list(tokens, &cuts);
  list->irregular = irregular;
  for (unsigned i = 0; i <= cuts.count; i++)
    if (!parse_piece(tokens, find_start(tokens, &cuts, i), find_start(tokens, &cuts, i + 1),
                     list->sides[i], NULL)) {
      free_list(list);
      return;
    }
  g_ptr_array_add(lists, list);
}

static void try_every_choice(GPtrArray *lists, const GArray *tokens)
{
  try_cuts(lists, tokens, (Cuts){0});
  for (unsigned i = 1; i < tokens->len; i++) {
    try_cuts(lists, tokens, (Cuts){1, {i}});
    for (unsigned j = i + 1; j < tokens->len; j++)
      try_cuts(lists, tokens, (Cuts){2, {i, j}});
  }
}

/* The cuts at every gap of these kinds. False if they are too many. */
static bool cut_at_kinds(const GArray *tokens, Gap kinds, Cuts *cuts)
{
  *cuts = (Cuts){0};
  for (unsigned i = 1; i < tokens->len; i++) {
    if (!(token_at(tokens, i)->before & kinds))
      continue;
    if (cuts->count == G_N_ELEMENTS(cuts->at))
      return false;
    cuts->at[cuts->count++] = i;
  }
  return true;
}

static void try_whole_kinds(GPtrArray *lists, const GArray *tokens)
{
  Cuts cuts;
  for (Gap soft = GAP_NONE; soft <= (GAP_COMMA | GAP_SPACE); soft++)
    if (cut_at_kinds(tokens, GAP_HARD | soft, &cuts))
      try_cuts(lists, tokens, cuts);
}

/* Whether a run of tokens between hard gaps is a number past the limit, or is a named side that is
 * refused for any cause. */
static bool find_bad_run(const GArray *tokens, const Cuts *hard, GError **error)
{
  IDPT_BIG(side);
  for (unsigned i = 0; i <= hard->count; i++) {
    g_autoptr(GError) cause = NULL;
    if (!parse_piece(tokens, find_start(tokens, hard, i), find_start(tokens, hard, i + 1), side,
                     &cause) &&
        (cause->code == IDPT_ERROR_TOO_LARGE || has_several_names(tokens))) {
      g_propagate_error(error, g_steal_pointer(&cause));
      return true;
    }
  }
  return false;
}

static void explain_failure(const GArray *tokens, GError **error)
{
  Cuts hard;
  if (tokens->len > 0 && cut_at_kinds(tokens, GAP_HARD, &hard) &&
      find_bad_run(tokens, &hard, error))
    return;
  IDPT_BIG(side);
  for (unsigned i = 0; i < MIN(tokens->len, MOST_TOKENS_TO_MIX); i++)
    if (!must_be_group(token_at(tokens, i)) && !parse_piece(tokens, i, i + 1, side, error))
      return;
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                      tokens->len == 0 ? _("There is no number here")
                                       : _("These are more than three numbers"));
}

GPtrArray *idpt_side_lists_parse(const char *text, GError **error)
{
  if (strnlen(text, MOST_BYTES + 1) > MOST_BYTES) {
    g_autofree char *limit = idpt_number_format(IDPT_MAX_DIGITS, IDPT_DIGITS_GROUPED);
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                _("The text is too long: a side has at most %s digits"), limit);
    return NULL;
  }
  g_autofree char *tidy = idpt_number_tidy(text);
  g_autoptr(GArray) tokens = split_tokens(tidy);
  if (!check_names(tokens, error))
    return NULL;
  g_autoptr(GPtrArray) lists = g_ptr_array_new_with_free_func(free_list);
  if (tokens->len > MOST_TOKENS_TO_MIX || (tokens->len > 0 && strlen(tidy) > MOST_BYTES_TO_MIX))
    try_whole_kinds(lists, tokens);
  else if (tokens->len > 0)
    try_every_choice(lists, tokens);
  if (lists->len > 0)
    return g_steal_pointer(&lists);
  explain_failure(tokens, error);
  return NULL;
}

char *idpt_side_lists_drop_names(const char *text)
{
  g_autofree char *unnamed = g_strdup(text);
  for (char *c = unnamed; *c != '\0'; c++)
    if (c == unnamed || !g_ascii_isalnum(c[-1]))
      memset(c, ';', measure_name(c));
  return g_str_equal(unnamed, text) ? NULL : g_steal_pointer(&unnamed);
}

/* The digits after the piece's decimal mark; 0 if it has none. */
static size_t count_decimals(const char *piece, char mark)
{
  const char *at = strchr(piece, mark);
  return at != NULL && at[1 + strspn(at + 1, "0123456789")] == '\0' ? strlen(at + 1) : 0;
}

/* side = piece × 10^decimals. Before a power of ten, the parser takes a lone mark as decimal. */
static bool parse_scaled(const char *piece, char mark, unsigned decimals, mpz_t side)
{
  if (count_decimals(piece, mark) > 0) {
    g_autofree char *scaled = g_strdup_printf("%se%u", piece, decimals);
    return idpt_big_triangle_parse_side(scaled, side, NULL);
  }
  if (!idpt_big_triangle_parse_side(piece, side, NULL))
    return false;
  IDPT_BIG(power);
  mpz_ui_pow_ui(power, 10, decimals);
  mpz_mul(side, side, power);
  return idpt_number_count_digits(side) <= IDPT_MAX_DIGITS;
}

/* Cuts at every gap of these kinds, and takes the mark as decimal. NULL if that makes no list. */
static IdptSideList *try_decimals(const GArray *tokens, Gap kinds, char mark)
{
  Cuts cuts;
  if (!cut_at_kinds(tokens, kinds, &cuts) || cuts.count == 0)
    return NULL;
  IdptSideList *list = new_list(tokens, &cuts);
  g_auto(GStrv) pieces = g_new0(char *, IDPT_MOST_SIDES + 1);
  for (unsigned i = 0; i <= cuts.count; i++) {
    pieces[i] = join_tokens(tokens, find_start(tokens, &cuts, i), find_start(tokens, &cuts, i + 1));
    list->decimals = MAX(list->decimals, (unsigned)count_decimals(pieces[i], mark));
  }
  bool read = list->decimals > 0 && list->decimals <= IDPT_MAX_DIGITS;
  for (unsigned i = 0; read && i <= cuts.count; i++)
    read = !must_be_group(token_at(tokens, find_start(tokens, &cuts, i))) &&
           parse_scaled(pieces[i], mark, list->decimals, list->sides[i]);
  if (!read)
    g_clear_pointer(&list, free_list);
  return list;
}

GPtrArray *idpt_side_lists_parse_decimals(const char *text)
{
  static const struct {
    Gap kinds;
    char mark;
  } styles[] = {{GAP_HARD, '.'},
                {GAP_HARD, ','},
                {GAP_HARD | GAP_SPACE, '.'},
                {GAP_HARD | GAP_SPACE, ','},
                {GAP_HARD | GAP_SPACE | GAP_COMMA, '.'}};
  if (strnlen(text, MOST_BYTES + 1) > MOST_BYTES)
    return NULL;
  g_autofree char *tidy = idpt_number_tidy(text);
  g_autoptr(GArray) tokens = split_tokens(tidy);
  for (size_t i = 0; i < G_N_ELEMENTS(styles) && check_names(tokens, NULL); i++) {
    IdptSideList *list = try_decimals(tokens, styles[i].kinds, styles[i].mark);
    if (list == NULL)
      continue;
    GPtrArray *lists = g_ptr_array_new_with_free_func(free_list);
    g_ptr_array_add(lists, list);
    return lists;
  }
  return NULL;
}
