/* Command lines as people type them. */
#include "shell.h"
#include "support.h"

static void test_limits_follow_merging(void)
{
  assert_prints("printf '[query]\\nd=8' >d.idpt; idpt count --open d.idpt --c-max 100", "3");
  assert_says("idpt count --open d.idpt", 2, "--c-max 1000");
  assert_prints("printf '[selection]\\nselect=3 4 5' >s.idpt; idpt draw --open s.idpt -o a.png; "
                "idpt draw 3 4 5 -o b.png; cmp a.png b.png",
                "");
}

#define SAME_INK(endless, bounded)                                                                 \
  "ink() { idpt plot \"$@\" --no-axes --point-size 1 --size 300x200 -o -; }; "                     \
  "ink " endless " >a.png; ink " endless " " bounded " >b.png; cmp a.png b.png"

static void test_view_bounds_plot(void)
{
  assert_prints(SAME_INK("--d 8 --view 0:100,0:1000", "--c-max 1e6"), "");
  assert_prints(SAME_INK("--d 8 --view 0:1000,0:100 --mirror", "--c-max 1e6"), "");
  assert_prints(SAME_INK("--d 8 --view 0:50,0:1000 --equal-scales", "--c-max 1e6"), "");
  assert_says("idpt plot --d 8 -o a.png", 2, "--c-max 1000");
}

static void test_log_of_saved_view(void)
{
  assert_says("printf 'c-max=99\\nview=0:9,0:9' >v.idpt; idpt plot --open v.idpt --log -o a.png", 2,
              "--fit");
  assert_prints("idpt plot --open v.idpt --log --fit -o a.png", "");
}

static void test_repeats(void)
{
  assert_prints("idpt draw 3 4 5 --hide a --hide b -o a.png; idpt draw 3 4 5 --hide a,b -o b.png; "
                "cmp a.png b.png",
                "");
  assert_prints("sheet() { idpt worksheet --c-max 99 --seed 1 \"$@\" -o -; }; "
                "cmp <(sheet --kinds d-m-n --kinds irreducible) <(sheet --kinds d-m-n,irreducible)",
                "");
  assert_prints("idpt list --d 1 --d 2 --c-max 30 --columns a 2>&1",
                "idpt: --d is given more than once, and the last counts: 2\na\n8");
  assert_prints("idpt count --d 2 --d 2 --c-max 30", "1");
}

static void test_two_meanings(void)
{
  assert_says("idpt plot --c-max 99 --view 0:100.125,0:200 -o a.png", 0, "0:100125,0:200");
  assert_prints("idpt plot --c-max 99 --view 0:100.1250,0.125:1.000.000 -o a.png", "");
}

static void test_sides(void)
{
  assert_prints("idpt explain 3 4 5 >plain; for sides in '3, 4, 5' 3-4-5 '(3 4 5)' 3,4,5; do "
                "idpt explain $sides | cmp - plain; done",
                "");
  assert_says("idpt explain 3 4 | cmp - plain", 0, "two sides: 3 and 4");
  assert_says("idpt explain 3 7", 2, "No whole number completes");
  assert_says("idpt explain 3", 2, "three sides");
  assert_says("idpt explain 3 4 five", 2, "“five”");
}

static void test_named_sides(void)
{
  assert_says("idpt find a=3 b=5 >&2", 1, "c = √34");
  assert_says("idpt explain a=3 b=5", 2, "c = √34");
  assert_says("idpt draw c=4 a=3 -o a.png", 2, "b = √7");
  assert_says("idpt explain 3 4 5 >plain; idpt explain 1.5 2 2.5 | cmp - plain", 0, "0.5 times");
  assert_says("idpt explain a=5 b=3 c=4 | cmp - plain", 0, "must be the longest side");
}

/* Release 1.1.0 ignored the names in these options. */
static void test_misnamed_sides(void)
{
  static const char *const cases[][4] = {
      {"draw --figure grid --legs", "c=5 a=3", "5,3", "as the legs 5, 3."},
      {"draw --figure grid --legs", "a=5 a=3", "5,3", "as the legs 5, 3."},
      {"plot --c-max 30 --select", "a=5 b=3 c=4", "3,4,5", "as the sides (3, 4, 5)."},
      {"plot --c-max 30 --mark", "a=13 b=5 c=12", "5,12,13", "as the sides (5, 12, 13)."},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *line =
        g_strdup_printf("idpt %s '%s' -o a.svg && idpt %s %s -o b.svg && cmp a.svg b.svg",
                        cases[i][0], cases[i][1], cases[i][0], cases[i][2]);
    assert_says(line, 0, cases[i][3]);
  }
  assert_prints("idpt plot --c-max 30 --select 'a=3 b=4 c=5' -o a.svg 2>&1", "");
  assert_says("idpt plot --c-max 30 --mark 'a=6 b=3 c=4' -o a.svg", 2, "longest side");
}

/* The bound that lets the window show such a stop is no part of its query. */
static void test_stop_without_query(void)
{
  assert_prints("printf '[stop]\\ntext=Hello\\n[stop]\\nselect=3,4,5' >l.idpt; "
                "idpt count --open l.idpt --stop 2 --a-max 100",
                "100");
  assert_says("idpt count --open l.idpt", 2, "Infinitely many");
}

static void test_slips(void)
{
  assert_says("idpt lsit", 2, "“list”?");
  assert_says("idpt list --cmax 5", 2, "“--c-max”?");
  assert_says("idpt list --c 5 --no-revrese", 2, "“--no-reverse”?");
  assert_prints("idpt elephant 2>&1 | grep -c mean || true", "0");
  assert_prints("idpt count --c_max=30 --A-Min 4", "4");
  assert_prints("idpt plot --c 5 --coloring cycle -o --c_max.png; ls ./--c_max.png",
                "./--c_max.png");
}

static void test_stops(void)
{
  assert_prints("printf '[stop]\\n[query]\\nc=5\\n[stop]\\n[query]\\nc=65' >l.idpt; "
                "idpt count --open l.idpt; idpt count --open l.idpt --stop 2",
                "1\n2");
  assert_says("idpt count --open l.idpt --stop 3", 2, "--stop: “3” is too large: the limit is 2");
  assert_prints("idpt handout l.idpt -o - --paper letter >l.pdf; head -c 4 l.pdf; echo", "%PDF");
  assert_says("idpt handout l.idpt -o l.png", 2, ".pdf");
  assert_says("idpt count --c 5 --stop 1", 2, "--open");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/typed/limits-follow-merging", test_limits_follow_merging);
  add_scratch_test("/typed/view-bounds-plot", test_view_bounds_plot);
  add_scratch_test("/typed/log-of-saved-view", test_log_of_saved_view);
  add_scratch_test("/typed/repeats", test_repeats);
  add_scratch_test("/typed/two-meanings", test_two_meanings);
  add_scratch_test("/typed/sides", test_sides);
  add_scratch_test("/typed/named-sides", test_named_sides);
  add_scratch_test("/typed/stop-without-query", test_stop_without_query);
  add_scratch_test("/typed/slips", test_slips);
  add_scratch_test("/typed/stops", test_stops);
  add_scratch_test("/typed/misnamed-sides", test_misnamed_sides);
  return g_test_run();
}
