/* None of this calls on theorem 5, other than to fetch what is being tested. */
#include "reference.h"

#include "core/stream.h"

#include <math.h>

GArray *reference_generate(uint64_t c_max, bool multiples)
{
  g_autoptr(GArray) tree = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  GArray *all = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  g_array_append_vals(tree, &(IdptTriangle){3, 4, 5}, 1);
  for (guint i = 0; i < tree->len; i++) {
    uint64_t a = TRIANGLE(tree, i).a, b = TRIANGLE(tree, i).b, c = TRIANGLE(tree, i).c;
    const IdptTriangle children[] = {
        {a - 2 * b + 2 * c, 2 * a - b + 2 * c, 2 * a - 2 * b + 3 * c},
        {a + 2 * b + 2 * c, 2 * a + b + 2 * c, 2 * a + 2 * b + 3 * c},
        {2 * b - a + 2 * c, b - 2 * a + 2 * c, 2 * b - 2 * a + 3 * c},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(children); k++)
      if (children[k].c <= c_max)
        g_array_append_val(tree, children[k]);
    for (uint64_t g = 1; g <= (multiples ? c_max / c : 1); g++)
      g_array_append_vals(all, &(IdptTriangle){g * MIN(a, b), g * MAX(a, b), g * c}, 1);
  }
  reference_sort(all, (IdptOrder){.key = IDPT_QUANTITY_D});
  return all;
}

IdptWide reference_value(const IdptTriangle *triangle, IdptQuantity quantity)
{
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c, d = c - b, m = a + b - c;
  if (quantity == IDPT_QUANTITY_R) {
    uint64_t s_squared = d % 2 == 0 ? d / 2 : d;
    return m / 2 / (uint64_t)llround(sqrt((double)s_squared));
  }
  if (quantity == IDPT_QUANTITY_ANGLE) {
    /* Multiples must tie. */
    uint64_t g = idpt_gcd(a, b), short_leg = a / g, long_leg = b / g;
    return (IdptWide)(atan2l(short_leg, long_leg) * 45 / atanl(1) * IDPT_DEGREE);
  }
  const IdptWide values[] = {a, b, c, d, m / 2, a + b + c, (IdptWide)a * b / 2, b - a, 0, m};
  return values[quantity];
}

static bool is_within_bounds(const IdptQuery *query, const IdptTriangle *triangle)
{
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(query->bounds); quantity++) {
    if (query->bounds[quantity].min == 0 && query->bounds[quantity].max == IDPT_UNBOUNDED)
      continue;
    IdptWide value = reference_value(triangle, quantity);
    if (value < query->bounds[quantity].min || value > query->bounds[quantity].max)
      return false;
  }
  uint64_t side = query->side, leg = query->leg;
  return (side == 0 || triangle->a == side || triangle->b == side || triangle->c == side) &&
         (leg == 0 || triangle->a == leg || triangle->b == leg);
}

GArray *reference_filter(const GArray *all, const IdptQuery *query)
{
  GArray *matches = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  uint64_t d = 0, taken = 0;
  for (guint i = 0; i < all->len; i++) {
    const IdptTriangle *triangle = &TRIANGLE(all, i);
    if (!is_within_bounds(query, triangle))
      continue;
    taken = triangle->c - triangle->b == d ? taken + 1 : 1;
    d = triangle->c - triangle->b;
    if (query->per_family == 0 || taken <= query->per_family)
      g_array_append_vals(matches, triangle, 1);
  }
  return matches;
}

static int compare(const void *one, const void *other, void *data)
{
  const IdptOrder *order = data;
  const IdptQuantity keys[] = {order->key, IDPT_QUANTITY_A, IDPT_QUANTITY_B};
  for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
    IdptWide first = reference_value(one, keys[i]), second = reference_value(other, keys[i]);
    if (first != second)
      return (first < second) != order->reverse ? -1 : 1;
  }
  return 0;
}

void reference_sort(GArray *triangles, IdptOrder order)
{
  g_array_sort_with_data(triangles, compare, &order);
}

/* Digits, perhaps with a power of ten, perhaps plus or minus another such number. */
static IdptWide parse_number(const char *text)
{
  char *end;
  IdptWide value = g_ascii_strtoull(text, &end, 10);
  if (*end == 'e')
    for (uint64_t zeros = g_ascii_strtoull(end + 1, &end, 10); zeros > 0; zeros--)
      value *= 10;
  if (*end == '+' || *end == '-')
    return *end == '+' ? value + parse_number(end + 1) : value - parse_number(end + 1);
  g_assert_cmpstr(end, ==, "");
  return value;
}

static IdptWide parse_angle(const char *text)
{
  IdptWide angle = 0;
  g_assert_true(*text == '\0' || idpt_angle_parse(text, &angle, NULL));
  return angle;
}

static IdptWideInterval parse_interval(const char *text, IdptWide (*parse)(const char *))
{
  g_auto(GStrv) ends = g_strsplit(text, "..", 2);
  const char *max = ends[1] != NULL ? ends[1] : ends[0];
  return (IdptWideInterval){parse(ends[0]), *max != '\0' ? parse(max) : IDPT_UNBOUNDED};
}

bool find_quantity(const char *name, IdptQuantity *quantity)
{
  for (*quantity = 0; *quantity < IDPT_N_QUANTITIES; (*quantity)++)
    if (g_str_equal(name, idpt_quantity_name(*quantity)))
      return true;
  return false;
}

IdptQuery parse_query(const char *text)
{
  IdptQuery query = idpt_query_open();
  g_auto(GStrv) words = g_strsplit(text, " ", -1);
  for (char **word = words; *word != NULL; word++) {
    g_auto(GStrv) parts = g_strsplit(*word, "=", 2);
    IdptQuantity quantity;
    if (find_quantity(parts[0], &quantity)) {
      query.bounds[quantity] =
          parse_interval(parts[1], quantity == IDPT_QUANTITY_ANGLE ? parse_angle : parse_number);
    } else if (g_str_equal(parts[0], "per-family")) {
      query.per_family = (uint64_t)parse_number(parts[1]);
    } else if (g_str_equal(parts[0], "side")) {
      query.side = (uint64_t)parse_number(parts[1]);
    } else if (g_str_equal(parts[0], "leg")) {
      query.leg = (uint64_t)parse_number(parts[1]);
    } else {
      g_assert_cmpstr(*word, ==, "multiples");
      query.multiples = true;
    }
  }
  return query;
}

IdptResult *open_result(const IdptQuery *query)
{
  g_autoptr(GError) error = NULL;
  log_query(query);
  IdptResult *result = idpt_result_new(query, &error);
  g_assert_no_error(error);
  return result;
}

IdptResult *parse_result(const char *text)
{
  IdptQuery query = parse_query(text);
  return open_result(&query);
}

uint64_t count_result(IdptResult *result)
{
  uint64_t count;
  g_assert_true(idpt_result_count(result, NULL, &count, NULL));
  return count;
}

typedef struct {
  uint64_t index;
  IdptTriangle triangle;
} Record;

static size_t encode_records(const IdptTriangle *rows, size_t n_rows, uint64_t index, char *bytes,
                             G_GNUC_UNUSED void *data)
{
  for (size_t i = 0; i < n_rows; i++)
    memcpy(bytes + i * sizeof(Record), &(Record){index + i, rows[i]}, sizeof(Record));
  return n_rows * sizeof(Record);
}

static bool write_records(const char *bytes, size_t size, void *data, G_GNUC_UNUSED GError **error)
{
  GArray *rows = data;
  for (size_t offset = 0; offset < size; offset += sizeof(Record)) {
    Record record;
    memcpy(&record, bytes + offset, sizeof record);
    g_assert_cmpuint(record.index, ==, rows->len);
    g_array_append_val(rows, record.triangle);
  }
  return true;
}

GArray *stream_result(IdptResult *result, IdptOrder order, uint64_t skip, uint64_t limit,
                      IdptJob *job)
{
  GArray *rows = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  const IdptSink sink = {sizeof(Record), encode_records, write_records, rows};
  g_assert_true(idpt_result_stream(result, order, skip, limit, &sink, job, NULL));
  return rows;
}

GArray *page_result(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity)
{
  GArray *rows = g_array_sized_new(FALSE, FALSE, sizeof(IdptTriangle), (guint)capacity);
  g_array_set_size(rows, (guint)capacity);
  size_t n_rows;
  g_assert_true(idpt_result_get_rows(result, order, first, capacity, NULL,
                                     (IdptTriangle *)rows->data, &n_rows, NULL));
  return g_array_set_size(rows, (guint)n_rows);
}

uint64_t random_below(GRand *random, uint64_t end)
{
  uint64_t high = g_rand_int(random);
  return (high << 32 | g_rand_int(random)) % end;
}

uint64_t random_size(GRand *random, uint64_t most)
{
  return 1 + random_below(random, ((most - 1) >> random_below(random, g_bit_storage(most))) + 1);
}

/* On the triangle's own value, next to it, or further off. */
static IdptWideInterval random_interval(GRand *random, uint64_t value)
{
  uint64_t below = random_size(random, value), above = random_size(random, 4 * value);
  switch (random_below(random, 8)) {
  case 0:
    return (IdptWideInterval){value, value};
  case 1:
  case 2:
    return (IdptWideInterval){value + 1 - below, value + above - 1};
  case 3:
  case 4:
    return (IdptWideInterval){value + 2 - below, IDPT_UNBOUNDED};
  default:
    return (IdptWideInterval){0, value + above - 2};
  }
}

/* In steps of 10⁻¹² degrees, which the reference can still tell from a triangle's angle. */
static IdptWideInterval random_angles(GRand *random, IdptWide angle)
{
  const IdptWide step = IDPT_DEGREE / 1000000000000;
  const IdptWideInterval steps = random_interval(random, (uint64_t)(angle / step));
  return (IdptWideInterval){MIN(steps.min * step, IDPT_MAX_ANGLE),
                            steps.max <= IDPT_MAX_ANGLE / step ? steps.max * step : IDPT_UNBOUNDED};
}

IdptQuery random_query(GRand *random, const GArray *all, uint64_t c_max, bool multiples)
{
  IdptQuery query = idpt_query_open();
  const IdptTriangle *near = &TRIANGLE(all, random_below(random, all->len));
  if (random_below(random, 3) == 0)
    near = &TRIANGLE(all, random_size(random, all->len) - 1);
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(query.bounds); quantity++)
    if (idpt_quantity_is_bound(quantity) && random_below(random, 5) == 0) {
      IdptWide value = reference_value(near, quantity);
      query.bounds[quantity] = quantity == IDPT_QUANTITY_ANGLE
                                   ? random_angles(random, value)
                                   : random_interval(random, (uint64_t)value);
    }
  query.bounds[IDPT_QUANTITY_C].max = MIN(query.bounds[IDPT_QUANTITY_C].max, c_max);
  if (random_below(random, 4) == 0)
    query.per_family = random_size(random, 100);
  if (random_below(random, 8) == 0)
    query.side = (uint64_t)reference_value(near, (IdptQuantity)random_below(random, 3));
  if (random_below(random, 12) == 0)
    query.leg = (uint64_t)reference_value(near, (IdptQuantity)random_below(random, 2));
  query.multiples = multiples;
  return query;
}

IdptOrder random_order(GRand *random, const IdptQuery *query)
{
  IdptOrder order = {IDPT_QUANTITY_GCD, g_rand_boolean(random)};
  while (!idpt_query_can_sort(query, order.key))
    order.key = (IdptQuantity)random_below(random, IDPT_N_QUANTITIES);
  return order;
}

void log_query(const IdptQuery *query)
{
  if (!g_test_verbose())
    return;
  g_autofree char *text = idpt_query_describe(query, IDPT_DIGITS_PLAIN);
  g_test_message("%s", text);
}

void assert_triangle(const IdptTriangle *actual, const IdptTriangle *expected)
{
  g_assert_cmpuint(actual->a, ==, expected->a);
  g_assert_cmpuint(actual->b, ==, expected->b);
  g_assert_cmpuint(actual->c, ==, expected->c);
}

void assert_rows(const GArray *actual, const GArray *expected, uint64_t first, uint64_t most)
{
  g_assert_cmpuint(actual->len, ==, first < expected->len ? MIN(expected->len - first, most) : 0);
  for (guint i = 0; i < actual->len; i++)
    assert_triangle(&TRIANGLE(actual, i), &TRIANGLE(expected, first + i));
}
