<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.stockade</groupId>
  <artifactId>stockade-parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Stockade</name>
  <description>How much to order, and when, if suppliers can fail.</description>
  <modules>
    <module>server</module>
  </modules>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
</project>
