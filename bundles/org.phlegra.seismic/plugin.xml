<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phlegra.core.analyses">
    <analysis class="org.phlegra.seismic.internal.analysis.ProcessAnalysis"/>
    <analysis class="org.phlegra.seismic.internal.analysis.VelocityAnalysis"/>
    <analysis class="org.phlegra.seismic.internal.analysis.VpVsAnalysis"/>
  </extension>
  <extension point="org.phlegra.core.subjects">
    <subject class="org.phlegra.seismic.internal.project.SeismicProjects"/>
  </extension>
</plugin>
