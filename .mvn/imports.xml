<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- Each package may import only those above it in this file; see docs/architecture.md. -->
<import-control pkg="blockgth" strategyOnMismatch="allowed">
  <disallow pkg="blockgth\.(bridge|engine)" regex="true"/>
  <subpackage name="error">
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="runtime">
    <allow pkg="blockgth\.(error)" regex="true"/>
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="linalg">
    <allow pkg="blockgth\.(error|runtime)" regex="true"/>
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="result">
    <allow pkg="blockgth\.(error|runtime|linalg)" regex="true"/>
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="input">
    <allow pkg="blockgth\.(error|runtime|linalg|result)" regex="true"/>
    <disallow pkg="blockgth"/>
  </subpackage>
  <subpackage name="finite">
    <allow pkg="blockgth\.(error|runtime|linalg|result|input|finite)" regex="true"/>
    <disallow pkg="blockgth"/>
    <subpackage name="rates">
      <disallow pkg="blockgth.finite"/>
    </subpackage>
    <subpackage name="ordering">
      <allow pkg="blockgth\.finite\.(rates)" regex="true"/>
      <disallow pkg="blockgth.finite"/>
    </subpackage>
    <subpackage name="elimination">
      <allow pkg="blockgth\.finite\.(rates|ordering)" regex="true"/>
      <disallow pkg="blockgth.finite"/>
    </subpackage>
    <subpackage name="iteration">
      <allow pkg="blockgth\.finite\.(rates|ordering|elimination)" regex="true"/>
      <disallow pkg="blockgth.finite"/>
    </subpackage>
    <subpackage name="transients">
      <allow pkg="blockgth\.finite\.(rates|ordering|elimination|iteration)" regex="true"/>
      <disallow pkg="blockgth.finite"/>
    </subpackage>
    <subpackage name="events">
      <allow pkg="blockgth\.finite\.(rates|ordering|elimination|iteration|transients)" regex="true"/>
      <disallow pkg="blockgth.finite"/>
    </subpackage>
  </subpackage>
  <subpackage name="structured">
    <allow pkg="blockgth\.(error|runtime|linalg|result|input|finite|structured)" regex="true"/>
    <disallow pkg="blockgth"/>
    <subpackage name="blocks">
      <disallow pkg="blockgth.structured"/>
    </subpackage>
    <subpackage name="sampling">
      <allow pkg="blockgth\.structured\.(blocks)" regex="true"/>
      <disallow pkg="blockgth.structured"/>
    </subpackage>
    <subpackage name="drift">
      <allow pkg="blockgth\.structured\.(blocks|sampling)" regex="true"/>
      <disallow pkg="blockgth.structured"/>
    </subpackage>
    <subpackage name="passage">
      <allow pkg="blockgth\.structured\.(blocks|sampling|drift)" regex="true"/>
      <disallow pkg="blockgth.structured"/>
    </subpackage>
    <subpackage name="levels">
      <allow pkg="blockgth\.structured\.(blocks|sampling|drift|passage)" regex="true"/>
      <disallow pkg="blockgth.structured"/>
    </subpackage>
    <subpackage name="mg1">
      <allow pkg="blockgth\.structured\.(blocks|sampling|drift|passage|levels)" regex="true"/>
      <disallow pkg="blockgth.structured"/>
    </subpackage>
    <subpackage name="gim1">
      <allow pkg="blockgth\.structured\.(blocks|sampling|drift|passage|levels|mg1)" regex="true"/>
      <disallow pkg="blockgth.structured"/>
    </subpackage>
    <subpackage name="gig1">
      <allow pkg="blockgth\.structured\.(blocks|sampling|drift|passage|levels|mg1|gim1)" regex="true"/>
      <disallow pkg="blockgth.structured"/>
    </subpackage>
    <subpackage name="dependent">
      <allow pkg="blockgth\.structured\.(blocks|sampling|drift|passage|levels|mg1|gim1|gig1)" regex="true"/>
      <disallow pkg="blockgth.structured"/>
    </subpackage>
  </subpackage>
  <subpackage name="bridge">
    <allow pkg="blockgth.bridge"/>
  </subpackage>
</import-control>
