<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.phlegra.core.algorithms" init="1">
  <implementation class="org.phlegra.core.internal.RegistryService"/>
  <service>
    <provide interface="org.phlegra.core.service.AlgorithmService"/>
    <provide interface="org.phlegra.core.internal.Installation"/>
  </service>
  <reference name="registry" interface="org.eclipse.core.runtime.IExtensionRegistry" parameter="0"/>
</scr:component>
