<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<configuration xmlns="http://schemas.mathworks.com/matlab/addon/2014/configuration">
  <matlabPaths>
    <matlabPath>/</matlabPath>
  </matlabPaths>
  <gettingStartedDocPath>docs/GettingStarted.m</gettingStartedDocPath>
</configuration>
