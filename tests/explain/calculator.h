/* Works out the arithmetic that a derivation or a key prints, so that a test checks what a reader
 * sees. It knows + − × · / ² ³ √ ⌈⌉ gcd, brackets and one-letter variables. */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

typedef struct Calculator Calculator;

Calculator *calculator_new(void);
void calculator_free(Calculator *calculator);
void calculator_set(Calculator *calculator, char letter, const mpz_t value);
mpz_srcptr calculator_get(const Calculator *calculator, char letter);

/* Asserts a chain such as "d = c − b = 53 − 45 = 8" or "9 + 16 ≠ 36". A chain that opens with an
 * unknown variable sets it. Returns what follows the chain. */
const char *calculator_check(Calculator *calculator, const char *chain);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Calculator, calculator_free)
