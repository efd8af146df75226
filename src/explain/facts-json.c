/* The facts as JSON. Every key is fixed ASCII and every number exact, so it is written directly:
 * a JSON library would round the numbers to 64 bits. */
#include "explain/facts.h"

#include "explain/big-integer.h"

static void add_key(GString *json, const char *key)
{
  g_string_append_printf(json, ",\n  \"%s\": ", key);
}

static void add_number(GString *json, const char *key, const mpz_t value)
{
  add_key(json, key);
  idpt_string_append_big(json, "%Zd", value);
}

static void add_quantity(GString *json, const IdptBigTriangle *triple, IdptQuantity quantity)
{
  IDPT_BIG(value);
  idpt_big_triangle_get(triple, quantity, value);
  add_number(json, idpt_quantity_name(quantity), value);
}

static void append_sides(GString *json, const IdptBigTriangle *triple)
{
  idpt_string_append_big(json, "[%Zd, %Zd, %Zd]", triple->a, triple->b, triple->c);
}

static void add_factors(GString *json, const IdptFactors *factors)
{
  add_key(json, "d_factors");
  g_string_append_c(json, '[');
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const IdptPower *power = &g_array_index(factors->primes, IdptPower, i);
    idpt_string_append_big(json, "%s{\"prime\": %Zd, \"exponent\": %lu, \"proven\": %s}",
                           i > 0 ? ", " : "", power->base, power->exponent,
                           idpt_power_is_proven(power) ? "true" : "false");
  }
  g_string_append_c(json, ']');
  if (idpt_factors_are_complete(factors))
    return;
  add_key(json, "d_unfactorised");
  idpt_string_append_big(json, "{\"base\": %Zd, \"exponent\": %lu}", factors->rest.base,
                         factors->rest.exponent);
}

static void add_angles(GString *json, const IdptFacts *facts)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const double degrees = idpt_facts_get_degrees(facts);
  add_key(json, "angle_a");
  if (degrees >= 1e-3) {
    g_string_append(json, g_ascii_formatd(digits, sizeof digits, "%.12g", degrees));
  } else {
    const IdptAngle angle = idpt_facts_get_small_angle(facts, 12);
    g_string_append_printf(json, "%se%ld",
                           g_ascii_formatd(digits, sizeof digits, "%.12g", angle.significand),
                           angle.exponent);
  }
  add_key(json, "angle_b");
  g_string_append(json, g_ascii_formatd(digits, sizeof digits, "%.12g", 90 - degrees));
}

static void add_relatives(GString *json, const IdptFacts *facts)
{
  if (facts->triple->kind == IDPT_KIND_DPT) {
    add_key(json, "idpt");
    append_sides(json, facts->reduced);
    return;
  }
  if (facts->parent != NULL) {
    add_key(json, "parent");
    append_sides(json, facts->parent);
  }
  add_key(json, "children");
  for (int i = 0; i < IDPT_N_CHILDREN; i++) {
    g_string_append(json, i == 0 ? "[" : ", ");
    append_sides(json, facts->children[i]);
  }
  g_string_append_c(json, ']');
}

static void add_right_angled(GString *json, const IdptFacts *facts)
{
  const IdptBigTriangle *triple = facts->triple;
  add_number(json, "d", triple->d);
  add_number(json, "m", triple->m);
  add_number(json, "n", triple->n);
  if (triple->kind == IDPT_KIND_IDPT) {
    add_key(json, "f");
    g_string_append_printf(json, "%u", triple->f);
    add_number(json, "s", triple->s);
    add_number(json, "r", triple->r);
    add_number(json, "r_min", facts->least_r);
  }
  add_factors(json, facts->factors);
  add_quantity(json, triple, IDPT_QUANTITY_PERIMETER);
  add_quantity(json, triple, IDPT_QUANTITY_AREA);
  add_angles(json, facts);
  add_number(json, "u", facts->u);
  add_number(json, "v", facts->v);
  add_relatives(json, facts);
}

char *idpt_facts_to_json(const IdptFacts *facts)
{
  static const char *const kinds[] = {
      [IDPT_KIND_NONE] = "none", [IDPT_KIND_DPT] = "dpt", [IDPT_KIND_IDPT] = "idpt"};
  const IdptBigTriangle *triple = facts->triple;
  GString *json = g_string_new(NULL);
  g_string_append_printf(json, "{\n  \"kind\": \"%s\"", kinds[triple->kind]);
  add_number(json, "a", triple->a);
  add_number(json, "b", triple->b);
  add_number(json, "c", triple->c);
  add_number(json, "gcd", triple->gcd);
  if (triple->kind == IDPT_KIND_NONE) {
    IDPT_BIG(excess);
    idpt_big_triangle_get_excess(triple, excess);
    add_number(json, "excess", excess);
  } else {
    add_right_angled(json, facts);
  }
  g_string_append(json, "\n}\n");
  return g_string_free(json, FALSE);
}
