/* The catalogues in po/ against the messages that the sources hold now. To bring them up to date,
 * build the target idpt-explorer-update-po and translate what it adds. */
#include "shell.h"
#include "support.h"

#define EXTRACT "xgettext $XGETTEXT_ARGS -D \"$SOURCE\" "
#define EACH_CATALOGUE(commands)                                                                   \
  "test -s \"$SOURCE/po/LINGUAS\"; for language in $(< \"$SOURCE/po/LINGUAS\"); do "               \
  "po=$SOURCE/po/$language.po; " commands "; done"

static void test_listed_files_exist(void)
{
  assert_prints("cd \"$SOURCE\"; xargs ls < po/POTFILES > /dev/null", "");
}

/* xgettext prints nothing unless it finds a message, and then it names the file. */
static void test_no_file_is_left_out(void)
{
  assert_prints("(cd \"$SOURCE\"; find data src ui -name '*.[ch]' -o -name '*.ui' -o -name '*.in') "
                "| grep -vxFf \"$SOURCE/po/POTFILES\" | " EXTRACT "-f - -o -",
                "");
}

/* msgcmp refuses a message that is missing, untranslated or fuzzy, and warns of one not in use. */
static void test_complete(void)
{
  assert_prints(EXTRACT "-f \"$SOURCE/po/POTFILES\" -o fresh.pot", "");
  assert_prints(EACH_CATALOGUE("msgcmp \"$po\" fresh.pot; msgattrib --only-obsolete \"$po\""), "");
}

static void test_well_formed(void)
{
  assert_prints(EACH_CATALOGUE("msgfmt --check -o checked.mo \"$po\""), "");
}

static int compare_texts(const void *one, const void *other)
{
  return g_strcmp0(*(char *const *)one, *(char *const *)other);
}

/* A text's formulas, tags, options and stray signs of these, sorted: a language may reorder them.
 */
static char *fixed_parts(const char *text)
{
  g_autoptr(GRegex) pattern = g_regex_new("\\$[^$]*\\$|<(\\w+)[^<>]*>.*?</\\1>|--[a-z-]+|[$<>&]",
                                          G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(g_free);
  for (g_regex_match(pattern, text, G_REGEX_MATCH_DEFAULT, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL))
    g_ptr_array_add(parts, g_match_info_fetch(match, 0));
  g_ptr_array_sort(parts, compare_texts);
  g_ptr_array_add(parts, NULL);
  return g_strjoinv(" ", (char **)parts->pdata);
}

static void test_formulas_and_markup(void)
{
  assert_prints(EACH_CATALOGUE("msgcat --no-wrap \"$po\"") " | sed -z 's/\"\\n\"//g' > joined.po",
                "");
  g_autofree char *text = read_text("joined.po"), *wanted = NULL;
  assert_contains(text, "$a^2 + b^2$");
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  for (char **line = lines; *line != NULL; line++) {
    if (g_str_has_prefix(*line, "msgid ")) {
      g_free(wanted);
      wanted = fixed_parts(*line);
    } else if (g_str_has_prefix(*line, "msgstr")) {
      g_autofree char *found = fixed_parts(*line);
      if (g_strcmp0(found, wanted) != 0)
        g_test_fail_printf("%s should have \"%s\"", *line, wanted);
    }
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/catalogues/listed-files-exist", test_listed_files_exist);
  add_scratch_test("/catalogues/no-file-is-left-out", test_no_file_is_left_out);
  add_scratch_test("/catalogues/complete", test_complete);
  add_scratch_test("/catalogues/well-formed", test_well_formed);
  add_scratch_test("/catalogues/formulas-and-markup", test_formulas_and_markup);
  return g_test_run();
}
