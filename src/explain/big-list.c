#include "explain/big-list.h"

#include "base/big.h"

/* Where a number's limbs are. */
typedef struct {
  unsigned start, size;
} Place;

typedef struct {
  Place d, a;
} Entry;

IdptBigList *idpt_big_list_new(void)
{
  IdptBigList *list = g_new0(IdptBigList, 1);
  list->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
  list->limbs = g_array_new(FALSE, FALSE, sizeof(mp_limb_t));
  return list;
}

void idpt_big_list_free(IdptBigList *list)
{
  g_array_unref(list->entries);
  g_array_unref(list->limbs);
  g_free(list);
}

static Place store(IdptBigList *list, const mpz_t number)
{
  const Place place = {list->limbs->len, (unsigned)mpz_size(number)};
  g_array_append_vals(list->limbs, mpz_limbs_read(number), place.size);
  return place;
}

/* `view` needs no clearing. */
static mpz_srcptr load(const IdptBigList *list, Place place, mpz_t view)
{
  return mpz_roinit_n(view, &g_array_index(list->limbs, mp_limb_t, place.start), place.size);
}

void idpt_big_list_add(IdptBigList *list, const mpz_t a, const mpz_t b, const mpz_t c)
{
  IDPT_BIG(d);
  mpz_sub(d, c, b);
  Entry entry = {.d = store(list, d)};
  entry.a = store(list, a);
  g_array_append_val(list->entries, entry);
  list->len++;
}

static int compare_entries(const void *first, const void *second, void *list)
{
  const Entry *one = first, *other = second;
  mpz_t x, y;
  const int by_d = mpz_cmp(load(list, one->d, x), load(list, other->d, y));
  return by_d != 0 ? by_d : mpz_cmp(load(list, one->a, x), load(list, other->a, y));
}

void idpt_big_list_sort(IdptBigList *list)
{
  g_array_sort_with_data(list->entries, compare_entries, list);
}

/* a² = d·(2b + d). */
IdptBigTriangle *idpt_big_list_get(const IdptBigList *list, unsigned index)
{
  const Entry *entry = &g_array_index(list->entries, Entry, index);
  mpz_t a, d;
  load(list, entry->a, a);
  load(list, entry->d, d);
  IDPT_BIG(b);
  IDPT_BIG(c);
  mpz_mul(b, a, a);
  mpz_divexact(b, b, d);
  mpz_sub(b, b, d);
  mpz_divexact_ui(b, b, 2);
  mpz_add(c, b, d);
  return idpt_big_triangle_new(a, b, c);
}
