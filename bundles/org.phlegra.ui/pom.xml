<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.phlegra</groupId>
    <artifactId>bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.phlegra.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Phlegra Workbench</name>

  <properties>
    <null.default>compiler.properties</null.default>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The help inside the product is the manual itself. -->
          <additionalFileSets>
            <fileSet>
              <directory>${root}</directory>
              <includes><include>docs/**</include></includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
