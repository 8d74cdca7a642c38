<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.flowgate.market.analyses">
    <analysis class="org.flowgate.rights.internal.RightsAnalysis"/>
  </extension>
</plugin>
