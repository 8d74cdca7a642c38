<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.flowgate.market.schemes">
    <scheme class="org.flowgate.schemes.coupling.internal.ZonalNtc"/>
    <scheme class="org.flowgate.schemes.coupling.internal.FlowBased"/>
  </extension>
  <extension point="org.flowgate.market.presets">
    <preset class="org.flowgate.schemes.coupling.internal.EuropePreset"/>
  </extension>
</plugin>
