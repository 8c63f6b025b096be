<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<mwcoreProperties xmlns="http://schemas.mathworks.com/package/2014/corePropertiesExtension">
  <matlabVersion>9.4.0.813654</matlabVersion>
</mwcoreProperties>
