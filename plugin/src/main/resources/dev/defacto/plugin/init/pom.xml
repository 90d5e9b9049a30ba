<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>paper</artifactId>
  <version>1</version>
  <packaging>defacto</packaging>

  <properties>
    <!-- The date inside the PDF and the archive. While it stays the same, so do their bytes. -->
    <project.build.outputTimestamp>@today@T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <!-- The paper carries the plugin, so that it builds where Defacto was never installed. -->
  <pluginRepositories>
    <pluginRepository>
      <id>defacto-carried</id>
      <url>file:///${project.basedir}/defacto-repository</url>
      <releases><checksumPolicy>fail</checksumPolicy></releases>
    </pluginRepository>
  </pluginRepositories>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.defacto</groupId>
        <artifactId>defacto-maven-plugin</artifactId>
        <version>@version@</version>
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
