<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.flowgate.market.schemes">
    <scheme class="org.flowgate.schemes.unified.internal.Nodal"/>
    <scheme class="org.flowgate.schemes.unified.internal.EnglandWales"/>
    <scheme class="org.flowgate.schemes.unified.internal.Sweden"/>
    <scheme class="org.flowgate.schemes.unified.internal.Norway"/>
    <scheme class="org.flowgate.schemes.unified.internal.California"/>
  </extension>
  <extension point="org.flowgate.market.presets">
    <preset class="org.flowgate.schemes.unified.internal.ClassicPreset"/>
    <preset class="org.flowgate.schemes.unified.internal.GamingPreset"/>
  </extension>
</plugin>
