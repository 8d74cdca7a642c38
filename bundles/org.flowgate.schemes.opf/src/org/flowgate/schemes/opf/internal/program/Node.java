package org.flowgate.schemes.opf.internal.program;

/**
 * Where one bus of one state sits in a program.
 *
 * @param angle the variable of its voltage angle, in radians
 * @param voltage the variable of its voltage magnitude
 * @param activeRow its active balance: what leaves the bus less what enters it is zero
 * @param reactiveRow its reactive balance
 */
record Node(int angle, int voltage, int activeRow, int reactiveRow) {}
