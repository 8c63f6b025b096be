<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<systemRequirements xmlns="http://schemas.mathworks.com/matlab/addon/2014/systemRequirements">
  <platformCompatibility MATLABOnline="true" linux="true" mac="true" win="true"/>
  <releaseCompatibility start="R2018a" end="latest"/>
</systemRequirements>
