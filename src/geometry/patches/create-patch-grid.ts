import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { bezierShares } from './bases.js';
import { checkControls } from './check-controls.js';
import { createRectPatches, type RectPatchOptions } from './create-rect-patches.js';
import type { PatchControls, PatchMesh } from './patch-mesh.js';

/** The options of `createPatchGrid`. */
export interface PatchGridOptions extends RectPatchOptions {
  /** How many control points each row has. */
  readonly columns: number;
  /** Joins the last column to the first, which is not repeated. */
  readonly wrapU?: boolean;
  /** The same for rows. */
  readonly wrapV?: boolean;
}

/**
 * The rectangular patches of a whole grid of control points, which seen from the front is in rows
 * from the top, left to right. The patches are numbered in the same way.
 *
 * @example
 * const vase = createPatchGrid({ attributes }, { basis: 'b-spline', columns: 8, wrapU: true });
 */
export function createPatchGrid(
  grid: Omit<PatchControls, 'indices'>,
  options: PatchGridOptions,
): PatchMesh {
  const owner = 'createPatchGrid';
  checkOptionNames(owner, options, ['basis', 'degree', 'columns', 'wrapU', 'wrapV']);
  const { basis = 'bezier', degree = 3, columns, wrapU = false, wrapV = false } = options;
  const order = bezierShares(owner, basis, degree).length;
  checkControls(owner, { ...grid, indices: new Uint32Array(0), faceMaterials: undefined }, 1);
  const count = grid.attributes.position.length / 3;
  const rows = count / columns;
  if (!(Number.isInteger(columns) && columns > 0 && Number.isInteger(rows))) {
    const rule = `a whole number that divides its ${count} control points`;
    throw invalidArgument(`The columns of ${owner}`, rule, columns);
  }

  const stride = basis === 'bezier' ? degree : 1;
  const spansOf = (name: string, points: number, wrap: boolean): number => {
    const spans = wrap ? points / stride : (points - order) / stride + 1;
    if (count === 0) return 0;
    if (Number.isInteger(spans) && spans > 0) return spans;
    const sizes = [0, 1, 2].map((more) => (wrap ? stride : order) + more * stride);
    const what = `The ${name} of ${wrap ? 'a wrapped' : 'an open'} ${basis} grid of degree ${degree}`;
    throw invalidArgument(what, `${sizes.join(', ')} or so on`, points);
  };
  const across = spansOf('columns', columns, wrapU);
  const down = spansOf('rows', rows, wrapV);
  const indices = new Uint32Array(across * down * order ** 2).map((_, at) => {
    const patch = Math.floor(at / order ** 2);
    const row = Math.floor(patch / across) * stride + (Math.floor(at / order) % order);
    const column = (patch % across) * stride + (at % order);
    return (row % rows) * columns + (column % columns);
  });
  checkControls(owner, { ...grid, indices }, order ** 2);
  return { ...createRectPatches({ ...grid, indices }, { basis, degree }), tiles: [across, down] };
}
