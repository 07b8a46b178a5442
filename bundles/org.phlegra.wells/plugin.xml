<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phlegra.core.classifiers">
    <classifier class="org.phlegra.wells.internal.classifier.FuzzyClassifier"/>
    <classifier class="org.phlegra.wells.internal.classifier.HardKMeansClassifier"/>
    <classifier class="org.phlegra.wells.internal.classifier.SubtractiveClassifier"/>
    <classifier class="org.phlegra.wells.internal.kohonen.KohonenClassifier"/>
    <classifier class="org.phlegra.wells.internal.facies.FaciesClassifier"/>
  </extension>
  <extension point="org.phlegra.core.analyses">
    <analysis class="org.phlegra.wells.internal.analysis.ApplyAnalysis"/>
    <analysis class="org.phlegra.wells.internal.analysis.SuggestAnalysis"/>
    <analysis class="org.phlegra.wells.internal.prepare.PrepareAnalysis"/>
  </extension>
  <extension point="org.phlegra.core.readers">
    <reader class="org.phlegra.wells.internal.analysis.ModelReader"/>
  </extension>
  <extension point="org.phlegra.core.subjects">
    <subject class="org.phlegra.wells.internal.WellSubject"/>
  </extension>
</plugin>
