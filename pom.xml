<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.flowgate</groupId>
  <artifactId>flowgate</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <!-- Keep in step with .mvn/extensions.xml. -->
    <tycho.version>4.0.13</tycho.version>
    <!-- Keep in step with targetplatform/flowgate.target. -->
    <junit.version>5.14.5</junit.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <flowgate.root>${maven.multiModuleProjectDirectory}</flowgate.root>
    <flowgate.compilerSettings>ecj.prefs</flowgate.compilerSettings>
  </properties>

  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng/ui-harness-stub</module>
    <module>tests</module>
    <module>releng/org.flowgate.product</module>
    <module>releng/org.flowgate.site</module>
  </modules>

  <!-- Tycho hands target bundles to Maven, which then follows their POMs. These POMs have version
       ranges; GEF's would put the 2007 SWT and JFace on the classpath of plain unit tests. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.eclipse</groupId><artifactId>draw2d</artifactId>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency>
        <groupId>org.eclipse</groupId><artifactId>gef</artifactId>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency>
        <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.core</artifactId>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency>
        <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.graph</artifactId>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency>
        <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.common</artifactId>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency>
        <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.force</artifactId>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency>
        <groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.layered</artifactId>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <useProjectSettings>false</useProjectSettings>
            <compilerArgs>
              <arg>-properties</arg>
              <arg>${flowgate.root}/releng/lint/${flowgate.compilerSettings}</arg>
            </compilerArgs>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${flowgate.root}/targetplatform/flowgate.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
            <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
            <environment><os>macosx</os><ws>cocoa</ws><arch>x86_64</arch></environment>
            <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A bundle with a codegen.properties file gets its src-gen/ folder from the EMF generator. -->
    <profile>
      <id>emf</id>
      <activation>
        <file><exists>${basedir}/codegen.properties</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <id>generate-emf</id>
                <phase>generate-sources</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <property file="${project.basedir}/codegen.properties" prefix="emf"/>
                    <delete dir="${project.basedir}/src-gen"/>
                    <delete file="${project.basedir}/plugin.properties"/>
                    <java sourcefile="${flowgate.root}/releng/codegen/GenerateModel.java"
                        classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                      <jvmarg value="-XX:TieredStopAtLevel=1"/>
                      <arg file="${flowgate.root}/bundles"/>
                      <arg value="${emf.genmodel}"/>
                      <arg value="${emf.kind}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
            <!-- Exclusions keep version ranges in these POMs from pulling in a newer release. -->
            <dependencies>
              <dependency>
                <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen.ecore</artifactId><version>2.44.0</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen</artifactId><version>2.27.0</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.44.0</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.41.0</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.39.0</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.core</artifactId><version>3.44.0</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.jdt</groupId><artifactId>ecj</artifactId><version>3.44.0</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.34.100</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.resources</artifactId><version>3.23.100</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.15.700</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.20.300</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.preferences</artifactId><version>3.12.100</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.0</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.text</artifactId><version>3.14.500</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.contenttype</artifactId><version>3.9.800</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.600</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.osgi</groupId><artifactId>org.osgi.service.prefs</artifactId><version>1.1.2</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
