/* The inside of an IdptResult, for the files that answer questions about it. */
#pragma once

#include "core/order/result-cache.h"

struct IdptResult {
  IdptQuery query;
  IdptConstraints constraints; /* within the limits */
  GArray *listed;              /* owns constraints.listed */
  bool complete;               /* as idpt_list_matches() says */
  IdptResultCache *cache;
};
