#include "app/teach/tour.h"

#include "app/query/presets.h"

#include <glib/gi18n.h>

/* Plimpton 322 in the tablet's order, with its scribal errors corrected (after David Joyce). */
static const IdptTriangle plimpton[] = {
    {119, 120, 169}, {3367, 3456, 4825}, {4601, 4800, 6649}, {12709, 13500, 18541},
    {65, 72, 97},    {319, 360, 481},    {2291, 2700, 3541}, {799, 960, 1249},
    {481, 600, 769}, {4961, 6480, 8161}, {45, 60, 75},       {1679, 2400, 2929},
    {161, 240, 289}, {1771, 2700, 3229}, {56, 90, 106},      {0},
};

static const char *const dive[] = {"win.show-in-plot", "win.cycle-colours", NULL};

const IdptTourStop idpt_tour_stops[] = {
    {N_("Three, four, five"),
     N_("The squares on the two short sides hold 9 and 16 cells, and together they fill the 25 on "
        "the long side. A right triangle of whole numbers with no common factor is an IDPT: an "
        "irreducible Diophantine Pythagorean triangle. Each dot in the plot is another one, so "
        "click a few."),
     "c-max=100 select=3,4,5 figure=squares", "none", NULL, NULL},
    {N_("The first family"),
     N_("Call the gap between the two longest sides d. Every odd a from 3 on makes a triangle "
        "with d = 1. In the plot they climb one parabola, and the triangles grow ever thinner."),
     "a-max=25 d=1 select=5,12,13 figure=1", "none", NULL, NULL},
    {N_("The second family"),
     N_("With d = 2, two strips lie between the squares on b and c, and their cells add up to a². "
        "Here 31 + 33 = 64. This family has a parabola of its own, with a dot at every fourth a."),
     "a-max=25 d-min=1 d-max=2 select=8,15,17 figure=strips", "none", NULL, NULL},
    {N_("Where is d = 3?"),
     N_("The legend jumps from 2 to 8. A gap of 3 forces a factor 3 into all three sides: (9, 12, "
        "15) is only (3, 4, 5) enlarged, so the query leaves it out. A family needs a d that is an "
        "odd square or twice a square, as you can try under Families."),
     "a-max=100 d-min=1 d-max=9 select=9,12,15 figure=1", "families", NULL, NULL},
    {N_("n is the inradius"),
     N_("Take d off the side a, and halve what is left: that is n. It is also the radius of the "
        "circle that just fits inside. So every one of these triangles has an incircle with a "
        "whole radius."),
     IDPT_PRESET_START " incircle=true", "none", NULL, NULL},
    {N_("The multiples"),
     N_("(6, 8, 10) is right-angled too, but it is (3, 4, 5) doubled. The multiples of an IDPT, "
        "drawn as rings, line up on a ray from the origin. The plot is mirrored here, so that "
        "either leg can lie across."),
     "b-max=200 multiples=true select=6,8,10 figure=1 mirror=true equal-scales=true curve=false",
     "none", NULL, NULL},
    {N_("Plimpton 322"),
     N_("A Babylonian clay tablet from about 1800 BC has fifteen rows that belong to right "
        "triangles. Choose a row below, and watch the shape narrow from the first to the last. "
        "Rows 11 and 15 are multiples."),
     "c-max=18541 multiples=true select=119,120,169", "none", NULL, plimpton},
    {N_("A deep zoom"),
     N_("This plot holds every IDPT with c up to 10¹⁸, far more than any computer could store. "
        "Theorem 5 works out only the ones in view. So you can fly down to a single triangle, "
        "and it is still exact."),
     "c-max=1e18 select=357758413146246735,599062376680629488,697758420465969713", "none", dive,
     NULL},
};

const size_t idpt_tour_n_stops = G_N_ELEMENTS(idpt_tour_stops);
