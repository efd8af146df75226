/* Memory over 20,000 random actions, which must level off. Any warning is fatal. */
#include "rig.h"

#include <malloc.h>
#include <unistd.h>

enum {
  N_ROUNDS = 20,
  ACTIONS_PER_ROUND = 1000,
  QUARTER = N_ROUNDS / 4,
};

/* The most that the last quarter may take, as a multiple of the second. */
#define MOST_GROWTH 1.1

static double get_resident_mb(void)
{
  g_autofree char *pages = rig_read_file("/proc/self/statm");
  return g_ascii_strtod(strchr(pages, ' '), NULL) * (double)sysconf(_SC_PAGESIZE) / 1e6;
}

static double get_allocated_mb(void)
{
  const struct mallinfo2 heap = mallinfo2();
  return (double)(heap.uordblks + heap.hblkhd) / 1e6;
}

static void measure(Rig *rig)
{
  g_autoptr(GRand) random = rig_new_random();
  double means[N_ROUNDS / QUARTER] = {0};
  for (int round = 0; round < N_ROUNDS; round++) {
    rig_use_at_random(rig, random, ACTIONS_PER_ROUND);
    const double resident = get_resident_mb();
    means[round / QUARTER] += resident / QUARTER;
    g_print("# %5d actions: %4.0f MB resident, %4.0f MB allocated\n",
            (round + 1) * ACTIONS_PER_ROUND, resident, get_allocated_mb());
  }
  g_print("# by quarters: %.0f, %.0f, %.0f and %.0f MB\n", means[0], means[1], means[2], means[3]);
  g_assert_cmpfloat(means[3], <=, MOST_GROWTH * means[1]);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/bench/long-use", measure);
  return g_test_run();
}
