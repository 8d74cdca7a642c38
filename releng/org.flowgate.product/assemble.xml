<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what the p2 director has installed into target/unpacked/PLATFORM and the archives. -->
<project name="assemble" default="assemble" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="checkout" location="../.."/>
  <!-- The bundles that go into lib are the same on every platform. -->
  <pathconvert property="plugins">
    <first><dirset dir="target/products/flowgate" includes="**/plugins"/></first>
  </pathconvert>
  <property name="common" location="target/common"/>

  <!-- The JVM keeps signed classes out of its class-data archive, and checks them at every start. -->
  <macrodef name="library">
    <attribute name="name"/>
    <sequential>
      <zip destfile="${common}/lib/@{name}.jar">
        <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA">
          <fileset dir="${plugins}" includes="@{name}_*.jar"/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <!-- A bundle that embeds libraries is a folder. They stay there, and are loaded when needed. -->
  <macrodef name="without-libraries">
    <attribute name="name"/>
    <sequential>
      <local name="folder"/>
      <pathconvert property="folder"><dirset dir="${plugins}" includes="@{name}_*"/></pathconvert>
      <zip destfile="${common}/lib/@{name}.jar" basedir="${folder}" excludes="lib/**"/>
    </sequential>
  </macrodef>

  <!-- The flat classpath of the command line, which plug-ins also compile against. -->
  <target name="lib">
    <delete dir="${common}"/>
    <copy todir="${common}/lib">
      <fileset dir="${plugins}">
        <include name="com.fasterxml.jackson.core.jackson-core_*"/>
        <include name="org.flowgate.*"/>
        <include name="org.ejml.*"/>
        <include name="org.ojalgo_*"/>
        <include name="picocli_*"/>
        <exclude name="org.flowgate.diagram_*"/>
        <exclude name="org.flowgate.gef.*"/>
        <exclude name="org.flowgate.io.*"/>
        <exclude name="org.flowgate.model.edit_*"/>
        <exclude name="org.flowgate.ui_*"/>
      </fileset>
      <regexpmapper from="^([^_]+)_.*" to="\1.jar"/>
    </copy>
    <without-libraries name="org.flowgate.io.netcdf"/>
    <without-libraries name="org.flowgate.io.powsybl"/>
    <library name="com.sun.jna"/>
    <library name="org.eclipse.core.runtime"/>
    <library name="org.eclipse.emf.common"/>
    <library name="org.eclipse.emf.ecore"/>
    <library name="org.eclipse.equinox.common"/>
    <library name="org.eclipse.jdt.annotation"/>
    <library name="org.eclipse.osgi"/>
  </target>

  <macrodef name="rehearse">
    <attribute name="name"/>
    <attribute name="args"/>
    <sequential>
      <java classname="org.flowgate.cli.internal.Main" fork="true" dir="target/rehearsal"
          output="target/rehearsal/@{name}.out">
        <classpath><fileset dir="${common}/lib" includes="*.jar"/></classpath>
        <jvmarg line="-Xshare:off -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=@{name}.lst"/>
        <jvmarg line="-Djava.awt.headless=true -Dshut.up.ojAlgo=true -Dflowgate.userHome=."/>
        <arg line="@{args}"/>
      </java>
    </sequential>
  </macrodef>

  <!-- The classes of typical runs. The launcher makes a class-data archive of them for its JVM. -->
  <target name="class-list" depends="lib">
    <copy file="${checkout}/examples/seven-bus.flowgate" tofile="target/rehearsal/case.flowgate" failonerror="false"/>
    <rehearse name="text" args="compare case.flowgate"/>
    <rehearse name="convert" args="convert case.flowgate case.m"/>
    <rehearse name="json" args="compare case.m --format json -o result.json"/>
    <rehearse name="powerflow" args="powerflow case.m"/>
    <concat destfile="${common}/lib/classes.lst">
      <fileset dir="target/rehearsal" includes="*.lst"/>
      <filterchain>
        <tokenfilter><replaceregex pattern=" id: \d+$" replace=""/></tokenfilter>
        <sortfilter/>
        <tokenfilter><uniqfilter/></tokenfilter>
      </filterchain>
    </concat>
  </target>

  <!-- The Javadoc of the packages that are exported to everyone, and all sources, for an IDE. -->
  <target name="api" depends="lib">
    <loadresource property="exported">
      <concat fixlastline="true"><fileset dir="${checkout}/bundles" includes="*/META-INF/MANIFEST.MF"/></concat>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="(?m)^(?!Export-Package:| ).*\r?\n( .*\r?\n)*" replace="" flags="g"/>
          <replaceregex pattern="Export-Package:|[\w.]+;x-\w+:=(&quot;[^&quot;]*&quot;|true)" replace="" flags="g"/>
          <replaceregex pattern="[\s,]+" replace="," flags="g"/>
        </tokenfilter>
      </filterchain>
    </loadresource>
    <copy todir="target/sources" includeEmptyDirs="false">
      <fileset dir="${checkout}/bundles" includes="*/src/org/flowgate/**/*.java,*/src-gen/**/*.java"/>
      <cutdirsmapper dirs="2"/>
    </copy>
    <zip destfile="${common}/api/flowgate-sources.jar" basedir="target/sources"/>
    <javadoc destdir="${common}/api" sourcepath="target/sources" packagenames="${exported}" failonerror="true"
        encoding="UTF-8" windowtitle="Flowgate API" doctitle="Flowgate API" notree="true" useexternalfile="true">
      <classpath>
        <fileset dir="${plugins}" includes="*.jar" excludes="org.flowgate.*"/>
        <fileset dir="${common}/lib" includes="**/*.jar" excludes="org.flowgate.*"/>
      </classpath>
      <arg line="-quiet -notimestamp -Xdoclint:none -tag generated:X -tag model:X -tag ordered:X -J-XX:TieredStopAtLevel=1"/>
    </javadoc>
  </target>

  <target name="common" depends="class-list,api">
    <copy todir="${common}">
      <fileset dir="root/all"/>
      <fileset dir="${checkout}" includes="README.md,LICENSE*,docs/**,examples/**" excludes="examples/plugin/**"/>
    </copy>
    <unzip dest="${common}/licences">
      <fileset dir="${plugins}" includes="org.apache.batik.css_*"/>
      <patternset includes="META-INF/LICENSE"/>
      <mergemapper to="Apache-2.0.txt"/>
    </unzip>
    <unzip dest="${common}/licences">
      <fileset dir="${plugins}" includes="com.github.weisj.jsvg_*"/>
      <patternset includes="META-INF/LICENSE"/>
      <mergemapper to="MIT-JSVG.txt"/>
    </unzip>
    <copy file="${common}/licences/MIT-JSVG.txt" tofile="${common}/licences/MIT-ojAlgo.txt">
      <filterchain>
        <tokenfilter><replaceregex pattern="^Copyright .*" replace="Copyright 1997-2025 Optimatika"/></tokenfilter>
      </filterchain>
    </copy>
  </target>

  <macrodef name="platform">
    <attribute name="id"/>
    <attribute name="installed"/>
    <attribute name="launcher" default="unix"/>
    <attribute name="format" default="tar"/>
    <sequential>
      <local name="built"/>
      <local name="pack.@{format}"/>
      <available property="built" file="target/products/flowgate/@{installed}"/>
      <sequential if:set="built">
        <move todir="target/unpacked/@{id}">
          <fileset dir="target/products/flowgate/@{installed}">
            <include name="plugins/**"/>
            <include name="features/**"/>
            <include name="configuration/config.ini"/>
            <include name="configuration/org.eclipse.equinox.simpleconfigurator/**"/>
          </fileset>
        </move>
        <copy todir="target/unpacked/@{id}">
          <fileset dir="${common}"/>
          <fileset dir="root/@{launcher}"/>
        </copy>
        <replace dir="target/unpacked/@{id}" includes="flowgate.bat">
          <replacefilter token="@LAUNCHER@" value="${launcher.jar}"/>
          <replacefilter token="@BUILD@" value="${build}"/>
        </replace>
        <chmod dir="target/unpacked/@{id}" includes="flowgate" perm="755"/>
        <property name="pack.@{format}" value="true" unless:set="quick"/>
        <tar destfile="target/products/flowgate-@{id}.tar.gz" compression="gzip" longfile="gnu" if:set="pack.tar">
          <tarfileset dir="target/unpacked/@{id}" prefix="flowgate" excludes="flowgate"/>
          <tarfileset dir="target/unpacked/@{id}" prefix="flowgate" includes="flowgate" filemode="755"/>
        </tar>
        <zip destfile="target/products/flowgate-@{id}.zip" if:set="pack.zip">
          <zipfileset dir="target/unpacked/@{id}" prefix="flowgate"/>
        </zip>
      </sequential>
    </sequential>
  </macrodef>

  <target name="assemble" depends="common">
    <!-- The Windows launcher is told these names, since not every cmd expands a quoted wildcard. -->
    <pathconvert property="launcher.jar">
      <fileset dir="${plugins}" includes="org.eclipse.equinox.launcher_*.jar"/>
      <flattenmapper/>
    </pathconvert>
    <tstamp><format property="build" pattern="yyyyMMddHHmmss"/></tstamp>
    <delete dir="target/unpacked"/>
    <platform id="linux.gtk.x86_64" installed="linux/gtk/x86_64"/>
    <platform id="macosx.cocoa.x86_64" installed="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <platform id="macosx.cocoa.aarch64" installed="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <platform id="win32.win32.x86_64" installed="win32/win32/x86_64" launcher="windows" format="zip"/>
    <delete dir="target/products/flowgate"/>
  </target>
</project>
