/* Text is first cut into atoms, with a gap between each two. A hard gap, such as a tab or ", ",
 * always parts two numbers. A lone comma or space is soft: it may also group digits. A reading is a
 * choice of gaps to cut at, all the hard ones among them, that leaves pieces which are numbers. */
#include "explain/reading.h"

#include "base/error.h"
#include "base/number-parse.h"
#include "explain/big-integer.h"
#include "explain/big-triangle.h"

#include <glib/gi18n.h>

enum {
  /* Three of the longest numbers, grouped, in digits of four bytes, fit well within this. */
  MOST_BYTES = 20 * IDPT_MAX_DIGITS,
  /* Up to these, every choice of gaps is tried; beyond them, only whole kinds of gap. */
  MOST_ATOMS_TO_MIX = 24,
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
} Atom;

/* The atoms that open the second and third numbers. */
typedef struct {
  unsigned count, at[IDPT_MOST_SIDES - 1];
} Cuts;

/* "3-4" and "3 - 4" part two numbers; "-4", "3 -4" and "1e-4" have a sign. */
static bool is_parting_dash(const char *text, const char *dash)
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

/* Turns everything that can only part numbers into semicolons. */
static void mark_hard_gaps(char *text)
{
  for (char *c = text; *c != '\0'; c++) {
    const size_t filler = measure_filler(text, c);
    if (filler > 0)
      memset(c, ';', filler);
    else if (strchr("\t\r\n()[]{}<>|/:&\"", *c) != NULL ||
             (*c == '-' && is_parting_dash(text, c)) || (*c == '.' && c[1] == '\0'))
      *c = ';';
  }
}

static GArray *split_atoms(const char *text)
{
  GArray *atoms = g_array_new(FALSE, FALSE, sizeof(Atom));
  for (;;) {
    const size_t gap = strspn(text, " ,;");
    Atom atom = {text + gap, strcspn(text + gap, " ,;"), GAP_HARD};
    if (atom.length == 0)
      return atoms;
    if (atoms->len == 0)
      atom.before = GAP_NONE;
    else if (gap == 1 && *text != ';')
      atom.before = *text == ',' ? GAP_COMMA : GAP_SPACE;
    g_array_append_val(atoms, atom);
    text = atom.start + atom.length;
  }
}

static const Atom *atom_at(const GArray *atoms, unsigned index)
{
  return &g_array_index(atoms, Atom, index);
}

/* Parses the atoms from `first` up to `end` as one side. */
static bool parse_piece(const GArray *atoms, unsigned first, unsigned end, mpz_t side,
                        GError **error)
{
  const Atom *from = atom_at(atoms, first), *to = atom_at(atoms, end - 1);
  g_autofree char *piece = g_strndup(from->start, (size_t)(to->start - from->start) + to->length);
  return idpt_big_triangle_parse_side(piece, side, error);
}

static bool may_be_group(const Atom *atom)
{
  return strspn(atom->start, "0123456789") == 3;
}

/* The "000" of "1,000" is never a number of its own. */
static bool must_be_group(const Atom *atom)
{
  return atom->before & (GAP_COMMA | GAP_SPACE) && may_be_group(atom) && *atom->start == '0';
}

static void free_reading(void *data)
{
  IdptReading *reading = data;
  for (int i = 0; i < IDPT_MOST_SIDES; i++)
    mpz_clear(reading->sides[i]);
  g_free(reading);
}

/* Among several numbers a comma only groups, so that "3,4,0" does not end in the decimal "4,0". */
static bool check_cuts(const GArray *atoms, const Cuts *cuts, bool *strained)
{
  Gap cut = GAP_NONE, kept = GAP_NONE;
  bool uneven = false;
  for (unsigned i = 1, next = 0; i < atoms->len; i++) {
    const Atom *atom = atom_at(atoms, i);
    if (next < cuts->count && cuts->at[next] == i) {
      if (must_be_group(atom))
        return false;
      cut |= atom->before;
      next++;
    } else if (cuts->count > 0 && atom->before == GAP_COMMA && !may_be_group(atom)) {
      return false;
    } else {
      kept |= atom->before;
      uneven |= i + 1 < atoms->len && atom->before == GAP_COMMA && !may_be_group(atom);
    }
  }
  *strained = uneven || (cut & kept) != 0;
  return !(kept & GAP_HARD);
}

static void try_cuts(GPtrArray *readings, const GArray *atoms, Cuts cuts)
{
  bool strained;
  if (!check_cuts(atoms, &cuts, &strained))
    return;
  IdptReading *reading = g_new(IdptReading, 1);
  reading->n_sides = cuts.count + 1;
  reading->strained = strained;
  for (int i = 0; i < IDPT_MOST_SIDES; i++)
    mpz_init(reading->sides[i]);
  for (unsigned i = 0; i <= cuts.count; i++)
    if (!parse_piece(atoms, i == 0 ? 0 : cuts.at[i - 1], i == cuts.count ? atoms->len : cuts.at[i],
                     reading->sides[i], NULL)) {
      free_reading(reading);
      return;
    }
  g_ptr_array_add(readings, reading);
}

static void try_every_choice(GPtrArray *readings, const GArray *atoms)
{
  try_cuts(readings, atoms, (Cuts){0});
  for (unsigned i = 1; i < atoms->len; i++) {
    try_cuts(readings, atoms, (Cuts){1, {i}});
    for (unsigned j = i + 1; j < atoms->len; j++)
      try_cuts(readings, atoms, (Cuts){2, {i, j}});
  }
}

/* The cuts at every gap of these kinds. False if they are too many. */
static bool cut_at_kinds(const GArray *atoms, Gap kinds, Cuts *cuts)
{
  *cuts = (Cuts){0};
  for (unsigned i = 1; i < atoms->len; i++) {
    if (!(atom_at(atoms, i)->before & kinds))
      continue;
    if (cuts->count == G_N_ELEMENTS(cuts->at))
      return false;
    cuts->at[cuts->count++] = i;
  }
  return true;
}

static void try_whole_kinds(GPtrArray *readings, const GArray *atoms)
{
  Cuts cuts;
  for (Gap soft = GAP_NONE; soft <= (GAP_COMMA | GAP_SPACE); soft++)
    if (cut_at_kinds(atoms, GAP_HARD | soft, &cuts))
      try_cuts(readings, atoms, cuts);
}

/* Whether a run of atoms between hard gaps is a number, but one past the limit. */
static bool find_too_large(const GArray *atoms, const Cuts *hard, GError **error)
{
  IDPT_BIG(side);
  for (unsigned i = 0; i <= hard->count; i++) {
    g_autoptr(GError) cause = NULL;
    parse_piece(atoms, i == 0 ? 0 : hard->at[i - 1], i == hard->count ? atoms->len : hard->at[i],
                side, &cause);
    if (g_error_matches(cause, IDPT_ERROR, IDPT_ERROR_TOO_LARGE)) {
      g_propagate_error(error, g_steal_pointer(&cause));
      return true;
    }
  }
  return false;
}

static void explain_failure(const GArray *atoms, GError **error)
{
  Cuts hard;
  if (atoms->len > 0 && cut_at_kinds(atoms, GAP_HARD, &hard) && find_too_large(atoms, &hard, error))
    return;
  IDPT_BIG(side);
  for (unsigned i = 0; i < MIN(atoms->len, MOST_ATOMS_TO_MIX); i++)
    if (!must_be_group(atom_at(atoms, i)) && !parse_piece(atoms, i, i + 1, side, error))
      return;
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                      atoms->len == 0 ? _("There is no number here")
                                      : _("These are more than three numbers"));
}

GPtrArray *idpt_readings_new(const char *text, GError **error)
{
  if (strnlen(text, MOST_BYTES + 1) > MOST_BYTES) {
    g_autofree char *limit = idpt_number_format(IDPT_MAX_DIGITS, IDPT_DIGITS_GROUPED);
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                _("The text is too long: a side has at most %s digits"), limit);
    return NULL;
  }
  g_autofree char *tidy = idpt_number_tidy(text);
  mark_hard_gaps(tidy);
  g_autoptr(GArray) atoms = split_atoms(tidy);
  g_autoptr(GPtrArray) readings = g_ptr_array_new_with_free_func(free_reading);
  if (atoms->len > MOST_ATOMS_TO_MIX || (atoms->len > 0 && strlen(tidy) > MOST_BYTES_TO_MIX))
    try_whole_kinds(readings, atoms);
  else if (atoms->len > 0)
    try_every_choice(readings, atoms);
  if (readings->len > 0)
    return g_steal_pointer(&readings);
  explain_failure(atoms, error);
  return NULL;
}
