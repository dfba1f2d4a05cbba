// Olschowka and Neumaier's scaling: it finds the n entries, one in each row and column, with the largest product, and
// makes them 1 and no other entry larger. Unlike scaling rows and then columns, it sees through any diagonal scaling.
import type { Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { exponentOf } from '../../primitives/dense/exponents.js';

/** Entry (i, j) is to be multiplied by 2 to the power `rows[i] + columns[j]`. */
export interface Exponents {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

const FREE = -1;

/** The assignment problem, by shortest augmenting paths. The exponents are its dual variables. */
class Assignment implements Exponents {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
  private readonly columnOf: Int32Array;
  private readonly rowOf: Int32Array;

  constructor(private readonly cost: Operand) {
    [this.rows, this.columns] = [new Float64Array(cost.rows), new Float64Array(cost.rows)];
    [this.columnOf, this.rowOf] = [new Int32Array(cost.rows).fill(FREE), new Int32Array(cost.rows).fill(FREE)];
  }

  /** Gives a column a row, by Dijkstra's search. Returns false if the zeros leave it none. */
  match(start: number): boolean {
    const { cost, rows, columns, columnOf, rowOf } = this;
    const n = cost.rows;
    const [distance, cameFrom, settled] = [new Float64Array(n).fill(Infinity), new Int32Array(n), new Uint8Array(n)];
    let [row, reach] = [FREE, 0];
    for (let j = start; j !== FREE; j = columnOf[row]) {
      let nearest = Infinity;
      for (let i = 0, base = reach - columns[j]; i < n; i++) {
        if (settled[i]) continue;
        const length = base + cost.get(i, j) - rows[i];
        if (length < distance[i]) [distance[i], cameFrom[i]] = [length, j];
        if (distance[i] < nearest || (distance[i] === nearest && columnOf[i] === FREE))
          [nearest, row] = [distance[i], i];
      }
      if (nearest === Infinity) return false;
      [settled[row], reach] = [1, nearest];
    }
    columns[start] += reach;
    for (let i = 0; i < n; i++) {
      if (!settled[i] || i === row) continue;
      rows[i] -= reach - distance[i];
      columns[columnOf[i]] += reach - distance[i];
    }
    while (row !== FREE) {
      const j = (columnOf[row] = cameFrom[row]);
      [rowOf[j], row] = [row, rowOf[j]];
    }
    return true;
  }
}

/** The scaling of a square matrix, or `undefined` if its zeros make it singular. It takes a real copy in scratch. */
export function matchingExponents(ws: Workspace, a: Operand): Exponents | undefined {
  const n = a.rows;
  return ws.frame(() => {
    const cost = ws.uncleared(n, n, 1);
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) cost.set(i, j, -exponentOf(Math.max(Math.abs(a.get(i, j)), Math.abs(a.imag(i, j)))));
    }
    const assignment = new Assignment(cost);
    for (let j = 0; j < n; j++) if (!assignment.match(j)) return undefined;
    // The rows' exponents are at most 0. A common shift leaves both lists the most room.
    const { rows, columns } = assignment;
    const all = [...rows, ...columns.map((e) => -e)].sort((x, y) => x - y);
    const shift = Math.round((all[0] + all[2 * n - 1]) / 2);
    return { rows: rows.map((e) => e - shift), columns: columns.map((e) => e + shift) };
  });
}
