<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.defacto</groupId>
    <artifactId>defacto-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>defacto-it</artifactId>
  <name>Defacto integration tests and benchmarks</name>
  <description>Real Maven builds of small paper projects, and the benchmarks.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <it.repository>${project.build.directory}/repository</it.repository>
    <benchmark.study/>
    <benchmark.only/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.defacto</groupId>
      <artifactId>defacto-maven-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.shared</groupId>
      <artifactId>maven-invoker</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.javamoney.moneta</groupId>
      <artifactId>moneta-convert-ecb</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <!-- The builds under test use a repository of their own, which holds the plugin just built. -->
        <artifactId>maven-invoker-plugin</artifactId>
        <executions>
          <execution>
            <id>test-repository</id>
            <goals>
              <goal>install</goal>
            </goals>
            <configuration>
              <localRepositoryPath>${it.repository}</localRepositoryPath>
              <skipInstallation>${skipTests}</skipInstallation>
              <scope>test</scope>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <skipITs>${skipTests}</skipITs>
              <classesDirectory>${project.build.outputDirectory}</classesDirectory>
              <systemPropertyVariables>
                <maven.home>${maven.home}</maven.home>
                <it.repository>${it.repository}</it.repository>
                <it.version>${project.version}</it.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
