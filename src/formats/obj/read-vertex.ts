import type { ObjVertices } from './obj-file.js';
import { invalidObj, quote, wordsOf, type Statement } from './statements.js';

/** As C libraries print them. Exporters do write these for the normals and UVs of slivers. */
const NOT_FINITE = /^[-+]?(nan|inf|1\.#)/i;

export function readPosition(statement: Statement, { positions, colors }: ObjVertices): void {
  const values = numbersOf(statement, 3, false);
  // Four values are a position and a weight, which only curves use.
  if (values.length >= 6) {
    while (colors.length < positions.length) colors.push(NaN);
    colors.push(values[3], values[4], values[5]);
  } else if (colors.length > 0) colors.push(NaN, NaN, NaN);
  positions.push(values[0], values[1], values[2]);
}

export function readUv(statement: Statement, { uvs }: ObjVertices): void {
  const [u, v = 0] = numbersOf(statement, 1, true);
  uvs.push(u, 1 - v);
}

export function readNormal(statement: Statement, { normals }: ObjVertices): void {
  const [x, y, z] = numbersOf(statement, 3, true);
  const length = Math.hypot(x, y, z) || 1;
  normals.push(x / length, y / length, z / length);
}

function numbersOf(statement: Statement, least: number, nanIsZero: boolean): number[] {
  const { line, keyword } = statement;
  const values = wordsOf(statement).map((word) => {
    const value = Number(word);
    if (Number.isFinite(Math.fround(value))) return value;
    if (nanIsZero && NOT_FINITE.test(word)) return 0;
    const advice = /^-?\d+,\d+$/.test(word) ? '. Export it with decimal points, not commas' : '';
    throw invalidObj(line, `has ${quote(word)} where a finite number belongs${advice}`);
  });
  if (values.length >= least) return values;
  throw invalidObj(line, `has ${values.length} of the ${least} numbers that "${keyword}" needs`);
}
