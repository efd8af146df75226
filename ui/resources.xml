<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/idpt/Explorer">
    <file>activity.ui</file>
    <file>added-bounds.ui</file>
    <file>controls.ui</file>
    <file>derivation-pane.ui</file>
    <file>dialog.ui</file>
    <file>draft-bar.ui</file>
    <file>families-pane.ui</file>
    <file>figure-pane.ui</file>
    <file>figure-view.ui</file>
    <file>find-bar.ui</file>
    <file>find-list.ui</file>
    <file>formula-popover.ui</file>
    <file>handout-export.ui</file>
    <file>help-window.ui</file>
    <file>hidden-notice.ui</file>
    <file>lesson-bar.ui</file>
    <file>picture-details.ui</file>
    <file>picture-export.ui</file>
    <file>preview.ui</file>
    <file>plot-view.ui</file>
    <file>presentation.ui</file>
    <file>size-chooser.ui</file>
    <file>table-export.ui</file>
    <file>table-pane.ui</file>
    <file>table-view.ui</file>
    <file>welcome-bar.ui</file>
    <file>window.ui</file>
    <file>worksheet-export.ui</file>
    <file>style.css</file>
    <file>lessons/family.idpt</file>
    <file>lessons/grid.idpt</file>
    <file>lessons/tour.idpt</file>
    <file alias="icons/scalable/apps/org.idpt.Explorer.svg">icons/org.idpt.Explorer.svg</file>
  </gresource>
</gresources>
