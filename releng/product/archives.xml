<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each platform's editor with the command line, the launchers, the examples and the manual. -->
<project name="archives" default="all">
  <macrodef name="pack">
    <attribute name="task"/>
    <attribute name="file"/>
    <attribute name="product"/>
    <sequential>
      <antcall target="@{task}">
        <param name="file" value="target/orbitherm-@{file}"/>
        <param name="product" value="target/products/orbitherm/@{product}"/>
      </antcall>
    </sequential>
  </macrodef>

  <target name="all">
    <pack task="tar" file="linux-x86_64.tar.gz" product="linux/gtk/x86_64"/>
    <pack task="tar" file="linux-aarch64.tar.gz" product="linux/gtk/aarch64"/>
    <pack task="zip" file="windows-x86_64.zip" product="win32/win32/x86_64"/>
    <pack task="tar" file="macos-x86_64.tar.gz" product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <pack task="tar" file="macos-aarch64.tar.gz" product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
  </target>

  <!-- Ant keeps prefixes and modes only for sets that stand directly in the task. -->
  <target name="tar">
    <tar destfile="${file}" compression="gzip" longfile="posix">
      <tarfileset dir="root" prefix="orbitherm" filemode="755"/>
      <tarfileset dir="${product}" prefix="orbitherm/editor" includes="plugins/**,configuration/**"/>
      <tarfileset dir="../../bundles/org.orbitherm.cli/target/lib" prefix="orbitherm/lib" includes="*.jar"/>
      <tarfileset dir="../.." prefix="orbitherm" includes="README.md,docs/**,examples/**"/>
    </tar>
  </target>

  <target name="zip">
    <zip destfile="${file}">
      <zipfileset dir="root" prefix="orbitherm" filemode="755"/>
      <zipfileset dir="${product}" prefix="orbitherm/editor" includes="plugins/**,configuration/**"/>
      <zipfileset dir="../../bundles/org.orbitherm.cli/target/lib" prefix="orbitherm/lib" includes="*.jar"/>
      <zipfileset dir="../.." prefix="orbitherm" includes="README.md,docs/**,examples/**"/>
    </zip>
  </target>
</project>
