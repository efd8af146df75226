/* The stream's threads work out the keys in 128 bits, and add up those that recur within a batch.
 * Its one writer takes them from there with GMP, and also works out any key that did not fit. */
#include "core/tally/formula-groups.h"

#include "base/error.h"
#include "core/stream.h"
#include "core/tally-options.h"

#include <glib/gi18n.h>

enum {
  CHUNK = 256,          /* rows that are evaluated at once */
  RECENT_KEYS = 251,    /* a prime, as many formulas give only multiples of 2, 3 or 5 */
  LIMBS_PER_VALUE = 17, /* 300 digits and a denominator */
};

typedef struct {
  IdptFraction key; /* with a denominator of 0 if it has to be worked out from the row */
  IdptTriangle row;
  uint64_t count;
} Entry;

typedef struct {
  const IdptFormula *formula;
  mpq_srcptr width;         /* NULL for single values */
  IdptFraction small_width; /* the same, with a denominator of 0 if it does not fit */
  mpq_ptr key;              /* room to work in */
  bool (*take)(const mpq_t key, uint64_t count, void *data, GError **error);
  void *data;
} Pass;

static IdptFraction find_bin(IdptFraction value, IdptFraction width)
{
  IdptSignedWide above, below;
  if (__builtin_mul_overflow(value.numerator, width.denominator, &above) ||
      __builtin_mul_overflow(value.denominator, width.numerator, &below) || below == 0)
    return (IdptFraction){0};
  return (IdptFraction){above / below - (above % below < 0), 1};
}

static size_t encode(const IdptTriangle *rows, size_t n_rows, G_GNUC_UNUSED uint64_t index,
                     char *bytes, void *data)
{
  const Pass *pass = data;
  Entry *entries = (void *)bytes, *recent[RECENT_KEYS] = {0};
  IdptFraction values[CHUNK];
  size_t n_entries = 0;
  for (size_t i = 0; i < n_rows; i++) {
    if (i % CHUNK == 0)
      idpt_formula_evaluate_rows(pass->formula, rows + i, MIN(CHUNK, n_rows - i), values);
    const IdptFraction key =
        pass->width != NULL ? find_bin(values[i % CHUNK], pass->small_width) : values[i % CHUNK];
    Entry **slot = &recent[(uint64_t)key.numerator % RECENT_KEYS];
    if (*slot == NULL || key.denominator == 0 || (*slot)->key.numerator != key.numerator ||
        (*slot)->key.denominator != key.denominator) {
      *slot = &entries[n_entries++];
      **slot = (Entry){key, rows[i], 0};
    }
    (*slot)->count++;
  }
  return n_entries * sizeof *entries;
}

static bool get_key(const Pass *pass, const Entry *entry, GError **error)
{
  const IdptSignedWide numerator = entry->key.numerator;
  if (entry->key.denominator != 0) {
    idpt_fraction_set_wide(pass->key, numerator < 0 ? -(IdptWide)numerator : (IdptWide)numerator);
    if (numerator < 0)
      mpq_neg(pass->key, pass->key);
    if (entry->key.denominator != 1)
      idpt_big_set_wide(mpq_denref(pass->key), (IdptWide)entry->key.denominator);
    return true;
  }
  if (!idpt_formula_evaluate_row(pass->formula, &entry->row, pass->key, error))
    return false;
  if (pass->width != NULL)
    idpt_fraction_count_steps(pass->key, pass->key, pass->width);
  return true;
}

static bool take_entries(const char *bytes, size_t size, void *data, GError **error)
{
  const Pass *pass = data;
  const Entry *entries = (const void *)bytes;
  for (size_t i = 0; i < size / sizeof *entries; i++)
    if (!get_key(pass, &entries[i], error) ||
        !pass->take(pass->key, entries[i].count, pass->data, error))
      return false;
  return true;
}

static bool make_pass(IdptResult *result, Pass pass, IdptJob *job, GError **error)
{
  IDPT_FRACTION(key);
  pass.key = key;
  if (pass.width != NULL && mpz_fits_slong_p(mpq_numref(pass.width)) &&
      mpz_fits_slong_p(mpq_denref(pass.width)))
    pass.small_width =
        (IdptFraction){mpz_get_si(mpq_numref(pass.width)), mpz_get_si(mpq_denref(pass.width))};
  const IdptSink sink = {sizeof(Entry), encode, take_entries, &pass};
  return idpt_result_stream(result, (IdptOrder){.key = IDPT_QUANTITY_D}, 0, IDPT_ALL_ROWS, &sink,
                            job, error);
}

static bool widen_range(const mpq_t value, G_GNUC_UNUSED uint64_t count, void *data,
                        G_GNUC_UNUSED GError **error)
{
  IdptValueRange *range = data;
  if (!range->found || mpq_cmp(value, range->min) < 0)
    mpq_set(range->min, value);
  if (!range->found || mpq_cmp(value, range->max) > 0)
    mpq_set(range->max, value);
  range->found = true;
  range->whole &= idpt_fraction_is_whole(value);
  return true;
}

bool idpt_formula_groups_find_range(IdptResult *result, const IdptFormula *formula,
                                    IdptValueRange *range, IdptJob *job, GError **error)
{
  range->found = false;
  range->whole = true;
  return make_pass(result, (Pass){formula, .take = widen_range, .data = range}, job, error);
}

typedef struct {
  GPtrArray *counts;
  GHashTable *by_key;
  size_t n_values; /* with a long one counted as several */
} Collection;

static guint hash_key(const void *key)
{
  mpq_srcptr fraction = key;
  /* Powers of two have the same lowest limb, so all limbs take part. */
  return (guint)(mpz_fdiv_ui(mpq_numref(fraction), 4294967291) +
                 1000003 * mpz_fdiv_ui(mpq_denref(fraction), 4294967291));
}

static gboolean keys_are_equal(const void *one, const void *other)
{
  return mpq_equal(one, other) != 0;
}

static void free_count(void *data)
{
  IdptKeyCount *count = data;
  mpq_clear(count->key);
  g_free(count);
}

static bool collect(const mpq_t key, uint64_t count, void *data, GError **error)
{
  Collection *collection = data;
  IdptKeyCount *known = g_hash_table_lookup(collection->by_key, key);
  if (known == NULL) {
    const size_t limbs = mpz_size(mpq_numref(key)) + mpz_size(mpq_denref(key));
    collection->n_values += 1 + (limbs - 1) / LIMBS_PER_VALUE;
    if (collection->n_values > IDPT_MAX_TALLIED_VALUES) {
      g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                          _("A formula’s tally can hold a million different values, and fewer if "
                            "they are long. Use wider bins, or fewer triangles."));
      return false;
    }
    known = g_new0(IdptKeyCount, 1);
    mpq_init(known->key);
    mpq_set(known->key, key);
    g_ptr_array_add(collection->counts, known);
    g_hash_table_insert(collection->by_key, known->key, known);
  }
  known->count += count;
  return true;
}

static int compare_keys(const void *one, const void *other)
{
  return mpq_cmp((*(IdptKeyCount *const *)one)->key, (*(IdptKeyCount *const *)other)->key);
}

GPtrArray *idpt_formula_groups_collect(IdptResult *result, const IdptGrouping *grouping,
                                       IdptJob *job, GError **error)
{
  g_autoptr(GPtrArray) counts = g_ptr_array_new_with_free_func(free_count);
  g_autoptr(GHashTable) by_key = g_hash_table_new(hash_key, keys_are_equal);
  Collection collection = {counts, by_key, 0};
  const Pass pass = {grouping->formula, idpt_grouping_has_bins(grouping) ? grouping->width : NULL,
                     .take = collect, .data = &collection};
  if (!make_pass(result, pass, job, error))
    return NULL;
  g_ptr_array_sort(counts, compare_keys);
  return g_steal_pointer(&counts);
}
