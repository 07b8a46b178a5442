<?xml version="1.0" encoding="UTF-8"?>
<!-- Checkstyle takes a minute. In a module of its own it runs beside the others, which would all wait for their parent. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.phlegra</groupId>
    <artifactId>phlegra</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>checks</artifactId>
  <name>Checkstyle</name>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>${checks}/checkstyle.xml</configLocation>
          <sourceDirectories>
            <directory>${root}/bundles</directory>
            <directory>${root}/tests</directory>
            <directory>${root}/examples</directory>
          </sourceDirectories>
          <excludes>**/target/**</excludes>
          <consoleOutput>true</consoleOutput>
        </configuration>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
