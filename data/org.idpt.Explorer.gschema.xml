<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.idpt.Explorer" path="/org/idpt/Explorer/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Width and height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="welcome" type="b">
      <default>true</default>
      <summary>Whether the window opens with a welcome that says what it shows</summary>
    </key>
    <key name="show-controls" type="b">
      <default>true</default>
      <summary>Whether the controls are shown</summary>
    </key>
    <key name="show-figure" type="b">
      <default>true</default>
      <summary>Whether the figure is shown</summary>
    </key>
    <key name="show-plot" type="b">
      <default>true</default>
      <summary>Whether the plot is shown</summary>
    </key>
    <key name="show-table" type="b">
      <default>true</default>
      <summary>Whether the table is shown</summary>
    </key>
    <key name="side-split" type="d">
      <range min="0" max="1"/>
      <default>0.57</default>
      <summary>The share of the width that the plot and table take</summary>
    </key>
    <key name="plot-split" type="d">
      <range min="0" max="1"/>
      <default>0.58</default>
      <summary>The share of the height that the plot takes above the table</summary>
    </key>
    <key name="figure-split" type="d">
      <range min="0" max="1"/>
      <default>0.6</default>
      <summary>The share of the height that the figure takes above the derivation or Families</summary>
    </key>
    <key name="show-d" type="b">
      <default>true</default>
      <summary>Whether the table has a column for d</summary>
    </key>
    <key name="show-n" type="b">
      <default>true</default>
      <summary>Whether the table has a column for n</summary>
    </key>
    <key name="show-m" type="b">
      <default>true</default>
      <summary>Whether the table has a column for m</summary>
    </key>
    <key name="show-r" type="b">
      <default>true</default>
      <summary>Whether the table has a column for r</summary>
    </key>
    <key name="show-u" type="b">
      <default>false</default>
      <summary>Whether the table has a column for Euclid’s u</summary>
    </key>
    <key name="show-v" type="b">
      <default>false</default>
      <summary>Whether the table has a column for Euclid’s v</summary>
    </key>
    <key name="show-perimeter" type="b">
      <default>false</default>
      <summary>Whether the table has a column for the perimeter</summary>
    </key>
    <key name="show-area" type="b">
      <default>false</default>
      <summary>Whether the table has a column for the area</summary>
    </key>
    <key name="show-gap" type="b">
      <default>false</default>
      <summary>Whether the table has a column for the gap b − a</summary>
    </key>
    <key name="show-angle" type="b">
      <default>false</default>
      <summary>Whether the table has a column for the smallest angle</summary>
    </key>
    <key name="colour-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light, dark, or as the desktop is</summary>
    </key>
    <key name="last-view" type="s">
      <default>''</default>
      <summary>The view that the window last showed, as the text of a .idpt file</summary>
    </key>
    <key name="unsaved-lesson" type="s">
      <default>''</default>
      <summary>A lesson that release 1.1.0 left unsaved, as the text of a .idpt file. It becomes a draft at the next start</summary>
    </key>
    <key name="image-format" type="s">
      <choices>
        <choice value="png"/>
        <choice value="svg"/>
        <choice value="pdf"/>
      </choices>
      <default>'png'</default>
      <summary>The format of exported pictures</summary>
    </key>
    <key name="image-size" type="(uu)">
      <default>(1600, 1200)</default>
      <summary>Width and height of exported pictures, in pixels</summary>
    </key>
    <key name="image-physical-size" type="s">
      <default>''</default>
      <summary>The size of PNG and SVG pictures, such as 16x12cm, if it is not in pixels</summary>
    </key>
    <key name="pdf-size" type="s">
      <default>''</default>
      <summary>The size of PDF pictures, such as 16x12cm; empty for one that fits a page</summary>
    </key>
    <key name="image-dpi" type="u">
      <range min="10" max="9600"/>
      <default>300</default>
      <summary>Pixels to the inch, at a physical size</summary>
    </key>
    <key name="image-dark" type="b">
      <default>false</default>
      <summary>Whether exported pictures are dark</summary>
    </key>
    <key name="image-greys" type="b">
      <default>false</default>
      <summary>Whether exported pictures that are not dark are in black, white and greys</summary>
    </key>
    <key name="image-crop" type="b">
      <default>false</default>
      <summary>Whether exported figures are cropped to their ink</summary>
    </key>
    <key name="image-crop-plot" type="b">
      <default>false</default>
      <summary>Whether exported plots are cropped</summary>
    </key>
    <key name="image-font" type="s">
      <default>''</default>
      <summary>The family of the text in exported pictures; empty for the default</summary>
    </key>
    <key name="image-type-size" type="d">
      <range min="0" max="200"/>
      <default>0</default>
      <summary>The size of that text in points; 0 for one that suits the picture</summary>
    </key>
    <key name="image-svg-text" type="b">
      <default>false</default>
      <summary>Whether the text of an exported SVG can be edited</summary>
    </key>
    <key name="image-transparent" type="b">
      <default>false</default>
      <summary>Whether exported pictures have no background</summary>
    </key>
    <key name="image-selection" type="b">
      <default>true</default>
      <summary>Whether exported plots mark the selected triangle</summary>
    </key>
    <key name="table-format" type="s">
      <choices>
        <choice value="csv"/>
        <choice value="tsv"/>
        <choice value="json"/>
        <choice value="latex"/>
        <choice value="latex-fragment"/>
      </choices>
      <default>'csv'</default>
      <summary>The format of exported tables</summary>
    </key>
    <key name="table-semicolons" type="b">
      <default>false</default>
      <summary>Whether a CSV has semicolons between its columns</summary>
    </key>
    <key name="worksheet-paper" type="s">
      <choices>
        <choice value="a4"/>
        <choice value="letter"/>
      </choices>
      <default>'a4'</default>
      <summary>The paper size of worksheets</summary>
    </key>
    <key name="worksheet-problems" type="u">
      <range min="1" max="200"/>
      <default>12</default>
      <summary>How many problems a worksheet has</summary>
    </key>
    <key name="worksheet-per-page" type="u">
      <range min="1" max="8"/>
      <default>6</default>
      <summary>How many problems go on a page of a worksheet</summary>
    </key>
    <key name="worksheet-kinds" type="u">
      <range min="1" max="15"/>
      <default>15</default>
      <summary>Read until worksheet-kind-names is set: the kinds of problem, as a sum: 1 missing side, 2 d, m and n, 4 right-angled, 8 irreducible</summary>
    </key>
    <key name="worksheet-kind-names" type="s">
      <default>'hypotenuse,leg'</default>
      <summary>The kinds of problem, as “idpt worksheet --kinds” takes them</summary>
    </key>
    <key name="worksheet-answers" type="s">
      <choices>
        <choice value="whole"/>
        <choice value="decimal"/>
        <choice value="root"/>
      </choices>
      <default>'whole'</default>
      <summary>The form of a missing side on a worksheet</summary>
    </key>
    <key name="worksheet-unit" type="s">
      <default>''</default>
      <summary>The unit of the lengths on a worksheet</summary>
    </key>
    <key name="worksheet-turn" type="b">
      <default>false</default>
      <summary>Whether a worksheet’s triangles are turned and unlettered</summary>
    </key>
    <key name="worksheet-key" type="b">
      <default>true</default>
      <summary>Whether a worksheet ends with its answers</summary>
    </key>
    <key name="export-folder" type="s">
      <default>''</default>
      <summary>The URI of the folder last saved to</summary>
    </key>
  </schema>
</schemalist>
