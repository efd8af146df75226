/* 128-bit integers, which hold any product of two sides. */
#pragma once

#include <stdint.h>

typedef unsigned __int128 IdptWide;
typedef __int128 IdptSignedWide;

#define IDPT_WIDE_MAX (~(IdptWide)0)
