<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.phlegra.tools" label="Phlegra"/>
  <category-def name="org.phlegra.development" label="Phlegra for developers"/>
  <feature id="org.phlegra.feature"><category name="org.phlegra.tools"/></feature>
  <feature id="org.phlegra.sources"><category name="org.phlegra.development"/></feature>

  <!-- The libraries that an IDE may lack. p2 takes only those that it does. -->
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="com.google.gson"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-collections4"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-logging"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.logging.log4j.api"/>
  <bundle id="org.apache.pdfbox"/>
  <bundle id="org.apache.pdfbox.fontbox"/>
  <bundle id="org.apache.pdfbox.io"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.eclipse.collections.api"/>
  <bundle id="org.eclipse.collections.impl"/>
  <bundle id="org.eclipse.nebula.widgets.nattable.core"/>
  <bundle id="org.eclipse.swtchart"/>
  <bundle id="stax2-api"/>
  <bundle id="wrapped.SparseBitSet"/>
  <bundle id="wrapped.fastexcel-reader"/>
  <bundle id="wrapped.poi"/>

  <!-- NatTable logs through SLF4J, which needs a provider and the means to find one. -->
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.nop"/>
  <bundle id="org.apache.aries.spifly.dynamic.bundle"/>
  <bundle id="org.objectweb.asm"/>
  <bundle id="org.objectweb.asm.commons"/>
  <bundle id="org.objectweb.asm.tree"/>
  <bundle id="org.objectweb.asm.tree.analysis"/>
  <bundle id="org.objectweb.asm.util"/>

  <!-- The annotations for null in the API, for those who compile against it. -->
  <bundle id="org.jspecify.jspecify"/>
</site>
