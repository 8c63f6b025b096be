<?xml version="1.0" encoding="utf-8"?>
<productinfo xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="optional">
  <?xml-stylesheet type="text/xsl" href="optional"?>
  <matlabrelease>R2018a</matlabrelease>
  <name>BlockGTH</name>
  <type>toolbox</type>
  <icon></icon>
  <help_location>html</help_location>
</productinfo>
