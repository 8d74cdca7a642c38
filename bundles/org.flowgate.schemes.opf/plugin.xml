<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.flowgate.market.schemes">
    <scheme class="org.flowgate.schemes.opf.internal.AcOpfScheme"/>
    <scheme class="org.flowgate.schemes.opf.internal.stability.StabilityOpfScheme"/>
  </extension>
  <extension point="org.flowgate.market.presets">
    <preset class="org.flowgate.schemes.opf.internal.AcPreset"/>
  </extension>
</plugin>
