/* What follows from an option's one declaration, checked for every option in the table. */
#include "scene/command-line.h"
#include "scene/escapes.h"
#include "scene/saved-view.h"
#include "scene/typed-words.h"

static const char awkward[] = " <b>10⁶ – “x” & y</b> # \\n = \\\n[end]\t ";

/* A value of the option other than its default, as it is written. */
static const char *sample_of(const IdptOption *option)
{
  const IdptValueType *type = option->type;
  const IdptScene defaults = idpt_scene_default();
  g_autofree char *usual = idpt_scene_get(&defaults, option);
  if (type == &idpt_type_switch)
    return g_str_equal(usual, "true") ? "false" : "true";
  if (option->choices != NULL)
    return option->choices[g_str_equal(usual != NULL ? usual : "", option->choices[0])];
  return type == &idpt_type_view           ? "1:20,3:40"
         : type == &idpt_type_colour_scale ? "bands 0 20 100"
         : type == &idpt_type_text         ? awkward
         : type == &idpt_type_formulas     ? "c mod 4, gcd(a, 6)"
         : type == &idpt_type_condition    ? "a < b and prime(c)"
         : type == &idpt_type_legs         ? "7, 2"
         : type == &idpt_type_triangle     ? "(3, 4, 5)"
         : type == &idpt_type_triangles    ? "(3, 4, 5), (20, 21, 29)"
                                           : "3";
}

static void assert_holds_sample(const IdptScene *scene, const IdptOption *option)
{
  g_autofree char *text = idpt_scene_get(scene, option);
  g_assert_cmpstr(text, ==, sample_of(option));
}

static void test_command_line_and_file(void)
{
  IDPT_FOR_EACH_OPTION (option) {
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    const IdptCommandLine *line = idpt_command_line_new(context, option->section);
    const char *sample = sample_of(option);
    g_auto(GStrv) argv = g_new0(char *, 3);
    argv[0] = g_strdup("idpt");
    argv[1] = option->value_name != NULL
                  ? g_strconcat("--", option->name, "=", sample, NULL)
                  : g_strconcat(*sample == 't' ? "--" : "--no-", option->name, NULL);
    g_assert_true(g_option_context_parse_strv(context, &argv, NULL));
    g_autofree char *help = g_option_context_get_help(context, TRUE, NULL);
    g_assert_nonnull(strstr(help, option->name));

    g_auto(IdptScene) scene = idpt_scene_default();
    scene.query.bounds[IDPT_QUANTITY_A].max = 100;
    scene.query.bounds[IDPT_QUANTITY_C].max = 100;
    scene.view = (IdptView){{1, 2}, {1, 2}};
    g_assert_true(idpt_command_line_apply(line, &scene, NULL));
    g_auto(IdptScene) copy = idpt_scene_copy(&scene);
    idpt_scene_clear(&scene);
    assert_holds_sample(&copy, option);

    g_autofree char *text = idpt_scene_to_text(&copy);
    g_auto(IdptSavedView) read = {0};
    g_assert_true(idpt_saved_view_parse(text, strlen(text), &read, NULL));
    scene = idpt_scene_copy(&read.scene);
    assert_holds_sample(&scene, option);
    g_assert_true(idpt_scene_set(&scene, option, NULL, NULL));
    const IdptScene defaults = idpt_scene_default();
    g_assert_true(idpt_scene_same_value(&scene, &defaults, option));
  }
}

static void test_text_stays_text(void)
{
  g_autofree char *value = idpt_escapes_write(awkward);
  g_autofree char *file = g_strconcat("[picture]\r\n title = ", value, " \r\n", NULL);
  g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GArray) lines = idpt_key_text_split(file, strlen(file), notes, NULL);
  idpt_typed_words_read(lines, true, notes);
  g_assert_cmpuint(lines->len, ==, 2);
  g_assert_cmpstr(g_array_index(lines, IdptKeyLine, 1).text, ==, awkward);
}

/* Another thread may still be reading the list that a copy of the scene holds. */
static void test_lists_never_change(void)
{
  const IdptOption option = {"list", .type = &idpt_type_triangles};
  GPtrArray *list = NULL;
  g_assert_true(option.type->parse(&option, "3,4,5", &list, NULL));
  g_autoptr(GPtrArray) shared = option.type->ref(list);
  g_assert_true(option.type->parse(&option, "(5, 12, 13) (8, 15, 17)(7, 24, 25)", &list, NULL));
  g_assert_false(option.type->parse(&option, "(20, 21, 29), (1, 2, 3)", &list, NULL));
  g_autofree char *text = option.type->format(&option, &list);
  g_assert_cmpstr(text, ==, "(3, 4, 5), (5, 12, 13), (8, 15, 17), (7, 24, 25)");
  g_assert_cmpuint(shared->len, ==, 1);
  option.type->unref(list);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/options/command-line-and-file", test_command_line_and_file);
  g_test_add_func("/options/text-stays-text", test_text_stays_text);
  g_test_add_func("/options/lists-never-change", test_lists_never_change);
  return g_test_run();
}
