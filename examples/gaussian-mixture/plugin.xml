<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phlegra.core.classifiers">
    <classifier class="com.example.mixture.MixtureClassifier"/>
  </extension>
</plugin>
