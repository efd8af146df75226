<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/idpt/Explorer/web">
    <file>lesson.js</file>
    <file>page.css</file>
    <file>worksheet.js</file>
  </gresource>
</gresources>
