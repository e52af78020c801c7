<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>floodstat</source><fileMode>0755</fileMode></file>
    <file><source>floodstat.cmd</source></file>
    <file><source>LICENSE</source></file>
    <file><source>README.md</source></file>
    <file><source>src/main/jvm.options</source><outputDirectory>app</outputDirectory></file>
    <file><source>${project.build.directory}/floodstat.jar</source><outputDirectory>app</outputDirectory></file>
  </files>
  <fileSets>
    <fileSet><directory>docs</directory></fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet><outputDirectory>app/lib</outputDirectory><useProjectArtifact>false</useProjectArtifact></dependencySet>
  </dependencySets>
</assembly>
