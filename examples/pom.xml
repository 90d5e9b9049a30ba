<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.defacto</groupId>
    <artifactId>defacto-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>defacto-examples</artifactId>
  <packaging>pom</packaging>
  <name>Defacto examples</name>
  <description>Builds each example paper in a Maven of its own, since a packaging cannot come from the build that makes it.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <defacto.pdf.required>false</defacto.pdf.required>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.defacto</groupId>
      <artifactId>defacto-maven-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.javamoney.moneta</groupId>
      <artifactId>moneta-convert-ecb</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration>
          <filesets>
            <fileset>
              <directory>paper/target</directory>
            </fileset>
            <fileset>
              <directory>yuan-bloc/target</directory>
            </fileset>
            <fileset>
              <directory>monthly-note/target</directory>
            </fileset>
            <fileset>
              <directory>trilemma/target</directory>
            </fileset>
          </filesets>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <projectsDirectory>${project.basedir}</projectsDirectory>
          <pomIncludes>
            <pomInclude>paper/pom.xml</pomInclude>
            <pomInclude>yuan-bloc/pom.xml</pomInclude>
            <pomInclude>monthly-note/pom.xml</pomInclude>
            <pomInclude>trilemma/pom.xml</pomInclude>
          </pomIncludes>
          <goals>verify</goals>
          <noLog>true</noLog>
          <streamLogs>true</streamLogs>
          <showErrors>false</showErrors>
          <properties>
            <defacto.pdf.required>${defacto.pdf.required}</defacto.pdf.required>
            <!-- As a co-author without R builds them. CI runs the script as well. -->
            <defacto.script.skip>true</defacto.script.skip>
          </properties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
