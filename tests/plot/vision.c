#include "vision.h"

typedef struct {
  double v[3];
} Triple;

/* On linear RGB: full colour vision, then protanopia, deuteranopia and tritanopia as given by
 * Machado, Oliveira and Fernandes (2009) at severity 1. */
static const double visions[N_VISIONS][3][3] = {
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0.152286, 1.052583, -0.204868},
     {0.114503, 0.786281, 0.099216},
     {-0.003882, -0.048116, 1.051998}},
    {{0.367322, 0.860646, -0.227968},
     {0.280085, 0.672501, 0.047413},
     {-0.011820, 0.042940, 0.968881}},
    {{1.255528, -0.076749, -0.178779},
     {-0.078411, 0.930809, 0.147602},
     {0.004733, 0.691367, 0.303900}},
};

/* From linear sRGB to XYZ, each as a part of white's. */
static const double to_xyz[3][3] = {
    {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}};

static Triple transform(const double matrix[3][3], Triple in)
{
  Triple out;
  for (int i = 0; i < 3; i++)
    out.v[i] =
        fmin(fmax(matrix[i][0] * in.v[0] + matrix[i][1] * in.v[1] + matrix[i][2] * in.v[2], 0), 1);
  return out;
}

static Triple see(IdptColour colour, size_t vision)
{
  Triple linear;
  for (int i = 0; i < 3; i++) {
    const double level = (colour >> (16 - 8 * i) & 0xff) / 255.0;
    linear.v[i] = level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
  }
  return transform(to_xyz, transform(visions[vision], linear));
}

static Triple lab(IdptColour colour, size_t vision)
{
  Triple f = see(colour, vision);
  for (int i = 0; i < 3; i++)
    f.v[i] = f.v[i] > 0.008856 ? cbrt(f.v[i]) : 7.787 * f.v[i] + 16.0 / 116;
  return (Triple){{116 * f.v[1] - 16, 500 * (f.v[0] - f.v[1]), 200 * (f.v[1] - f.v[2])}};
}

double lightness(IdptColour colour, size_t vision)
{
  return lab(colour, vision).v[0];
}

double distance(IdptColour one, IdptColour other, size_t vision)
{
  const Triple p = lab(one, vision), q = lab(other, vision);
  return hypot(p.v[0] - q.v[0], hypot(p.v[1] - q.v[1], p.v[2] - q.v[2]));
}

double difference(IdptColour one, IdptColour other)
{
  double least = INFINITY;
  for (size_t vision = 0; vision < N_VISIONS; vision++)
    least = fmin(least, distance(one, other, vision));
  return least;
}

double contrast(const IdptStyle *style, IdptColour colour)
{
  const double ink = see(colour, 0).v[1] + 0.05;
  const double paper = see(idpt_style_colour(style, IDPT_INK_PAPER), 0).v[1] + 0.05;
  return fmax(ink / paper, paper / ink);
}
