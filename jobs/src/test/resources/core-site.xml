<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- The same local file system as an embedded run. -->
  <property>
    <name>fs.file.impl</name>
    <value>dev.mainstay.jobs.cli.LocalDisk</value>
  </property>
</configuration>
