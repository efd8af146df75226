/* Ticks: known axes, and what must hold on any axis. */
#include "support.h"

#include "plot/guides/label.h"
#include "plot/guides/ticks.h"
#include "plot/model/axis.h"

#include <math.h>
#include <string.h>

static GString *describe(const IdptTickAxis *axis)
{
  const IdptTicks ticks = idpt_ticks_choose(axis);
  g_autofree char *markup = idpt_ticks_title(&ticks, "a", axis->digits);
  g_autofree char *title = NULL;
  g_assert_true(pango_parse_markup(markup, -1, 0, NULL, &title, NULL, NULL));
  GString *text = g_string_new(title);
  g_string_append_c(text, ':');
  for (size_t i = 0; i < ticks.count; i++)
    if (ticks.ticks[i].label[0] != '\0')
      g_string_append_printf(text, " %s", ticks.ticks[i].label);
  return text;
}

static void test_known_axes(void)
{
  static const struct {
    const char *interval;
    bool log;
    const char *expected;
  } cases[] = {
      {"-2:103", false, "a: 0 20 40 60 80 100"},
      {"2.5:6.5", false, "a: 3 4 5 6"},
      {"-45:60", false, "a: −40 −20 0 20 40 60"},
      {"0:1e7", false, "a in millions: 0 2 4 6 8 10"},
      {"0:1e18", false, "a in quadrillions (10¹⁵): 0 200 400 600 800 1000"},
      {"123456100:123456200", false, "a above 123 456 000: +100 +120 +140 +160 +180 +200"},
      {"123456100e3:123456200e3", false,
       "a in thousands above 123 456 000 000: +100 +120 +140 +160 +180 +200"},
      {"599062370e9:599062380e9", false,
       "a in billions (10⁹) above 599 062 000 000 000 000: +370 +372 +374 +376 +378 +380"},
      {"1e18:1000000000000000004", false, "a above 1 000 000 000 000 000 000: +0 +1 +2 +3 +4"},
      {"999999999960:1000000000060", false,
       "a above 999 999 999 000: +960 +980 +1000 +1020 +1040 +1060"},
      {"-123456200:-123456100", false, "a above −123 457 000: +800 +820 +840 +860 +880 +900"},
      {"1:1e18", true, "a: 1 10³ 10⁶ 10⁹ 10¹² 10¹⁵ 10¹⁸"},
      {"1:10000", true, "a: 1 10 100 1000 10000"},
      {"1e9:4e10", true, "a: 10⁹ 2×10⁹ 5×10⁹ 10¹⁰ 2×10¹⁰"},
      {"1000000001:1000000005", true, "a above 1 000 000 000: +1 +2 +3 +4 +5"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *view = g_strconcat(cases[i].interval, ", 1:2", NULL);
    const IdptTickAxis axis = {view_of(view).a, cases[i].log, 400, true, IDPT_DIGITS_PLAIN};
    g_autoptr(GString) text = describe(&axis);
    g_string_replace(text, "\u202f", " ", 0);
    g_assert_cmpstr(text->str, ==, cases[i].expected);
  }
}

/* What a reader takes a label to mean, given the title. */
static IdptSignedWide read_label(const IdptTicks *ticks, const char *label)
{
  static const char raised[] = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  IdptSignedWide number = 0, mantissa = g_str_has_prefix(label, "−") ? -1 : 1;
  long exponent = -1;
  for (const char *at = label; *at != '\0'; at = g_utf8_next_char(at)) {
    const char *digit = g_utf8_strchr(raised, -1, g_utf8_get_char(at));
    if (g_ascii_isdigit(*at)) {
      number = 10 * number + (*at - '0');
    } else if (digit != NULL) {
      exponent = 10 * MAX(exponent, 0) + g_utf8_pointer_to_offset(raised, digit);
    } else if (g_str_has_prefix(at, "×")) {
      mantissa = number;
      number = 0;
    }
  }
  IdptSignedWide value = exponent < 0 ? mantissa * number : mantissa;
  for (long i = MAX(exponent, 0) + ticks->power; i > 0; i--)
    value *= 10;
  return value + ticks->offset;
}

static void check_axis(const IdptTickAxis *axis)
{
  const IdptTicks ticks = idpt_ticks_choose(axis);
  double free_from = -INFINITY;
  size_t n_labels = 0;
  for (const IdptTick *tick = ticks.ticks; tick < ticks.ticks + ticks.count; tick++) {
    g_assert_true(tick->place >= 0 && tick->place <= 1);
    if (tick->label[0] == '\0')
      continue;
    n_labels++;
    g_assert_true(read_label(&ticks, tick->label) == tick->value);
    g_assert_cmpint(g_utf8_strlen(tick->label, -1), <=, 6);
    g_autoptr(PangoLayout) text = idpt_text_new(NULL, tick->label, IDPT_LABEL_SIZE);
    const IdptSize size = idpt_text_measure(text);
    const double half = (axis->across ? fmin(size.width, IDPT_LABEL_WIDTH) : size.height) / 2;
    g_assert_cmpfloat(tick->place * axis->length - half, >, free_from + 4);
    free_from = tick->place * axis->length + half;
  }
  if (axis->length >= 300)
    g_assert_cmpuint(n_labels, >=, 2);
}

static void test_any_axis(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(5);
  for (int i = 0; i < 3000; i++) {
    const bool log = g_rand_boolean(rand);
    const IdptTickAxis axis = {i % 50 == 0 ? idpt_axis_limits(log) : random_interval(rand, log, 4),
                               log, exp(g_rand_double_range(rand, 3, i % 10 == 0 ? 10.4 : 7.3)),
                               g_rand_boolean(rand),
                               g_rand_boolean(rand) ? IDPT_DIGITS_PLAIN : IDPT_DIGITS_GROUPED};
    check_axis(&axis);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/ticks/known-axes", test_known_axes);
  g_test_add_func("/ticks/any-axis", test_any_axis);
  return g_test_run();
}
