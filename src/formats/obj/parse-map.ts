import { plainMap } from '../model/classic-material.js';
import type { MaterialMap } from '../model/material.js';
import { nameOf, unquote, type Statement } from './statements.js';

export interface MtlMap {
  readonly file: string;
  /** The values that follow `-s` under `s`, and so on. */
  readonly options: ReadonlyMap<string, readonly string[]>;
}

const NUMBER = String.raw`\s+[-+]?[\d.]+(?:e[-+]?\d+)?(?=\s)`;
const OPTION = new RegExp(
  String.raw`-(?:(?:[ost]|mm|bm|boost|texres)(?:${NUMBER}){1,3}|(?:blend[uv]|cc|clamp|imfchan|type|colorspace)\s+\S+(?=\s))\s+`,
  'iy',
);

/** Reads `map_Kd -s 2 2 my picture.png`. Options may also follow the name. */
export function parseMap(statement: Statement): MtlMap {
  const text = `${nameOf(statement)} `;
  const options = new Map<string, string[]>();
  const option = new RegExp(OPTION);
  let file = '';
  for (let at = 0; at < text.length;) {
    option.lastIndex = at;
    const match = at === 0 || /\s/.test(text[at - 1]) ? option.exec(text) : null;
    if (match) {
      const [name, ...values] = match[0].trim().toLowerCase().split(/\s+/);
      options.set(name.slice(1), values);
      at = option.lastIndex;
    } else file += text[at++];
  }
  return { file: unquote(file.trim()), options };
}

export function optionNumber(
  { options }: MtlMap,
  name: string,
  place: number,
  otherwise: number,
): number {
  const value = Number(options.get(name)?.[place]);
  return Number.isFinite(value) ? value : otherwise;
}

export function toMaterialMap(map: MtlMap, image: number): MaterialMap {
  const plain = plainMap(image);
  const scale = [optionNumber(map, 's', 0, 1), optionNumber(map, 's', 1, 1)] as const;
  // The file scales from the bottom left.
  const offset = [
    optionNumber(map, 'o', 0, 0),
    1 - scale[1] - optionNumber(map, 'o', 1, 0),
  ] as const;
  const mode = map.options.get('clamp')?.[0] === 'on' ? 'clamp-to-edge' : 'repeat';
  return {
    ...plain,
    transform: { offset, rotation: 0, scale },
    sampler: { ...plain.sampler, addressModeU: mode, addressModeV: mode },
  };
}
