/* Feeds each file in a corpus to a fuzz target, with no need for libFuzzer. */
#include "fuzz.h"

static void test_corpus(void)
{
  const char *corpus = g_test_get_filename(G_TEST_DIST, "fuzz", "corpus", TARGET, NULL);
  g_autoptr(GDir) folder = g_dir_open(corpus, 0, NULL);
  unsigned n_inputs = 0;
  for (const char *name; (name = g_dir_read_name(folder)) != NULL; n_inputs++) {
    g_autofree char *path = g_build_filename(corpus, name, NULL);
    g_autofree char *bytes = NULL;
    gsize size;
    g_test_message("%s", name);
    g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
    LLVMFuzzerTestOneInput((const uint8_t *)bytes, size);
  }
  g_assert_cmpuint(n_inputs, >, 0);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/corpus/" TARGET, test_corpus);
  return g_test_run();
}
