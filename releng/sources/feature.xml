<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phlegra.sources" label="Phlegra Sources" version="0.2.0.qualifier" provider-name="Phlegra">
  <description>The sources of Phlegra, with the Javadoc and the extension point schemas that a contributor needs.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.phlegra.core.source" version="0.0.0"/>
  <plugin id="org.phlegra.io.source" version="0.0.0"/>
  <plugin id="org.phlegra.numerics.source" version="0.0.0"/>
  <plugin id="org.phlegra.figure.source" version="0.0.0"/>
  <plugin id="org.phlegra.wells.source" version="0.0.0"/>
  <plugin id="org.phlegra.stratigraphy.source" version="0.0.0"/>
  <plugin id="org.phlegra.facies.source" version="0.0.0"/>
  <plugin id="org.phlegra.demo.source" version="0.0.0"/>
  <plugin id="org.phlegra.seismic.source" version="0.0.0"/>
  <plugin id="org.phlegra.ves.source" version="0.0.0"/>
  <plugin id="org.phlegra.wavelet.source" version="0.0.0"/>
  <plugin id="org.phlegra.ui.source" version="0.0.0"/>
  <plugin id="org.phlegra.ui.wells.source" version="0.0.0"/>
  <plugin id="org.phlegra.ui.seismic.source" version="0.0.0"/>
  <plugin id="org.phlegra.ui.ves.source" version="0.0.0"/>
</feature>
