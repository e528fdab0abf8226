<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.orbitherm.editor.feature">
    <category name="orbitherm"/>
  </feature>
  <feature id="org.orbitherm.sirius.feature">
    <category name="orbitherm"/>
  </feature>
  <category-def name="orbitherm" label="Orbitherm"/>
</site>
