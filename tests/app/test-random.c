/* Thousands of random actions. Warnings are fatal, and the sanitizers watch when they are built in.
 */
#include "rig.h"

static void test_random_actions(Rig *rig)
{
  g_autoptr(GRand) random = rig_new_random();
  rig_use_at_random(rig, random, 3000);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/random/actions", test_random_actions);
  return g_test_run();
}
