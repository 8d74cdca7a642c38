<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.flowgate.market.schemes" name="Congestion-management schemes" schema="schema/schemes.exsd"/>
  <extension-point id="org.flowgate.market.presets" name="Presets" schema="schema/presets.exsd"/>
  <extension-point id="org.flowgate.market.analyses" name="Analyses" schema="schema/analyses.exsd"/>
</plugin>
