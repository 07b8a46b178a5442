<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.phlegra</groupId>
    <artifactId>phlegra</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.phlegra.sources</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Phlegra Sources</name>
</project>
