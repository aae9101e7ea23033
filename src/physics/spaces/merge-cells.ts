export interface Cell {
  readonly column: number;
  readonly row: number;
}

export interface Block extends Cell {
  readonly columns: number;
  rows: number;
}

/** Joins cells along rows, so that a floor has no seams, and then equal runs down the columns. */
export function mergeCells(cells: readonly Cell[]): Block[] {
  const sorted = cells.toSorted((a, b) => a.row - b.row || a.column - b.column);
  const blocks: Block[] = [];
  const latest = new Map<number, Block>();
  for (let at = 0; at < sorted.length;) {
    const { column, row } = sorted[at];
    let columns = 1;
    while (sorted.at(++at)?.row === row && sorted[at].column === column + columns) columns++;
    const above = latest.get(column);
    if (above?.columns === columns && above.row + above.rows === row) above.rows++;
    else {
      const block = { column, row, columns, rows: 1 };
      blocks.push(block);
      latest.set(column, block);
    }
  }
  return blocks;
}
