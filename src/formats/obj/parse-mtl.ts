import { invalidFile } from '../invalid-file.js';
import { isCutMtl } from './cut-statements.js';
import { parseMap, type MtlMap } from './parse-map.js';
import { nameOf, quote, statementsOf, unquote, wordsOf } from './statements.js';

/** A material as an MTL file writes it, by keywords in lower case. */
export interface MtlMaterial {
  readonly name: string;
  readonly numbers: Map<string, number[]>;
  readonly maps: Map<string, MtlMap>;
  /** Blender writes normal maps where the format has height maps. */
  readonly fromBlender: boolean;
}

const NUMBERS = /^(k[dse]|ns|d|tr|illum|p[rm])$/;
const MAP = /^(map_\w+|bump|norm|disp|decal|refl)$/;

/** A damaged line costs one value of one material, so it is only a warning. A cut is not. */
export function parseMtl(text: string, path: string, warnings: Set<string>): MtlMaterial[] {
  const fromBlender = /^#.*Blender/.test(text.slice(0, 200));
  const materials: MtlMaterial[] = [];
  for (const statement of statementsOf(text)) {
    const { line, keyword } = statement;
    if (isCutMtl(statement)) throw invalidFile('MTL', `line ${line} of "${path}" is cut short`);
    const material = materials.at(-1);
    if (keyword === 'newmtl') {
      const name = unquote(nameOf(statement));
      materials.push({ name, numbers: new Map(), maps: new Map(), fromBlender });
    } else if (MAP.test(keyword)) {
      const map = parseMap(statement);
      // Exporters write a map with no picture as nothing, or as a dot.
      if (/[^.]/.test(map.file)) material?.maps.set(keyword === 'bump' ? 'map_bump' : keyword, map);
    } else if (NUMBERS.test(keyword)) {
      const values = wordsOf(statement)
        .filter((word) => word !== '-halo')
        .map(Number);
      if (values.length > 0 && values.every(Number.isFinite)) {
        material?.numbers.set(keyword, values);
      } else {
        warnings.add(
          `Line ${line} of "${path}" is ignored: ${quote(statement.rest)} is not numbers.`,
        );
      }
    }
  }
  return materials;
}
