<?xml version="1.0" encoding="UTF-8"?>
<!-- One SpotBugs run over all bundles. It follows the product, whose jars are its classpath. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flowgate</groupId>
    <artifactId>flowgate</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>spotbugs</artifactId>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>spotbugs</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <pathconvert property="bundles" pathsep="&quot; &quot;">
                  <dirset dir="${flowgate.root}/bundles" includes="*/target/classes"/>
                </pathconvert>
                <pathconvert property="libraries">
                  <fileset dir="../org.flowgate.product/target/unpacked/linux.gtk.x86_64/plugins" includes="*.jar,*/lib/*.jar" excludes="org.flowgate.*.jar"/>
                </pathconvert>
                <java classname="edu.umd.cs.findbugs.FindBugs2" classpathref="maven.plugin.classpath"
                    fork="true" failonerror="true" outputproperty="findings" logError="true">
                  <jvmarg line="-XX:+UseParallelGC -Xmx2g"/>
                  <arg line="-medium -quiet -exclude spotbugs-exclude.xml -auxclasspath"/>
                  <arg value="${libraries}"/>
                  <arg line="&quot;${bundles}&quot;"/>
                </java>
                <fail message="SpotBugs found:${line.separator}${findings}">
                  <condition><length string="${findings}" trim="true" when="greater" length="0"/></condition>
                </fail>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>com.github.spotbugs</groupId><artifactId>spotbugs</artifactId><version>4.9.8</version>
          </dependency>
          <dependency>
            <groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
