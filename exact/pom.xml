<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ergobench</groupId>
    <artifactId>ergobench-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>exact</artifactId>
  <description>Quadrature, the spectral solver and closed forms.</description>

  <dependencies>
    <dependency>
      <groupId>ergobench</groupId>
      <artifactId>sampler-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
      <version>0.46.1</version>
    </dependency>
  </dependencies>
</project>
