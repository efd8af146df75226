/* The facts as JSON. Every key is fixed ASCII and every number exact, so it is written directly:
 * a JSON library would round the numbers to 64 bits. */
#include "explain/facts.h"

#include "explain/big-integer.h"

/* `format` gives the value, and takes GMP's conversions. */
static void add(GString *json, const char *key, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *value = idpt_strdup_big_valist(format, arguments);
  va_end(arguments);
  g_string_append_printf(json, ",\n  \"%s\": %s", key, value);
}

static void add_quantity(GString *json, const IdptBigTriangle *triangle, IdptQuantity quantity)
{
  IDPT_BIG(value);
  idpt_big_triangle_get(triangle, quantity, value);
  add(json, idpt_quantity_name(quantity), "%Zd", value);
}

static void add_sides(GString *json, const char *key, const IdptBigTriangle *triangle)
{
  add(json, key, "[%Zd, %Zd, %Zd]", triangle->a, triangle->b, triangle->c);
}

static void add_factors(GString *json, const IdptFactors *factors)
{
  add(json, "d_factors", "[");
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const IdptPower *power = &g_array_index(factors->primes, IdptPower, i);
    idpt_string_append_big(json, "%s{\"prime\": %Zd, \"exponent\": %lu, \"proven\": %s}",
                           i > 0 ? ", " : "", power->base, power->exponent,
                           idpt_power_is_proven(power) ? "true" : "false");
  }
  g_string_append_c(json, ']');
  if (!idpt_factors_are_complete(factors))
    add(json, "d_unfactorised", "{\"base\": %Zd, \"exponent\": %lu}", factors->rest.base,
        factors->rest.exponent);
}

static void add_angles(GString *json, const IdptFacts *facts)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const double degrees = idpt_facts_get_degrees(facts);
  if (degrees >= 1e-3) {
    add(json, "angle_a", "%s", g_ascii_formatd(digits, sizeof digits, "%.12g", degrees));
  } else {
    const IdptAngle angle = idpt_facts_get_small_angle(facts, 12);
    add(json, "angle_a", "%se%ld",
        g_ascii_formatd(digits, sizeof digits, "%.12g", angle.significand), angle.exponent);
  }
  add(json, "angle_b", "%s", g_ascii_formatd(digits, sizeof digits, "%.12g", 90 - degrees));
}

static void add_relatives(GString *json, const IdptFacts *facts)
{
  if (facts->triangle->kind == IDPT_KIND_DPT) {
    add_sides(json, "idpt", facts->reduced);
    return;
  }
  if (facts->parent != NULL)
    add_sides(json, "parent", facts->parent);
  add(json, "children", "[");
  for (int i = 0; i < IDPT_N_CHILDREN; i++) {
    const IdptBigTriangle *child = facts->children[i];
    idpt_string_append_big(json, "%s[%Zd, %Zd, %Zd]", i > 0 ? ", " : "", child->a, child->b,
                           child->c);
  }
  g_string_append_c(json, ']');
}

static void add_right_angled(GString *json, const IdptFacts *facts)
{
  const IdptBigTriangle *triangle = facts->triangle;
  add(json, "d", "%Zd", triangle->d);
  add(json, "m", "%Zd", triangle->m);
  add(json, "n", "%Zd", triangle->n);
  if (triangle->kind == IDPT_KIND_IDPT) {
    add(json, "f", "%u", triangle->f);
    add(json, "s", "%Zd", triangle->s);
    add(json, "r", "%Zd", triangle->r);
    add(json, "r_min", "%Zd", facts->r_min);
  }
  add_factors(json, facts->factors);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    if (idpt_quantity_is_derived(quantity))
      add_quantity(json, triangle, quantity);
  add_angles(json, facts);
  add(json, "u", "%Zd", facts->u);
  add(json, "v", "%Zd", facts->v);
  add_relatives(json, facts);
}

char *idpt_facts_to_json(const IdptFacts *facts)
{
  static const char *const kinds[] = {
      [IDPT_KIND_NONE] = "none", [IDPT_KIND_DPT] = "dpt", [IDPT_KIND_IDPT] = "idpt"};
  const IdptBigTriangle *triangle = facts->triangle;
  GString *json = g_string_new(NULL);
  g_string_append_printf(json, "{\n  \"kind\": \"%s\"", kinds[triangle->kind]);
  add(json, "a", "%Zd", triangle->a);
  add(json, "b", "%Zd", triangle->b);
  add(json, "c", "%Zd", triangle->c);
  add(json, "gcd", "%Zd", triangle->gcd);
  if (triangle->kind == IDPT_KIND_NONE) {
    IDPT_BIG(excess);
    idpt_big_triangle_get_excess(triangle, excess);
    add(json, "excess", "%Zd", excess);
  } else {
    add_right_angled(json, facts);
  }
  g_string_append(json, "\n}\n");
  return g_string_free(json, FALSE);
}
