/* Precompiled, with -Db_pch=true. Each file still includes what it uses. */
#include <gio/gio.h>
#include <pango/pangocairo.h>
