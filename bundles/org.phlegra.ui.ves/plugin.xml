<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Tables open in the editor for wells, which hands a field sheet over to this one. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phlegra.ui.ves.editor" name="Sounding Project Editor" extensions="vesproj,ves" default="true"
        icon="platform:/plugin/org.phlegra.ui/icons/sounding.svg"
        class="org.phlegra.ui.ves.internal.VesProjectEditor"
        contributorClass="org.phlegra.ui.internal.editor.UndoContributor"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.phlegra.ui.ves.perspective" name="Phlegra Soundings"
        icon="platform:/plugin/org.phlegra.ui/icons/sounding.svg" class="org.phlegra.ui.ves.internal.VesPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.phlegra.ui.ves.new" name="Sounding Project" category="org.phlegra.ui.wizards" project="true"
        icon="platform:/plugin/org.phlegra.ui/icons/sounding.svg" class="org.phlegra.ui.ves.internal.NewVesProject">
      <description>Create a project for vertical electrical soundings.</description>
    </wizard>
  </extension>
</plugin>
