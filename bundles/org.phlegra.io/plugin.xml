<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phlegra.core.readers">
    <reader class="org.phlegra.io.internal.las.LasReader"/>
    <reader class="org.phlegra.io.internal.dlis.DlisReader"/>
    <reader class="org.phlegra.io.internal.sounding.IpiReader"/>
    <reader class="org.phlegra.io.internal.table.WellTableReader"/>
    <reader class="org.phlegra.io.internal.sounding.SoundingReader"/>
    <reader class="org.phlegra.io.internal.segy.SegyReader"/>
    <reader class="org.phlegra.io.internal.segy.SeismicUnixReader"/>
    <reader class="org.phlegra.io.internal.seg2.Seg2Reader"/>
  </extension>
</plugin>
