<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.flowgate.feature" label="Flowgate" version="0.1.0.qualifier" provider-name="Flowgate">
  <plugin id="org.flowgate.cli" version="0.0.0"/>
  <plugin id="org.flowgate.conformance" version="0.0.0"/>
  <plugin id="org.flowgate.diagram" version="0.0.0"/>
  <plugin id="org.flowgate.drawing" version="0.0.0"/>
  <plugin id="org.flowgate.gef.compat" version="0.0.0"/>
  <plugin id="org.flowgate.grid" version="0.0.0"/>
  <plugin id="org.flowgate.io" version="0.0.0"/>
  <plugin id="org.flowgate.io.netcdf" version="0.0.0"/>
  <plugin id="org.flowgate.io.powsybl" version="0.0.0"/>
  <plugin id="org.flowgate.market" version="0.0.0"/>
  <plugin id="org.flowgate.model" version="0.0.0"/>
  <plugin id="org.flowgate.model.edit" version="0.0.0"/>
  <plugin id="org.flowgate.numerics" version="0.0.0"/>
  <plugin id="org.flowgate.plugins" version="0.0.0"/>
  <plugin id="org.flowgate.report" version="0.0.0"/>
  <plugin id="org.flowgate.rights" version="0.0.0"/>
  <plugin id="org.flowgate.schemes.auction" version="0.0.0"/>
  <plugin id="org.flowgate.schemes.coupling" version="0.0.0"/>
  <plugin id="org.flowgate.schemes.bilateral" version="0.0.0"/>
  <plugin id="org.flowgate.schemes.pricesignals" version="0.0.0"/>
  <plugin id="org.flowgate.schemes.opf" version="0.0.0"/>
  <plugin id="org.flowgate.schemes.unified" version="0.0.0"/>
  <plugin id="org.flowgate.sheets" version="0.0.0"/>
  <plugin id="org.flowgate.study" version="0.0.0"/>
  <plugin id="org.flowgate.ui" version="0.0.0"/>
</feature>
