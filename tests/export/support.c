/* See support.h. */
#include "support.h"

#include <ftw.h>
#include <stdio.h>
#include <unistd.h>

static int remove_entry(const char *path, G_GNUC_UNUSED const struct stat *status,
                        G_GNUC_UNUSED int type, G_GNUC_UNUSED struct FTW *place)
{
  return remove(path);
}

static void run_in_scratch(const void *data)
{
  void (*const *test)(void) = data;
  g_autofree char *home = g_get_current_dir();
  g_autofree char *scratch = g_dir_make_tmp("idpt-test-XXXXXX", NULL);
  g_assert_no_errno(chdir(scratch));
  (*test)();
  g_assert_no_errno(chdir(home));
  g_assert_no_errno(nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS));
}

void add_scratch_test(const char *path, void (*test)(void))
{
  g_test_add_data_func_full(path, g_memdup2(&test, sizeof test), run_in_scratch, g_free);
}

static char *read_bytes(const char *path, gsize *size)
{
  g_autoptr(GError) error = NULL;
  char *bytes;
  g_file_get_contents(path, &bytes, size, &error);
  g_assert_no_error(error);
  return bytes;
}

char *read_text(const char *path)
{
  return read_bytes(path, NULL);
}

void write_text(const char *path, const char *text)
{
  FILE *file = fopen(path, "we");
  g_assert_nonnull(file);
  g_assert_cmpint(fputs(text, file), >=, 0);
  g_assert_no_errno(fclose(file));
}

void assert_text(const char *path, const char *expected)
{
  g_autofree char *text = read_text(path);
  g_assert_cmpstr(text, ==, expected);
}

void assert_same_bytes(const char *one, const char *other)
{
  gsize one_size, other_size;
  g_autofree char *one_bytes = read_bytes(one, &one_size);
  g_autofree char *other_bytes = read_bytes(other, &other_size);
  g_assert_cmpuint(one_size, >, 0);
  g_assert_cmpuint(one_size, ==, other_size);
  g_assert_cmpint(memcmp(one_bytes, other_bytes, one_size), ==, 0);
}

void assert_contains(const char *text, const char *part)
{
  if (text == NULL || strstr(text, part) == NULL)
    g_error("“%s” is not in “%s”", part, text != NULL ? text : "");
}

static int compare_names(const void *one, const void *other)
{
  return strcmp(*(const char *const *)one, *(const char *const *)other);
}

void assert_folder(const char *expected)
{
  g_autoptr(GDir) folder = g_dir_open(".", 0, NULL);
  g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  for (const char *name; (name = g_dir_read_name(folder)) != NULL;)
    g_ptr_array_add(names, g_strdup(name));
  g_ptr_array_sort(names, compare_names);
  g_autofree char *listing = g_strjoinv(" ", (char **)names->pdata);
  g_assert_cmpstr(listing, ==, expected);
}

static bool coprime(uint64_t u, uint64_t v)
{
  return v == 0 ? u == 1 : coprime(v, u % v);
}

static int compare_triangles(const void *one, const void *other)
{
  const IdptTriangle *x = one, *y = other;
  if (x->c - x->b != y->c - y->b)
    return x->c - x->b < y->c - y->b ? -1 : 1;
  return (x->a > y->a) - (x->a < y->a);
}

GArray *euclid_triangles(uint64_t c_max, bool multiples)
{
  GArray *triangles = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  for (uint64_t u = 2; u * u < c_max; u++) {
    for (uint64_t v = 1 + u % 2; v < u && u * u + v * v <= c_max; v += 2) {
      const uint64_t odd = u * u - v * v, even = 2 * u * v, c = u * u + v * v;
      const uint64_t copies = !coprime(u, v) ? 0 : multiples ? c_max / c : 1;
      for (uint64_t k = 1; k <= copies; k++) {
        const IdptTriangle triangle = {k * MIN(odd, even), k * MAX(odd, even), k * c};
        g_array_append_val(triangles, triangle);
      }
    }
  }
  g_array_sort(triangles, compare_triangles);
  return triangles;
}

IdptResult *result_up_to(uint64_t c_max, bool multiples)
{
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_C].max = c_max;
  query.multiples = multiples;
  IdptResult *result = idpt_result_new(&query, NULL);
  g_assert_nonnull(result);
  return result;
}
