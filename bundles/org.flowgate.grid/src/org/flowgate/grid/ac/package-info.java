/**
 * The nonlinear network: admittances, flows, Newton power flow and continuation. Start from {@link
 * org.flowgate.grid.ac.PowerFlow} and {@link org.flowgate.grid.ac.Continuation}.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.grid.ac;
