/** A table's cells, made ready for a spreadsheet when the site was built. */
interface TableExport {
  /** The table's column behind each cell of a row. */
  keys: string[];
  rows: string[][];
  foot: string[];
}
