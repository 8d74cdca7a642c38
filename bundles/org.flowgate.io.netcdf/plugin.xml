<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.flowgate.io.formats">
    <format class="org.flowgate.io.netcdf.internal.NetcdfFormat"/>
  </extension>
</plugin>
