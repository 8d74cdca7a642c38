/**
 * The one set of answers: sums, rankings and gains, worked out from audited stages. A comparison is
 * one period of them and a study many. Text, JSON, HTML and the workbench only show them.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.report.answers;
