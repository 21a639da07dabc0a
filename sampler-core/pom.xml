<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ergobench</groupId>
    <artifactId>ergobench-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sampler-core</artifactId>
  <description>Targets, dynamics, integrators, noise, SIMD kernels and statistics.</description>

  <properties>
    <!-- Older compilers cannot be told to keep quiet about an incubator module; see the profile below. -->
    <javac.strict>false</javac.strict>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-rng-core</artifactId>
          <version>1.7</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-statistics-distribution</artifactId>
          <version>1.3</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>warnings-are-errors</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <javac.lint>-Xlint:all,-processing,-serial,-path,-classfile,-incubating</javac.lint>
        <javac.strict>true</javac.strict>
      </properties>
    </profile>
  </profiles>
</project>
