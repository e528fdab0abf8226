<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.orbitherm.sirius" name="Orbitherm" class="org.orbitherm.sirius.Activator"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.orbitherm.wizards" name="Orbitherm"/>
    <wizard id="org.orbitherm.sirius.newModel" name="Thermal model" category="org.orbitherm.wizards"
        class="org.orbitherm.sirius.NewModelWizard" icon="platform:/plugin/org.orbitherm.ui/icons/Orbitherm16.png">
      <description>An empty spacecraft thermal network</description>
    </wizard>
  </extension>
</plugin>
