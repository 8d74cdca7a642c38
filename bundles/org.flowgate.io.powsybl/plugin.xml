<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.flowgate.io.formats">
    <format class="org.flowgate.io.powsybl.internal.ExchangeFormats$Ucte"/>
    <format class="org.flowgate.io.powsybl.internal.ExchangeFormats$Xiidm"/>
    <format class="org.flowgate.io.powsybl.internal.ExchangeFormats$Cgmes"/>
    <format class="org.flowgate.io.powsybl.internal.ExchangeFormats$Cdf"/>
    <format class="org.flowgate.io.powsybl.internal.ExchangeFormats$Rawx"/>
    <format class="org.flowgate.io.powsybl.internal.ExchangeFormats$Mat"/>
  </extension>
</plugin>
