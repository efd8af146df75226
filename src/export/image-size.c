#include "export/image-size.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "render/pages.h"

#include <glib/gi18n.h>

#define COLUMN_CM 8.0

static const char *const unit_names[] = {"px", "cm", "mm", "in", "pt", NULL};

/* A slide is the size of Beamer's, and a column fits LaTeX's two-column article. */
static const char *const size_names[] = {"a4", "letter", "slide", "column", NULL};
static const IdptImageSize named_sizes[] = {
    {IDPT_A4_WIDTH_CM, IDPT_A4_HEIGHT_CM, IDPT_UNIT_CM},
    {IDPT_LETTER_WIDTH_INCHES, IDPT_LETTER_HEIGHT_INCHES, IDPT_UNIT_INCH},
    {16, 9, IDPT_UNIT_CM},
    {COLUMN_CM, 6, IDPT_UNIT_CM}};

static double per_inch(IdptUnit unit, double dpi)
{
  const double counts[] = {[IDPT_UNIT_PIXEL] = dpi,
                           [IDPT_UNIT_CM] = 2.54,
                           [IDPT_UNIT_MM] = 25.4,
                           [IDPT_UNIT_INCH] = 1,
                           [IDPT_UNIT_POINT] = IDPT_POINTS_PER_INCH};
  return counts[unit];
}

IdptImageSize idpt_image_size_convert(IdptImageSize size, IdptUnit unit, double dpi)
{
  const double factor = per_inch(unit, dpi) / per_inch(size.unit, dpi);
  return (IdptImageSize){size.width * factor, size.height * factor, unit};
}

bool idpt_image_size_equal(IdptImageSize one, IdptImageSize other)
{
  return one.width == other.width && one.height == other.height && one.unit == other.unit;
}

bool idpt_image_size_is_column(IdptImageSize size)
{
  return fabs(idpt_image_size_convert(size, IDPT_UNIT_CM, 1).width - COLUMN_CM) < 0.01;
}

bool idpt_image_side_parse(const char *text, IdptUnit unit, double *side, GError **error)
{
  if (unit == IDPT_UNIT_PIXEL) {
    uint64_t pixels = 0;
    const bool whole = idpt_number_parse_u64(text, 1, UINT32_MAX, &pixels, error);
    *side = (double)pixels;
    return whole;
  }
  g_autofree char *tidy = g_strdelimit(idpt_number_tidy(text), ",", '.');
  char *end;
  *side = g_ascii_strtod(tidy, &end);
  if (strspn(tidy, "0123456789.") == strlen(tidy) && *end == '\0' && *side > 0)
    return true;
  g_autofree char *excerpt = idpt_error_quote(text);
  return idpt_refuse(error, _("“%s” is not a length such as 16 or 8.5"), excerpt);
}

/* Cuts the letters off the end of the text, and reads them as a unit if there are any. */
static bool cut_unit(char *text, IdptUnit *unit, GError **error)
{
  char *letters = text + strlen(g_strchomp(text));
  while (letters > text && g_ascii_isalpha(letters[-1]))
    letters--;
  if (*letters != '\0' && !idpt_choice_parse(letters, unit_names, unit, error))
    return false;
  *letters = '\0';
  return true;
}

bool idpt_image_size_parse(const char *text, IdptImageSize *size, GError **error)
{
  unsigned named;
  if (idpt_choice_parse(text, size_names, &named, NULL)) {
    *size = named_sizes[named];
    return true;
  }
  g_auto(GStrv) sides = g_regex_split_simple("(?<![pP])[xX]|×", text, G_REGEX_RAW, 0);
  if (g_strv_length(sides) != 2) {
    g_autofree char *excerpt = idpt_error_quote(text);
    g_autofree char *names = idpt_choice_format_all(size_names);
    return idpt_refuse(error, _("“%s” is not a size such as 800x600 or 16x12cm, or one of: %s"),
                       excerpt, names);
  }

  /* A unit on one side holds for both. */
  static const IdptUnit none = G_N_ELEMENTS(unit_names);
  IdptUnit across = none, down = none;
  if (!cut_unit(sides[0], &across, error) || !cut_unit(sides[1], &down, error))
    return false;
  across = across != none ? across : down != none ? down : IDPT_UNIT_PIXEL;
  down = down != none ? down : across;
  if ((across == IDPT_UNIT_PIXEL) != (down == IDPT_UNIT_PIXEL))
    return idpt_refuse(error, _("Give both sides in pixels, or both as lengths"));

  double width, height;
  if (!idpt_image_side_parse(sides[0], across, &width, error) ||
      !idpt_image_side_parse(sides[1], down, &height, error))
    return false;
  *size = (IdptImageSize){width, height * (per_inch(across, 1) / per_inch(down, 1)), across};
  return true;
}

char *idpt_image_size_format(IdptImageSize size)
{
  char width[G_ASCII_DTOSTR_BUF_SIZE], height[G_ASCII_DTOSTR_BUF_SIZE];
  return g_strconcat(g_ascii_formatd(width, sizeof width, "%.15g", size.width), "x",
                     g_ascii_formatd(height, sizeof height, "%.15g", size.height),
                     unit_names[size.unit], NULL);
}
