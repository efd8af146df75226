#include "app/teach/help-window.h"

#include "app/teach/help-picture.h"
#include "app/widgets.h"
#include "explain/notation.h"

#include <glib/gi18n.h>

/* The paragraphs and the caption are prose with formulas (see explain/notation.h). */
typedef struct {
  const char *heading;
  const char *paragraphs[2];
  IdptHelpExample example;
  const char *caption;
} Section;

static const Section sections[] = {
    {N_("What is an IDPT?"),
     {N_("Call the sides of a right triangle $a$, $b$ and $c$, from the shortest to the longest. "
         "Pythagoras’ theorem says that $a^2 + b^2 = c^2$. Sometimes all three are whole numbers, "
         "as in $(3, 4, 5)$."),
      N_("Doubling the sides gives $(6, 8, 10)$: the same shape, only larger. That is a multiple. "
         "A triangle whose whole sides share no factor other than 1 is called an IDPT, short for "
         "irreducible Diophantine Pythagorean triangle. “Irreducible” means in lowest terms, like "
         "a fraction, and “Diophantine” means in whole numbers. Most books say primitive "
         "Pythagorean triple.")},
     {false, "select=3,4,5 figure=squares"},
     N_("The two smaller squares together are as large as the third: $9 + 16 = 25$.")},
    {N_("The lengths d, m and n"),
     {N_("$d = c − b$ tells how much longer the longest side is than the middle one. Take that "
         "length off the shortest side, and $m = a − d$ is left. Half of it is $n = m/2$, which is "
         "also the radius of the largest circle that fits in the triangle."),
      N_("$d$ and $n$ are enough to get the sides back: $a = 2n + d$, $b = 2n + 2n^2/d$ and $c = b "
         "+ d$.")},
     {false, "select=20,21,29 figure=2 incircle=true"},
     N_("In $(20, 21, 29)$, $d = 8$, $m = 12$ and $n = 6$.")},
    {N_("What is a family?"),
     {N_("All the IDPTs with the same $d$ make a family. The family $d = 1$ begins with $(3, 4, "
         "5)$, $(5, 12, 13)$ and $(7, 24, 25)$. No family ever ends."),
      N_("Most values of $d$ have no family. There is one only if $d$ is an odd square (1, 9, 25, "
         "…) or twice a square (2, 8, 18, …).")},
     {true, "c-max=300 d-max=9"},
     N_("The first four families. Each dot is a triangle, with $a$ across and $b$ up. The dots of "
        "a family have one colour and lie on one curve.")},
    {N_("What is r?"),
     {N_("$r$ picks one triangle from a family. Write $d$ as $s^2$ or as $2s^2$, choose a whole "
         "number $r$, and take $n = s × r$. This gives an IDPT if $r$ shares no factor with $d$, "
         "and is large enough to make $a$ the shortest side."),
      N_("For $d = 8$, $s$ is 2. Then $r = 3$ gives $n = 6$ and $(20, 21, 29)$. But $r = 4$ shares "
         "a factor with 8, and gives the multiple $(24, 32, 40)$. Every IDPT comes from exactly "
         "one $d$ and one $r$. That is theorem 5 of JP Zwart’s paper, and it is how this program "
         "finds them.")},
     {true, "d=8 c-max=100 mark=(20,21,29),(28,45,53),(36,77,85)"},
     N_("The family $d = 8$ begins with $r = 3$, 5 and 7, which give $(20, 21, 29)$, $(28, 45, "
        "53)$ and $(36, 77, 85)$.")},
};

struct _IdptHelpWindow {
  AdwWindow parent;
  GtkBox *page;
};

G_DEFINE_FINAL_TYPE(IdptHelpWindow, idpt_help_window, ADW_TYPE_WINDOW)

static GtkWidget *new_prose(const char *prose, const char *style_class)
{
  g_autofree char *markup = idpt_typeset_prose(prose, IDPT_NOTATION_MARKUP, NULL);
  return idpt_label_new(markup, 0, style_class);
}

static GtkWidget *new_section(const Section *section)
{
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 9));
  gtk_box_append(box, new_prose(_(section->heading), "title-3"));
  for (size_t i = 0; i < G_N_ELEMENTS(section->paragraphs); i++) {
    GtkWidget *paragraph = new_prose(_(section->paragraphs[i]), NULL);
    /* That also lets the Tab key bring a screen reader to it. */
    gtk_label_set_selectable(GTK_LABEL(paragraph), TRUE);
    gtk_box_append(box, paragraph);
  }
  g_autofree char *caption = idpt_typeset_prose(_(section->caption), IDPT_NOTATION_TEXT, NULL);
  gtk_box_append(box, idpt_help_picture_new(&section->example, caption));
  gtk_box_append(box, new_prose(_(section->caption), "note"));
  return GTK_WIDGET(box);
}

static void idpt_help_window_class_init(IdptHelpWindowClass *class)
{
  IDPT_SET_TEMPLATE(class, IdptHelpWindow, "help-window", IDPT_CHILD(page));
}

static void idpt_help_window_init(IdptHelpWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  for (size_t i = 0; i < G_N_ELEMENTS(sections); i++)
    gtk_box_append(self->page, new_section(&sections[i]));
}

static GtkWindow *find_open(const GtkWindow *parent)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  for (const GList *link = windows; link != NULL; link = link->next)
    if (IDPT_IS_HELP_WINDOW(link->data) && gtk_window_get_transient_for(link->data) == parent)
      return link->data;
  return NULL;
}

void idpt_help_window_show(GtkWindow *parent)
{
  GtkWindow *window = find_open(parent);
  if (window == NULL) {
    window = g_object_new(IDPT_TYPE_HELP_WINDOW, "transient-for", parent, NULL);
    idpt_dialog_set_size(window, 620, 720);
  }
  gtk_window_present(window);
}
