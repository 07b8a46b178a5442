<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phlegra.feature" label="Phlegra" version="0.2.0.qualifier" provider-name="Phlegra">
  <description>Turns well logs, seismic gathers and soundings into rock units, and says how sure it is.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.phlegra.core" version="0.0.0"/>
  <plugin id="org.phlegra.io" version="0.0.0"/>
  <plugin id="org.phlegra.numerics" version="0.0.0"/>
  <plugin id="org.phlegra.figure" version="0.0.0"/>
  <plugin id="org.phlegra.wells" version="0.0.0"/>
  <plugin id="org.phlegra.stratigraphy" version="0.0.0"/>
  <plugin id="org.phlegra.facies" version="0.0.0"/>
  <plugin id="org.phlegra.demo" version="0.0.0"/>
  <plugin id="org.phlegra.seismic" version="0.0.0"/>
  <plugin id="org.phlegra.ves" version="0.0.0"/>
  <plugin id="org.phlegra.wavelet" version="0.0.0"/>
  <plugin id="org.phlegra.ui" version="0.0.0"/>
  <plugin id="org.phlegra.ui.wells" version="0.0.0"/>
  <plugin id="org.phlegra.ui.seismic" version="0.0.0"/>
  <plugin id="org.phlegra.ui.ves" version="0.0.0"/>
</feature>
