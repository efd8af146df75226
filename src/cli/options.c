/* The options, in the order of the help. */
#include "cli/options.h"

#include <glib/gi18n.h>

const IdptOption idpt_options[] = {
    {"open", IDPT_TAKES_OPEN, IDPT_OPTION_VALUE, "FILE",
     N_("Start from a saved view; other options override it"), 0},
    {"output", IDPT_TAKES_OUTPUT, IDPT_OPTION_VALUE, "FILE",
     N_("Write to this file; - is standard output"), 'o'},

    {"sort", IDPT_TAKES_ORDER, IDPT_OPTION_VALUE, "KEY",
     N_("Sort by d (default), n, a, b, c, m, r, perimeter or area"), 0},
    {"reverse", IDPT_TAKES_ORDER, IDPT_OPTION_SWITCH, NULL, N_("Turn the order round"), 0},
    {"skip", IDPT_TAKES_ORDER, IDPT_OPTION_VALUE, "K", N_("Leave out the first K rows"), 0},
    {"limit", IDPT_TAKES_TABLE, IDPT_OPTION_VALUE, "N", N_("Stop after N rows"), 0},
    {"columns", IDPT_TAKES_TABLE, IDPT_OPTION_VALUE, "d,n,a,b,c",
     N_("Columns; there are also m, r, gcd, perimeter and area"), 0},
    {"format", IDPT_TAKES_TABLE, IDPT_OPTION_VALUE, "FORMAT", "table, csv, tsv, json, latex", 0},
    {"format", IDPT_TAKES_TEXT, IDPT_OPTION_VALUE, "FORMAT", "text, json, latex", 0},

    {"format", IDPT_TAKES_IMAGE, IDPT_OPTION_VALUE, "FORMAT", "png, svg, pdf", 0},
    {"size", IDPT_TAKES_IMAGE, IDPT_OPTION_VALUE, "WxH", N_("Size in pixels (default 1600x1200)"),
     0},
    {"theme", IDPT_TAKES_IMAGE, IDPT_OPTION_VALUE, "light|dark", N_("Colours of ink and paper"), 0},
    {"transparent", IDPT_TAKES_IMAGE, IDPT_OPTION_FLAG, NULL, N_("Leave the background clear"), 0},

    {"view", IDPT_TAKES_PLOT, IDPT_OPTION_VALUE, "A0:A1,B0:B1", N_("The ranges of a and b to show"),
     0},
    {"fit", IDPT_TAKES_PLOT, IDPT_OPTION_FLAG, NULL, N_("Show the whole result (default)"), 0},
    {"log", IDPT_TAKES_PLOT, IDPT_OPTION_SWITCH, NULL, N_("Logarithmic axes"), 0},
    {"equal-scales", IDPT_TAKES_PLOT, IDPT_OPTION_SWITCH, NULL, N_("One scale for both axes"), 0},
    {"mirror", IDPT_TAKES_PLOT, IDPT_OPTION_SWITCH, NULL, N_("Also draw each triangle at (b, a)"),
     0},
    {"axes", IDPT_TAKES_PLOT, IDPT_OPTION_SWITCH_ON, NULL, N_("Draw the view and nothing else"), 0},
    {"colouring", IDPT_TAKES_PLOT, IDPT_OPTION_VALUE, "auto|cycle",
     N_("With cycle, neighbouring families differ in colour"), 0},
    {"point-size", IDPT_TAKES_PLOT, IDPT_OPTION_VALUE, "PX", N_("Diameter of a point in pixels"),
     0},
    {"select", IDPT_TAKES_PLOT, IDPT_OPTION_VALUE, "A,B,C", N_("Mark this triangle"), 0},
    {"curve", IDPT_TAKES_PLOT, IDPT_OPTION_SWITCH_ON, NULL,
     N_("Leave out the marked triangle’s parabola"), 0},

    {"figure", IDPT_TAKES_FIGURE, IDPT_OPTION_VALUE, "NAME",
     N_("1, 2 (default), squares or strips"), 0},
    {"incircle", IDPT_TAKES_FIGURE, IDPT_OPTION_SWITCH, NULL, N_("Add the incircle to figure 2"),
     0},
    {"step", IDPT_TAKES_FIGURE, IDPT_OPTION_VALUE, "N", N_("Construct figure 2 up to step N"), 0},
    {"hide", IDPT_TAKES_FIGURE, IDPT_OPTION_VALUE, "a,b,c", N_("Show these sides as “?”"), 0},

    {"problems", IDPT_TAKES_WORKSHEET, IDPT_OPTION_VALUE, "N", N_("How many problems"), 0},
    {"seed", IDPT_TAKES_WORKSHEET, IDPT_OPTION_VALUE, "S", N_("The same seed gives the same sheet"),
     0},
    {"paper", IDPT_TAKES_WORKSHEET, IDPT_OPTION_VALUE, "a4|letter", N_("Size of the pages"), 0},
    {"kinds", IDPT_TAKES_WORKSHEET, IDPT_OPTION_VALUE, "LIST",
     "missing-side, d-m-n, right-angled, irreducible", 0},

    {"threads", 0, IDPT_OPTION_VALUE, "N", N_("Use N threads, not one for each processor"), 0},
    {"help", 0, IDPT_OPTION_FLAG, NULL, N_("Show this help"), 'h'},
    {0},
};
