#include "base/error.h"

G_DEFINE_QUARK(idpt - error - quark, idpt_error)
