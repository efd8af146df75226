#include "explain/sought.h"

#include "base/error.h"
#include "base/number-parse.h"
#include "explain/arithmetic-value.h"
#include "explain/big-integer.h"

typedef struct {
  unsigned quantities;
  const char *name, *label;
} Subject;

/* What follows the word and any spaces, if the text starts with that whole word; else NULL. */
static const char *skip_word(const char *text, const char *word)
{
  g_autofree char *lower = g_utf8_strdown(word, -1);
  if (!g_str_has_prefix(text, lower))
    return NULL;
  text += strlen(lower);
  if (g_unichar_isalpha(g_utf8_get_char(text)))
    return NULL;
  return text + strspn(text, " \t");
}

/* Beside the quantities, by a short word and by the label of their control. */
static const Subject others[] = {
    {IDPT_EITHER_LEG, "leg", N_("Leg")},
    {IDPT_EITHER_LEG, "either leg", N_("Either leg")},
    {IDPT_ANY_SIDE, "side", N_("Side")},
    {IDPT_ANY_SIDE, "any side", N_("Any side")},
    /* What release 1.1.0 called the gap in German and in Dutch. */
    {1U << IDPT_QUANTITY_GAP, "differenz", N_("Gap")},
    {1U << IDPT_QUANTITY_GAP, "verschil", N_("Gap")},
};

static Subject get_subject(unsigned index)
{
  if (index < IDPT_N_QUANTITIES)
    return (Subject){1U << index, idpt_quantity_name(index), idpt_quantity_label(index)};
  const Subject *other = &others[index - IDPT_N_QUANTITIES];
  return (Subject){other->quantities, other->name, _(other->label)};
}

/* What textbooks call some of the quantities, with semicolons between. */
static const char *const textbook_words[IDPT_N_QUANTITIES] = {
    /* Translators: words that can be typed into Find for a, with semicolons between. */
    [IDPT_QUANTITY_A] = N_("shortest side;short leg;shorter leg"),
    /* Translators: words that can be typed into Find for b, with semicolons between. */
    [IDPT_QUANTITY_B] = N_("long leg;longer leg"),
    /* Translators: words that can be typed into Find for c, with semicolons between. */
    [IDPT_QUANTITY_C] = N_("hypotenuse;hyp;longest side"),
    /* Translators: words that can be typed into Find for n, with semicolons between. */
    [IDPT_QUANTITY_N] = N_("inradius;incircle radius;radius of the incircle"),
};

/* English is understood in every language. */
static GStrv list_names(unsigned index)
{
  const Subject subject = get_subject(index);
  const char *words = index < IDPT_N_QUANTITIES ? textbook_words[index] : NULL;
  g_autofree char *all =
      g_strjoin(";", subject.name, subject.label, words, words != NULL ? _(words) : NULL, NULL);
  return g_strsplit(all, ";", -1);
}

/* What follows the longest name that the text starts with; NULL if there is none. */
static const char *read_subject(const char *text, Subject *subject)
{
  const char *furthest = NULL;
  for (unsigned i = 0; i < IDPT_N_QUANTITIES + G_N_ELEMENTS(others); i++) {
    g_auto(GStrv) names = list_names(i);
    for (char **name = names; *name != NULL; name++) {
      const char *rest = skip_word(text, *name);
      if (rest != NULL && (furthest == NULL || rest > furthest)) {
        furthest = rest;
        *subject = get_subject(i);
      }
    }
  }
  return furthest;
}

bool idpt_quantity_from_words(const char *text, IdptQuantity *quantity)
{
  g_autofree char *lower = g_utf8_strdown(text, -1);
  Subject subject;
  const char *rest = read_subject(lower, &subject);
  if (rest == NULL || *rest != '\0' || (subject.quantities & (subject.quantities - 1)) != 0)
    return false;
  *quantity = (IdptQuantity)g_bit_nth_lsf(subject.quantities, -1);
  return true;
}

/* The text of the value, or NULL if nothing says what it is the value of. */
static const char *find_value(const char *text, Subject *subject)
{
  const char *rest = read_subject(text, subject);
  if (rest != NULL) {
    rest += g_str_has_prefix(rest, "==") ? 2 : *rest == '=' || *rest == ':';
    return rest + strspn(rest, " \t");
  }
  *subject = get_subject(IDPT_QUANTITY_ANGLE);
  if (g_regex_match_simple("[°º˚]$", text, 0, 0))
    return text;
  *subject = (Subject){IDPT_ANY_SIDE, "side", _("Side")};
  return g_regex_match_simple("^[0-9(][^=<>|]*$", text, 0, 0) && idpt_text_has_arithmetic(text)
             ? text
             : NULL;
}

/* The core reads angles up to 45°, so a greater one is given to it in another form: as what it has
 * over 45°, or if it has a power of ten, as its tenth. Any of 90° or more is read as 90°. */
static bool read_greater_angle(const char *text, IdptWide *angle)
{
  const char *power = strchr(text, 'e');
  char *rest;
  if (power != NULL && (g_ascii_isdigit(power[1]) || power[1] == '+' || power[1] == '-')) {
    const int64_t exponent = g_ascii_strtoll(power + 1, &rest, 10);
    g_autofree char *tenth = g_strdup_printf("%.*se%" G_GINT64_FORMAT "%s", (int)(power - text),
                                             text, MAX(exponent, INT32_MIN) - 1, rest);
    if (rest == power + 1 || !idpt_angle_parse(tenth, angle, NULL))
      return false;
    *angle = MIN(10 * *angle, 2 * IDPT_MAX_ANGLE);
    return true;
  }
  const uint64_t degrees = g_ascii_strtoull(text, &rest, 10);
  if (!g_ascii_isdigit(*text) || degrees < 45)
    return false;
  g_autofree char *over = g_strdup_printf("%" G_GUINT64_FORMAT "%s", degrees - 45, rest);
  *angle = IDPT_MAX_ANGLE;
  if (degrees < 90 && !idpt_angle_parse(over, angle, NULL))
    return false;
  *angle += IDPT_MAX_ANGLE;
  return true;
}

static char *read_angle(const char *text, mpz_t value, GError **error)
{
  IdptWide angle = 0;
  const bool greater = !idpt_angle_parse(text, &angle, NULL) && read_greater_angle(text, &angle);
  if (greater)
    angle = 2 * IDPT_MAX_ANGLE - angle;
  else if (!idpt_angle_parse(text, &angle, error))
    return NULL;
  if (angle == 0) {
    idpt_refuse(error, _("An acute angle lies between 0° and 90°"));
    return NULL;
  }
  idpt_big_set_wide(value, angle);
  g_autofree char *smallest = idpt_angle_format(angle, IDPT_DIGITS_GROUPED);
  if (!greater)
    return g_strdup_printf(_("Read as an angle: %s°"), smallest);
  g_autofree char *typed = idpt_angle_format(2 * IDPT_MAX_ANGLE - angle, IDPT_DIGITS_GROUPED);
  return g_strdup_printf(_("Read as an angle: %s°, so the other is %s°"), typed, smallest);
}

char *idpt_sought_parse(const char *text, IdptSought *sought, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text), *lower = g_utf8_strdown(tidy, -1);
  Subject subject;
  const char *value = find_value(lower, &subject);
  if (value == NULL)
    return NULL;
  sought->quantities = subject.quantities;
  if (*value == '\0') {
    idpt_refuse(error, _("Give a number after “%s”"), subject.label);
    return NULL;
  }
  if (subject.quantities == 1U << IDPT_QUANTITY_ANGLE)
    return read_angle(value, sought->value, error);
  if (!idpt_arithmetic_parse(value, sought->value, error))
    return NULL;
  if (mpz_sgn(sought->value) == 0) {
    /* Translators: %s is a quantity, such as d or Area. */
    idpt_refuse(error, _("%s must be at least 1"), subject.label);
    return NULL;
  }
  g_autofree char *number = idpt_big_abridge(sought->value, IDPT_DIGITS_PLAIN);
  if (sought->quantities == IDPT_ANY_SIDE && !g_ascii_isalpha(*lower))
    return g_strdup_printf(_("Read as one side: %s"), number);
  /* Translators: a quantity, such as d or Area, and its value. */
  return g_strdup_printf(_("Read as: %s = %s"), subject.label, number);
}
