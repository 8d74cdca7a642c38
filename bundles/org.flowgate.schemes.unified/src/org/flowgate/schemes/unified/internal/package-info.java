/**
 * The five schemes of Bompard, Correia, Gross and Amelin. Each is a market stage and perhaps a
 * redispatch stage; they differ in the network that each stage sees, in who must balance, and in
 * how moves are paid.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.schemes.unified.internal;
