<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that this folder can be copied as the start of a paper. The goal upgrade then puts the plugin in it. -->
  <groupId>dev.defacto.examples</groupId>
  <artifactId>trilemma</artifactId>
  <version>1</version>
  <packaging>defacto</packaging>
  <name>Defacto example: does a peg cost monetary independence?</name>

  <properties>
    <project.build.outputTimestamp>2026-12-20T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.defacto</groupId>
        <artifactId>defacto-maven-plugin</artifactId>
        <version>0.4.0</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>validate</goal>
              <goal>run</goal>
              <goal>pdf</goal>
              <goal>bundle</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
