/** Formats the rows as aligned columns for a terminal. */
export function inColumns(rows: readonly string[][]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths: number[] = [];
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
  for (const row of rows) for (const column of row.keys()) widths[column] ??= widthOf(column);
  return rows.map((row) => line(row).trimEnd()).join("\n");
}
