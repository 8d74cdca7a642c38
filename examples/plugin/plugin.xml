<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.flowgate.market.schemes">
    <scheme class="com.example.prorata.ProRata"/>
  </extension>
  <extension point="org.flowgate.ui.overlays">
    <overlay title="Shares curtailed" class="com.example.prorata.CurtailmentOverlay"/>
  </extension>
</plugin>
