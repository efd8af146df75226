#include "figure/hits.h"

static void unref_triangle(void *triangle)
{
  idpt_big_triangle_unref(triangle);
}

static void append(GPtrArray **hits, IdptBigTriangle *triangle)
{
  if (*hits == NULL)
    *hits = g_ptr_array_new_with_free_func(unref_triangle);
  g_ptr_array_add(*hits, idpt_big_triangle_ref(triangle));
}

bool idpt_hits_contain(const GPtrArray *hits, const IdptBigTriangle *triangle)
{
  for (unsigned i = 0; hits != NULL && i < hits->len; i++)
    if (idpt_big_triangle_equal(hits->pdata[i], triangle))
      return true;
  return false;
}

GPtrArray *idpt_hits_join(const GPtrArray *first, const GPtrArray *second)
{
  GPtrArray *joined = NULL;
  for (unsigned i = 0; first != NULL && i < first->len; i++)
    append(&joined, first->pdata[i]);
  for (unsigned i = 0; second != NULL && i < second->len; i++)
    if (!idpt_hits_contain(first, second->pdata[i]))
      append(&joined, second->pdata[i]);
  return joined;
}

GPtrArray *idpt_hits_list_finds(const GPtrArray *shown, const GPtrArray *given,
                                const GPtrArray *earlier)
{
  GPtrArray *finds = NULL;
  for (unsigned i = 0; shown != NULL && i < shown->len; i++)
    if (!idpt_hits_contain(given, shown->pdata[i]) || idpt_hits_contain(earlier, shown->pdata[i]))
      append(&finds, shown->pdata[i]);
  return finds;
}
