<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<mwcoreProperties xmlns="http://schemas.mathworks.com/package/2012/coreProperties">
  <contentType>application/vnd.mathworks.matlab.toolbox</contentType>
  <contentTypeFriendlyName>MATLAB Toolbox</contentTypeFriendlyName>
  <matlabRelease>R2018a</matlabRelease>
</mwcoreProperties>
