<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phlegra.runtime" label="Phlegra standalone runtime" version="0.1.0.qualifier" provider-name="Phlegra">
  <description>What the standalone product needs and an Eclipse IDE already has.</description>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
