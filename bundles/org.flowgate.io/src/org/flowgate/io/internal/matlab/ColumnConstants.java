package org.flowgate.io.internal.matlab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What MATPOWER's {@code idx_} functions return, in the order in which they return it. */
final class ColumnConstants {
  /** The functions whose results {@code define_constants} sets. */
  static final List<String> DEFINED = List.of("idx_bus", "idx_brch", "idx_gen", "idx_cost");

  private ColumnConstants() {}

  /** The results of a function by name; empty for an unknown function. */
  static Map<String, Integer> of(String function) {
    // A name without a number counts on from the one before it.
    String list =
        switch (function) {
          case "idx_bus" ->
              "PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN"
                  + " LAM_P LAM_Q MU_VMAX MU_VMIN";
          case "idx_brch" ->
              "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT"
                  + " MU_SF MU_ST ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX";
          case "idx_gen" ->
              "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX"
                  + " MU_QMIN PC1=11 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30"
                  + " RAMP_Q APF";
          case "idx_cost" -> "PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST";
          case "idx_dcline" ->
              "F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT LOSS0 LOSS1";
          default -> "";
        };
    Map<String, Integer> constants = new LinkedHashMap<>();
    int value = 0;
    for (String entry : list.isEmpty() ? new String[0] : list.split(" ")) {
      String[] parts = entry.split("=");
      value = parts.length > 1 ? Integer.parseInt(parts[1]) : value + 1;
      constants.put(parts[0], value);
    }
    return constants;
  }
}
