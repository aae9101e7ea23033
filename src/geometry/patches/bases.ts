import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkDegree } from './check-controls.js';

/** The kind of curve that a rectangular patch's control points describe. */
export type PatchBasis = 'bezier' | 'b-spline' | 'catmull-rom';

type Rows = readonly (readonly number[])[];

const BASES = ['bezier', 'b-spline', 'catmull-rom'];

// prettier-ignore
const B_SPLINES: Readonly<Record<number, Rows>> = {
  1: [[1, 0], [0, 1]],
  2: [[1, 1, 0], [0, 2, 0], [0, 1, 1]],
  3: [[1, 4, 1, 0], [0, 4, 2, 0], [0, 2, 4, 0], [0, 1, 4, 1]],
  5: [
    [1, 26, 66, 26, 1, 0], [0, 16, 66, 36, 2, 0], [0, 8, 60, 48, 4, 0],
    [0, 4, 48, 60, 8, 0], [0, 2, 36, 66, 16, 0], [0, 1, 26, 66, 26, 1],
  ],
};
// prettier-ignore
const CATMULL_ROM: Rows = [[0, 6, 0, 0], [-1, 6, 1, 0], [0, 1, 6, -1], [0, 0, 6, 0]];

/** For each Bézier point of a span, its control points' shares. Every row has the same sum. */
export function bezierShares(owner: string, basis: PatchBasis, degree: number): Rows {
  if (!BASES.includes(basis)) throw unknownName('patch basis', basis, BASES);
  checkDegree(owner, degree);
  if (basis === 'b-spline') return B_SPLINES[degree];
  if (basis === 'bezier') {
    return B_SPLINES[degree].map((row, point) => row.map((_, control) => +(point === control)));
  }
  if (degree !== 3) throw invalidArgument('The degree of a Catmull-Rom patch', '3', degree);
  return CATMULL_ROM;
}
