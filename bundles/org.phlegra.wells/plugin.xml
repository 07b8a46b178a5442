<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phlegra.core.analyses">
    <analysis class="org.phlegra.wells.internal.analysis.PrepareAnalysis"/>
    <analysis class="org.phlegra.wells.internal.analysis.ShiftAnalysis"/>
  </extension>
  <extension point="org.phlegra.core.subjects">
    <subject class="org.phlegra.wells.internal.project.WellConditioner"/>
    <subject class="org.phlegra.wells.internal.project.WellCheck"/>
  </extension>
</plugin>
