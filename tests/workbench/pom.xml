<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.phlegra</groupId>
    <artifactId>phlegra</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.phlegra.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Tests in the running workbench</name>

  <properties>
    <null.default>compiler.properties</null.default>
    <strict>false</strict>
    <first.start>**/FirstStartTest.java</first.start>
    <restart.phase>integration-test</restart.phase>
    <jvm.options>-XX:+UseSerialGC -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput "-XX:CompilerDirectivesFile=${project.basedir}/numerical-code.json"</jvm.options>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.phlegra.runtime</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.phlegra.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>false</useUIThread>
          <application>org.phlegra.rcp.application</application>
          <product>org.phlegra.rcp.product</product>
          <osgiDataDirectory>${project.build.directory}/workspace</osgiDataDirectory>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
          <argLine>--add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true -Dslf4j.internal.verbosity=ERROR ${jvm.options}</argLine>
          <systemProperties>
            <phlegra.root>${root}</phlegra.root>
            <phlegra.data>${phlegra.data}</phlegra.data>
          </systemProperties>
          <environmentVariables>
            <GDK_BACKEND>x11</GDK_BACKEND>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
        <!-- The workbench starts twice: on an empty workspace, and again on what the first start left. -->
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <includes><include>${first.start}</include></includes>
            </configuration>
          </execution>
          <execution>
            <id>restart</id>
            <phase>${restart.phase}</phase>
            <goals><goal>test</goal></goals>
            <configuration>
              <deleteOsgiDataDirectory>false</deleteOsgiDataDirectory>
              <excludes><exclude>**/FirstStartTest.java</exclude></excludes>
              <runOrder>alphabetical</runOrder>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>bench</id>
      <properties>
        <first.start>**/*Benchmark.java</first.start>
        <restart.phase>none</restart.phase>
        <jvm.options/>
      </properties>
    </profile>
  </profiles>
</project>
