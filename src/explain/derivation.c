/* A derivation typeset for the screen, as text and as LaTeX. */
#include "explain/derivation.h"

#include <glib/gi18n.h>

enum {
  NOTE_COLUMN = 44, /* in text, where a note stands if its line leaves room */
  WIDEST_ROW = 75,  /* characters of a formula that fit across a page */
};

struct IdptDerivation {
  IdptFacts *facts;
  GPtrArray *relatives;
};

static void free_relative(void *data)
{
  IdptRelative *relative = data;
  idpt_big_triangle_unref(relative->triangle);
  g_free(relative);
}

static void add_relative(GPtrArray *relatives, const char *relation, IdptBigTriangle *triangle)
{
  if (triangle == NULL)
    return;
  IdptRelative *relative = g_new(IdptRelative, 1);
  *relative = (IdptRelative){relation, idpt_big_triangle_ref(triangle)};
  g_ptr_array_add(relatives, relative);
}

IdptDerivation *idpt_derivation_new(IdptBigTriangle *triangle, IdptJob *job, GError **error)
{
  IdptFacts *facts = idpt_facts_new(triangle, job, error);
  if (facts == NULL)
    return NULL;
  IdptDerivation *derivation = g_new(IdptDerivation, 1);
  *derivation = (IdptDerivation){facts, g_ptr_array_new_with_free_func(free_relative)};
  if (triangle->kind == IDPT_KIND_DPT)
    add_relative(derivation->relatives, _("Multiple of"), facts->reduced);
  add_relative(derivation->relatives, _("Parent"), facts->parent);
  for (int i = 0; i < IDPT_N_CHILDREN; i++)
    add_relative(derivation->relatives, _("Child"), facts->children[i]);
  return derivation;
}

void idpt_derivation_free(IdptDerivation *derivation)
{
  idpt_facts_free(derivation->facts);
  g_ptr_array_unref(derivation->relatives);
  g_free(derivation);
}

const GPtrArray *idpt_derivation_get_relatives(const IdptDerivation *derivation)
{
  return derivation->relatives;
}

GPtrArray *idpt_derivation_to_lines(const IdptDerivation *derivation,
                                    const IdptLetterColours *colours)
{
  return idpt_derivation_lines_new(derivation->facts, IDPT_NOTATION_MARKUP, colours);
}

/* An IDPT's neighbours, a line each. A multiple's one relative is in its first sentence. */
static void append_tree(GString *out, const IdptDerivation *derivation, IdptNotation notation)
{
  if (derivation->facts->triangle->kind != IDPT_KIND_IDPT)
    return;
  const bool is_latex = notation == IDPT_NOTATION_LATEX;
  g_string_append_printf(out, is_latex ? "\n\\subsubsection*{%s}\n\\begin{flushleft}\n" : "\n%s\n",
                         _("In Berggren’s tree"));
  for (unsigned i = 0; i < derivation->relatives->len; i++) {
    const IdptRelative *relative = derivation->relatives->pdata[i];
    g_autofree char *sides = idpt_big_triangle_format(relative->triangle, SIZE_MAX);
    g_autofree char *prose = g_strdup_printf("%s: $%s$", relative->relation, sides);
    g_autofree char *line = idpt_typeset_prose(prose, notation, NULL);
    g_string_append_printf(out, is_latex ? "%s\\par\n" : "  %s\n", line);
  }
  if (is_latex)
    g_string_append(out, "\\end{flushleft}\n");
}

static int count_characters(const char *text)
{
  return (int)g_utf8_strlen(text, -1);
}

static void append_text_equation(GString *text, const IdptDerivationLine *line, int left_width)
{
  const size_t start = text->len;
  g_string_append_printf(text, "  %*s%s = %s", left_width - count_characters(line->left), "",
                         line->left, line->right);
  if (line->note != NULL)
    g_string_append_printf(
        text, "%*s(%s)", MAX(NOTE_COLUMN - count_characters(text->str + start), 2), "", line->note);
  g_string_append_c(text, '\n');
}

char *idpt_derivation_to_text(const IdptDerivation *derivation)
{
  g_autoptr(GPtrArray) lines =
      idpt_derivation_lines_new(derivation->facts, IDPT_NOTATION_TEXT, NULL);
  int left_width = 0;
  for (unsigned i = 0; i < lines->len; i++) {
    const IdptDerivationLine *line = lines->pdata[i];
    if (line->left != NULL)
      left_width = MAX(left_width, count_characters(line->left));
  }

  GString *text = g_string_new(NULL);
  for (unsigned i = 0; i < lines->len; i++) {
    const IdptDerivationLine *line = lines->pdata[i];
    if (line->heading != NULL)
      g_string_append_printf(text, "\n%s\n", line->heading);
    if (line->left == NULL)
      g_string_append_printf(text, "%s\n", line->right);
    else
      append_text_equation(text, line, left_width);
  }
  append_tree(text, derivation, IDPT_NOTATION_TEXT);
  return g_string_free(text, FALSE);
}

/* The equations from `first` up to `end`, aligned on their signs. */
static void append_aligned(GString *latex, const GPtrArray *lines, unsigned first, unsigned end)
{
  g_string_append(latex, "\\begin{align*}\n");
  for (unsigned i = first; i < end; i++) {
    const IdptDerivationLine *line = lines->pdata[i];
    g_string_append_printf(latex, "  %s &= %s", line->left, line->right);
    if (line->note != NULL)
      g_string_append_printf(latex, " \\quad\\text{\\footnotesize(%s)}", line->note);
    g_string_append(latex, i + 1 < end ? " \\\\\n" : "\n");
  }
  g_string_append(latex, "\\end{align*}\n");
}

/* The same as paragraphs, since a display cannot break its lines. */
static void append_paragraphs(GString *latex, const GPtrArray *lines, unsigned first, unsigned end)
{
  g_string_append(latex, "\\begin{flushleft}\n");
  for (unsigned i = first; i < end; i++) {
    const IdptDerivationLine *line = lines->pdata[i];
    if (line->left == NULL)
      g_string_append(latex, line->right);
    else
      g_string_append_printf(latex, "$%s = %s$", line->left, line->right);
    if (line->note != NULL)
      g_string_append_printf(latex, " {\\footnotesize(%s)}", line->note);
    g_string_append(latex, "\\par\n");
  }
  g_string_append(latex, "\\end{flushleft}\n");
}

/* Appends the section that starts at `first`, and returns where the next one starts. */
static unsigned append_latex_section(GString *latex, const GPtrArray *lines, unsigned first)
{
  bool can_align = true;
  unsigned end = first;
  for (; end < lines->len; end++) {
    const IdptDerivationLine *line = lines->pdata[end];
    if (end > first && line->heading != NULL)
      break;
    can_align &= line->left != NULL && line->width <= WIDEST_ROW;
  }
  const IdptDerivationLine *opening = lines->pdata[first];
  if (opening->heading != NULL)
    g_string_append_printf(latex, "\n\\subsubsection*{%s}\n", opening->heading);
  (can_align ? append_aligned : append_paragraphs)(latex, lines, first, end);
  return end;
}

char *idpt_derivation_to_latex(const IdptDerivation *derivation)
{
  g_autoptr(GPtrArray) lines =
      idpt_derivation_lines_new(derivation->facts, IDPT_NOTATION_LATEX, NULL);
  GString *latex = g_string_new(NULL);
  for (unsigned first = 0; first < lines->len;)
    first = append_latex_section(latex, lines, first);
  append_tree(latex, derivation, IDPT_NOTATION_LATEX);
  if (strstr(latex->str, IDPT_LATEX_DIGITS) != NULL)
    g_string_prepend(latex, IDPT_LATEX_DIGITS_DEFINITION "\n");
  g_string_prepend(latex, "% \\usepackage{amsmath}\n");
  return g_string_free(latex, FALSE);
}

char *idpt_derivation_to_json(const IdptDerivation *derivation)
{
  return idpt_facts_to_json(derivation->facts);
}
