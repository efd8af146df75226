/* A search is refused clearly, or finds only right triangles, which can be searched for again. */
#include "base/number-parse.h"
#include "explain/find.h"
#include "fuzz.h"

static void check_triangle(const IdptBigTriangle *triangle)
{
  mpz_t excess;
  mpz_init(excess);
  mpz_addmul(excess, triangle->a, triangle->a);
  mpz_addmul(excess, triangle->b, triangle->b);
  mpz_submul(excess, triangle->c, triangle->c);
  g_assert_true((mpz_sgn(excess) == 0) == (triangle->kind != IDPT_KIND_NONE) &&
                mpz_sgn(triangle->a) > 0);
  mpz_clear(excess);

  /* The side that completes two others can be a digit longer than anyone may type. */
  if (mpz_sizeinbase(triangle->c, 10) > IDPT_MAX_DIGITS)
    return;
  g_autofree char *text = idpt_big_triangle_format(triangle, SIZE_MAX);
  g_autoptr(IdptBigTriangle) again = idpt_find_sides(text, NULL);
  g_assert_true(idpt_big_triangle_equal(triangle, again));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
  g_autofree char *text = input_text(bytes, size);
  g_autoptr(GError) error = NULL, triangle_error = NULL;
  g_autoptr(IdptBigTriangle) triangle = idpt_find_triangle(text, &triangle_error);
  if (triangle != NULL)
    check_triangle(triangle);
  else
    assert_clear_refusal(triangle_error);

  g_autoptr(IdptFind) find = idpt_find_new(text, &error);
  if (find == NULL) {
    assert_clear_refusal(error);
    return 0;
  }
  g_assert_true(g_utf8_validate(find->reading, -1, NULL));
  g_assert_true((find->where != NULL) == (find->kind == IDPT_FIND_WHERE));
  if (find->kind == IDPT_FIND_VALUE)
    g_assert_true(find->sought.quantities != 0 && mpz_sgn(find->sought.value) > 0);
  if (find->kind == IDPT_FIND_TRIANGLE)
    g_assert_true(find->n_numbers >= 2 && find->n_numbers <= 3 &&
                  g_utf8_validate(find->verdict, -1, NULL));
  for (unsigned i = 0; i < find->triangles->len; i++)
    check_triangle(find->triangles->pdata[i]);
  return 0;
}
