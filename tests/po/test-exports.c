/* What idpt writes for people comes out in their language; what it writes for programs does not. */
#include "read-back.h"
#include "shell.h"
#include "support.h"

static const struct {
  const char *code, *problem, *key, *verdict, *heading, *figure;
} languages[] = {
    {"de", "Berechne die fehlende Seite.", "Lösungen", "ist ein IDPT: rechtwinklig und primitiv.",
     "Nach Satz 5", "nicht maßstäblich"},
    {"nl", "Bereken de ontbrekende zijde.", "Antwoorden", "is een IDPT: rechthoekig en primitief.",
     "Volgens stelling 5", "niet op schaal"},
};

/* LANGUAGE chooses the catalogue under any locale but C, so one comma locale serves them all. */
static void run_in(const char *language, const char *arguments)
{
  g_autofree char *line =
      g_strdup_printf("LC_ALL=de_DE.UTF-8 LANGUAGE=%s idpt %s", language, arguments);
  assert_prints(line, "");
}

static void assert_page_has(const char *path, int number, const char *part)
{
  g_autofree char *text = read_page_text(path, number);
  assert_contains(text, part);
}

static void test_worksheet(void)
{
  for (size_t i = 0; i < G_N_ELEMENTS(languages); i++) {
    run_in(languages[i].code, "worksheet --c-max 100 --problems 4 --seed 1 -o sheet.pdf");
    assert_page_has("sheet.pdf", 0, languages[i].problem);
    assert_page_has("sheet.pdf", 2, languages[i].key);
    /* Only legs 2 and 3 are left, and √13 = 3.605… */
    run_in(languages[i].code, "worksheet --a 2 --b 3 --kinds hypotenuse --answers decimal "
                              "--problems 1 -o sheet.pdf");
    assert_page_has("sheet.pdf", 2, "3,6");
  }
}

static void test_explanation(void)
{
  for (size_t i = 0; i < G_N_ELEMENTS(languages); i++) {
    run_in(languages[i].code, "explain 20 21 29 > explanation.txt");
    g_autofree char *text = read_text("explanation.txt");
    assert_contains(text, languages[i].verdict);
    assert_contains(text, languages[i].heading);
  }
}

static void test_figure(void)
{
  for (size_t i = 0; i < G_N_ELEMENTS(languages); i++) {
    run_in(languages[i].code, "draw 1001 501000 501001 -o figure.pdf");
    assert_page_has("figure.pdf", 0, languages[i].figure);
  }
}

/* It has the columns whose titles the window translates, and numbers that the window groups. */
#define LIST "list --a-max 200 --columns a,b,c,gcd,perimeter,area --format csv -o table.csv"

static void test_csv(void)
{
  assert_prints("idpt " LIST "; mv table.csv english.csv", "");
  g_autofree char *english = read_text("english.csv");
  assert_contains(english, "199,19800,19801,1,39800,1970100");
  for (size_t i = 0; i < G_N_ELEMENTS(languages); i++) {
    run_in(languages[i].code, LIST);
    assert_same_bytes("table.csv", "english.csv");
  }
}

static void test_find(void)
{
  assert_prints("for words in 'de FLÄCHE=6' 'de Kathete 3' 'nl omtrek 12' 'nl area 6'; do "
                "set -- $words; LC_ALL=de_DE.UTF-8 LANGUAGE=$1 idpt find $2 $3 --columns c "
                "2>/dev/null | tail -n 1; done",
                "5\n5\n5\n5");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/exports/worksheet", test_worksheet);
  add_scratch_test("/exports/explanation", test_explanation);
  add_scratch_test("/exports/figure", test_figure);
  add_scratch_test("/exports/csv", test_csv);
  g_test_add_func("/exports/find", test_find);
  return g_test_run();
}
