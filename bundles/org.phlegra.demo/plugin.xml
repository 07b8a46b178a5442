<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phlegra.core.subjects">
    <subject class="org.phlegra.demo.internal.wells.SanVitoExample"/>
    <subject class="org.phlegra.demo.internal.wells.MarcouleExample"/>
    <subject class="org.phlegra.demo.internal.wells.UntidyField"/>
    <subject class="org.phlegra.demo.internal.wavelet.Barinas"/>
    <subject class="org.phlegra.demo.internal.ves.Valley"/>
    <subject class="org.phlegra.demo.internal.seismic.ThreeLayers"/>
    <subject class="org.phlegra.demo.internal.seismic.SeaFloor"/>
  </extension>
</plugin>
