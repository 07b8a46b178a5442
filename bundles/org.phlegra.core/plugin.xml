<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="classifiers" name="Classifiers" schema="schema/classifiers.exsd"/>
  <extension-point id="readers" name="Readers" schema="schema/readers.exsd"/>
  <extension-point id="subjects" name="Subjects (internal)" schema="schema/subjects.exsd"/>
</plugin>
