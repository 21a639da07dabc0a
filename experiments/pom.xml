<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ergobench</groupId>
    <artifactId>ergobench-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>experiments</artifactId>
  <description>Reads studies, runs them, and writes and reads their results.</description>

  <dependencies>
    <dependency>
      <groupId>ergobench</groupId>
      <artifactId>exact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <!-- Jackson's YAML parser is built on it, and gives anchors, tags and the places of mistakes in its types. -->
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.3</version>
      <exclusions>
        <!-- Only the discrete distributions need it. -->
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-numbers-combinatorics</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <version>0.13.0</version>
    </dependency>
    <dependency>
      <!-- Without a logger, jhdf's logging prints a warning. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.18</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>studies</directory>
        <targetPath>ergobench/studies</targetPath>
      </resource>
      <resource>
        <!-- The suite has the example's logistic regression. -->
        <directory>../examples</directory>
        <includes>
          <include>logistic.csv</include>
        </includes>
        <targetPath>ergobench/studies</targetPath>
      </resource>
      <resource>
        <directory>baselines</directory>
        <excludes>
          <exclude>README.md</exclude>
        </excludes>
        <targetPath>ergobench/baselines</targetPath>
      </resource>
    </resources>
  </build>
</project>
