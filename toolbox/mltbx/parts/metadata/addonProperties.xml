<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<addonProperties xmlns="http://schemas.mathworks.com/matlab/addon/2014/addonProperties">
  <identifier type="GUID">3fca9bbd-012b-48b5-9e91-e70bc12e22af</identifier>
  <description>${description}</description>
  <authors>
    <author>
      <name>The BlockGTH authors</name>
      <contact/>
      <organization/>
    </author>
  </authors>
</addonProperties>
