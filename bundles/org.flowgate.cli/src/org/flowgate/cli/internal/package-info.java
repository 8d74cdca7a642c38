/** The command line: one class for each command, and mixins for the arguments that they share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.cli.internal;
