<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension="m" ContentType="text/plain;charset=utf-8"/>
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
  <Default Extension="xml" ContentType="application/vnd.mathworks.matlab.addon.properties+xml"/>
${fileTypes}
  <Override PartName="/metadata/configuration.xml" ContentType="application/vnd.mathworks.matlab.addon.configuration+xml"/>
  <Override PartName="/metadata/systemRequirements.xml" ContentType="application/vnd.mathworks.matlab.addon.systemRequirements+xml"/>
  <Override PartName="/metadata/coreProperties.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>
  <Override PartName="/metadata/filesystemManifest.xml" ContentType="application/vnd.mathworks.package.filesystemManifest+xml"/>
  <Override PartName="/metadata/mwcoreProperties.xml" ContentType="application/vnd.mathworks.package.coreProperties+xml"/>
  <Override PartName="/metadata/mwcorePropertiesExtension.xml" ContentType="application/vnd.mathworks.package.corePropertiesExtension+xml"/>
</Types>
