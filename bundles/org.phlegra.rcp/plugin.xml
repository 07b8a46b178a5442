<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.phlegra.rcp.internal.WorkbenchApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Phlegra" application="org.phlegra.rcp.application">
      <property name="appName" value="Phlegra"/>
      <property name="windowImages"
          value="icons/phlegra-16.png,icons/phlegra-32.png,icons/phlegra-48.png,icons/phlegra-128.png,icons/phlegra-256.png"/>
      <property name="aboutImage" value="icons/phlegra-128.png"/>
      <property name="aboutText"
          value="Phlegra 0.2.0&#xA;&#xA;Turns well logs, seismic gathers and soundings into rock units, and says how sure it is.&#xA;&#xA;Apache License 2.0. Built on Eclipse."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.intro">
    <intro id="org.phlegra.rcp.welcome" icon="icons/phlegra-16.png" class="org.phlegra.rcp.internal.Welcome"/>
    <introProductBinding introId="org.phlegra.rcp.welcome" productId="org.phlegra.rcp.product"/>
  </extension>

  <!-- The Project Explorer brings much of the IDE with it. This activity is never enabled, which hides that. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.phlegra.rcp.ide" name="Tools for programmers">
      <enabledWhen>
        <with variable="activePartId"><equals value="never"/></with>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.phlegra.rcp.ide"
        pattern="org\.eclipse\.(team\..*|compare|ltk\.ui\.refactoring|equinox\.(p2|security)\..*)/.*"/>
    <activityPatternBinding activityId="org.phlegra.rcp.ide"
        pattern="org\.eclipse\.ui\.(editors|workbench\.texteditor)/.*(actionSet|[aA]nnotation|goto|[eE]ditPosition|preferencePages).*"/>
    <activityPatternBinding activityId="org.phlegra.rcp.ide"
        pattern="org\.eclipse\.ui\.ide/.*(actionSet|Problem|Task|Bookmark|Markers|[bB]uild|Nature|[lL]ink|export|Preferences|smartimport|ExternalProject|Startup|LineDelimiter|FileEditors).*"/>
  </extension>
</plugin>
