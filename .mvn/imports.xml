<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- Imports point one way; see docs/architecture.md. -->
<import-control pkg="blockgth" strategyOnMismatch="allowed">
  <disallow pkg="blockgth\.(bridge|engine)" regex="true"/>
  <subpackage name="error">
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="runtime">
    <allow pkg="blockgth.error"/>
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="linalg">
    <allow pkg="blockgth\.(error|runtime)" regex="true"/>
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="finite">
    <allow pkg="blockgth\.(error|runtime|linalg)" regex="true"/>
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="structured">
    <allow pkg="blockgth\.(error|runtime|linalg|finite)" regex="true"/>
    <disallow pkg="blockgth"/>
  </subpackage>
</import-control>
