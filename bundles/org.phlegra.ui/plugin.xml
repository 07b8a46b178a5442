<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.phlegra.ui.perspective" name="Phlegra" icon="icons/phlegra.svg"
        class="org.phlegra.ui.internal.PhlegraPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.phlegra.ui.views" name="Phlegra"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.phlegra.ui.wizards" name="Phlegra"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.phlegra.ui.wizards" name="Phlegra"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.phlegra.ui.examples" name="Create the Phlegra Examples"
        defaultHandler="org.phlegra.ui.internal.ExamplesHandler"/>
    <command id="org.phlegra.ui.manual" name="Phlegra Manual" defaultHandler="org.phlegra.ui.internal.help.HelpHandler"/>
  </extension>
</plugin>
