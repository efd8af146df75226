/* Exact roots and common divisors. Floating point guesses a root, and integers confirm it. */
#pragma once

#include "base/wide.h"

#include <math.h>
#include <stdbool.h>

/* ⌊√x⌋. */
static inline uint64_t idpt_root(uint64_t x)
{
  uint64_t root = (uint64_t)(int64_t)sqrt((double)x);
  if (root > UINT32_MAX)
    return UINT32_MAX;
  return root - (root * root > x);
}

/* ⌊√x⌋, for x below 2¹²⁶. */
static inline uint64_t idpt_wide_root(IdptWide x)
{
  if (x <= UINT64_MAX)
    return idpt_root((uint64_t)x);
  uint64_t root = (uint64_t)sqrt((double)(int64_t)(x >> 64) * 0x1p64 + (double)(uint64_t)x);
  if (root >> 50 != 0)
    root = (root + (uint64_t)(x / root)) / 2;
  while ((IdptWide)root * root > x)
    root--;
  while ((IdptWide)(root + 1) * (root + 1) <= x)
    root++;
  return root;
}

static inline IdptWide idpt_square(uint64_t x)
{
  return (IdptWide)x * x;
}

/* Stein's binary method. */
static inline uint64_t idpt_gcd(uint64_t x, uint64_t y)
{
  if (x == 0 || y == 0)
    return x | y;
  int twos = __builtin_ctzll(x | y);
  x >>= __builtin_ctzll(x);
  y >>= __builtin_ctzll(y);
  while (x != y) {
    int zeros = __builtin_ctzll(x - y);
    uint64_t difference = x > y ? x - y : y - x;
    y = x < y ? x : y;
    x = difference >> zeros;
  }
  return x << twos;
}

/* A hash: the finaliser of SplitMix64. */
static inline uint64_t idpt_mix(uint64_t x)
{
  x = (x ^ (x >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  x = (x ^ (x >> 27)) * UINT64_C(0x94d049bb133111eb);
  return x ^ (x >> 31);
}
