<?xml version="1.0" encoding="UTF-8"?>
<!-- The optional Spark module. It is no part of the product's build, and compiles against a built one:
       mvn -f spark package -Dflowgate.lib=/opt/flowgate/lib
     The result is target/spark: flowgate-spark.jar, and Spark itself in jars. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.flowgate</groupId>
  <artifactId>flowgate-spark</artifactId>
  <version>0.1.0-SNAPSHOT</version>

  <properties>
    <spark.version>4.0.5</spark.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <module.directory>${project.build.directory}/spark</module.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>${spark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.flowgate</groupId><artifactId>org.flowgate.cli</artifactId><version>${project.version}</version>
      <scope>system</scope><systemPath>${flowgate.lib}/org.flowgate.cli.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.flowgate</groupId><artifactId>org.flowgate.market</artifactId><version>${project.version}</version>
      <scope>system</scope><systemPath>${flowgate.lib}/org.flowgate.market.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.flowgate</groupId><artifactId>org.flowgate.plugins</artifactId><version>${project.version}</version>
      <scope>system</scope><systemPath>${flowgate.lib}/org.flowgate.plugins.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.flowgate</groupId><artifactId>org.flowgate.study</artifactId><version>${project.version}</version>
      <scope>system</scope><systemPath>${flowgate.lib}/org.flowgate.study.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.flowgate</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>${project.version}</version>
      <scope>system</scope><systemPath>${flowgate.lib}/org.eclipse.jdt.annotation.jar</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>flowgate-spark</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <proc>none</proc>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.1</version>
        <configuration>
          <outputDirectory>${module.directory}</outputDirectory>
          <archive>
            <manifest><mainClass>org.flowgate.spark.Submit</mainClass></manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${module.directory}/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
