<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phlegra.core.analyses">
    <analysis class="com.example.shale.ShaleVolume"/>
  </extension>
</plugin>
