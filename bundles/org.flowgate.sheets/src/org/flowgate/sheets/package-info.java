/**
 * Reads CSV files and xlsx workbooks as people and spreadsheets save them, and writes both so that
 * text stays text. Start at {@link org.flowgate.sheets.Workbook} to read, and at {@link
 * org.flowgate.sheets.CsvWriter} or {@link org.flowgate.sheets.XlsxWriter} to write.
 */
@NonNullByDefault
package org.flowgate.sheets;

import org.eclipse.jdt.annotation.NonNullByDefault;
