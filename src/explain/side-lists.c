/* Text is first cut into tokens, with a gap between each two. A hard gap, such as a tab or ", ",
 * always separates two numbers. A lone comma or space is soft: it may also group digits. Cutting at
 * all the hard gaps and any of the soft ones gives a list, if every piece is a number. */
#include "explain/side-lists.h"

#include "base/error.h"
#include "base/number-parse.h"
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

/* The length of a side's name, as in "a = 3", or of an "and"; else 0. */
static size_t measure_filler(const char *text, const char *at)
{
  static const char *const conjunctions[] = {"and ", "en ", "und "};
  if (at > text && g_ascii_isalnum(at[-1]))
    return 0;
  for (size_t i = 0; i < G_N_ELEMENTS(conjunctions); i++)
    if (g_ascii_strncasecmp(at, conjunctions[i], strlen(conjunctions[i])) == 0)
      return strlen(conjunctions[i]);
  if (strchr("abcABC", *at) == NULL)
    return 0;
  const size_t sign = 1 + strspn(at + 1, " ");
  return at[sign] == '=' || at[sign] == ':' ? sign + 1 : 0;
}

/* Turns everything that can only separate numbers into semicolons. */
static void mark_hard_gaps(char *text)
{
  for (char *c = text; *c != '\0'; c++) {
    const size_t filler = measure_filler(text, c);
    if (filler > 0)
      memset(c, ';', filler);
    else if (strchr("\t\r\n()[]{}<>|/:&\"", *c) != NULL ||
             (*c == '-' && is_separating_dash(text, c)) || (*c == '.' && c[1] == '\0'))
      *c = ';';
  }
}

static GArray *split_tokens(const char *text)
{
  GArray *tokens = g_array_new(FALSE, FALSE, sizeof(Token));
  for (;;) {
    const size_t gap = strspn(text, " ,;");
    Token token = {text + gap, strcspn(text + gap, " ,;"), GAP_HARD};
    if (token.length == 0)
      return tokens;
    if (tokens->len == 0)
      token.before = GAP_NONE;
    else if (gap == 1 && *text != ';')
      token.before = *text == ',' ? GAP_COMMA : GAP_SPACE;
    g_array_append_val(tokens, token);
    text = token.start + token.length;
  }
}

static const Token *token_at(const GArray *tokens, unsigned index)
{
  return &g_array_index(tokens, Token, index);
}

/* Parses the tokens from `first` up to `end` as one side. */
static bool parse_piece(const GArray *tokens, unsigned first, unsigned end, mpz_t side,
                        GError **error)
{
  const Token *from = token_at(tokens, first), *to = token_at(tokens, end - 1);
  g_autofree char *piece = g_strndup(from->start, (size_t)(to->start - from->start) + to->length);
  return idpt_big_triangle_parse_side(piece, side, error);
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

static void free_list(void *data)
{
  IdptSideList *list = data;
  for (int i = 0; i < IDPT_MOST_SIDES; i++)
    mpz_clear(list->sides[i]);
  g_free(list);
}

/* Whether these cuts are allowed. Among several numbers a comma only groups, so that "3,4,0" does
 * not end in the decimal "4,0". */
static bool check_cuts(const GArray *tokens, const Cuts *cuts, bool *irregular)
{
  Gap cut = GAP_NONE, kept = GAP_NONE;
  bool uneven = false;
  for (unsigned i = 1, next = 0; i < tokens->len; i++) {
    const Token *token = token_at(tokens, i);
    if (next < cuts->count && cuts->at[next] == i) {
      if (must_be_group(token))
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
  IdptSideList *list = g_new(IdptSideList, 1);
  list->n_sides = cuts.count + 1;
  list->irregular = irregular;
  for (int i = 0; i < IDPT_MOST_SIDES; i++)
    mpz_init(list->sides[i]);
  for (unsigned i = 0; i <= cuts.count; i++)
    if (!parse_piece(tokens, i == 0 ? 0 : cuts.at[i - 1],
                     i == cuts.count ? tokens->len : cuts.at[i], list->sides[i], NULL)) {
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

/* Whether a run of tokens between hard gaps is a number, but one past the limit. */
static bool find_too_large(const GArray *tokens, const Cuts *hard, GError **error)
{
  IDPT_BIG(side);
  for (unsigned i = 0; i <= hard->count; i++) {
    g_autoptr(GError) cause = NULL;
    parse_piece(tokens, i == 0 ? 0 : hard->at[i - 1], i == hard->count ? tokens->len : hard->at[i],
                side, &cause);
    if (g_error_matches(cause, IDPT_ERROR, IDPT_ERROR_TOO_LARGE)) {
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
      find_too_large(tokens, &hard, error))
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
  mark_hard_gaps(tidy);
  g_autoptr(GArray) tokens = split_tokens(tidy);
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
