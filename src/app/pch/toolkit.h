/* Precompiled, with -Db_pch=true. Each file still includes what it uses. */
#include <adwaita.h>
