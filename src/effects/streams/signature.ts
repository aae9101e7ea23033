import type { ScalarName, StreamAttribute } from '../../hlsl/compiled-effect.js';
import type { Declaration } from '../linking/declarations.js';

/** A parameter of a function, or a member of a struct. */
export interface Field {
  readonly name: string;
  /** With no spaces, and with aliases spelt out. */
  readonly type: string;
  readonly location: number | undefined;
  readonly builtin: string | undefined;
}

export interface Signature {
  readonly parameters: readonly Field[];
  /** As it is written, with its arrow; empty if there is none. */
  readonly result: string;
}

const SCALARS: Record<string, ScalarName> = { f: 'f32', i: 'i32', u: 'u32' };
/** Aliases may refer to each other in a ring, which is the compiler's to report. */
const DEEPEST_ALIAS = 16;

export function signatureOf({ text }: Declaration, all: readonly Declaration[]): Signature {
  const [head, result = ''] = text.slice(0, text.indexOf('{')).split(/(?=->)/);
  const list = head.slice(head.indexOf('(', head.search(/\bfn\b/)) + 1, head.lastIndexOf(')'));
  return { parameters: fieldsIn(list, all), result };
}

/** Undefined unless the code declares a struct of that name. */
export function membersOf(type: string, all: readonly Declaration[]): Field[] | undefined {
  const text = all.find(({ keyword, name }) => keyword === 'struct' && name === type)?.text;
  return text === undefined ? undefined : fieldsIn(text.slice(text.indexOf('{') + 1, -1), all);
}

/** What `array<Corner,3>` holds. Undefined for other types. */
export function itemsOf(type: string): { type: string; count: number } | undefined {
  const match = /^array<([^,]+),(\d+)[iu]?,?>$/.exec(type);
  return match ? { type: match[1], count: Number(match[2]) } : undefined;
}

/** Undefined for anything but a 32-bit number or vector. */
export function attributeOf({
  name,
  type,
}: Pick<Field, 'name' | 'type'>): StreamAttribute | undefined {
  const match = /^(?:vec([234]))?([fiu])$/.exec(type.replace(/^(vec\d)?<?([fiu])32>?$/, '$1$2'));
  if (!match || type.length === 1) return undefined;
  return { name, type: SCALARS[match[2]], size: Number(match.at(1) ?? 1) };
}

function fieldsIn(list: string, all: readonly Declaration[]): Field[] {
  const fields: string[] = [''];
  let depth = 0;
  for (const letter of list) {
    if ('(<'.includes(letter)) depth++;
    if (')>'.includes(letter)) depth--;
    if (letter === ',' && depth === 0) fields.push('');
    else fields[fields.length - 1] += letter;
  }
  return fields.flatMap((field) => {
    const match = /([\p{L}\w]+)\s*:([^]*)/u.exec(field);
    if (!match) return [];
    const location = /@\s*location\s*\(\s*(\d+)/.exec(field)?.[1];
    return {
      name: match[1],
      type: speltOut(match[2], all),
      location: location === undefined ? undefined : Number(location),
      builtin: /@\s*builtin\s*\(\s*(\w+)/.exec(field)?.[1],
    };
  });
}

function speltOut(type: string, all: readonly Declaration[], depth = 0): string {
  return type.replace(/\s/g, '').replace(/[\p{L}\w]+/gu, (word) => {
    const alias = all.find(({ keyword, name }) => keyword === 'alias' && name === word);
    const meaning = alias && depth < DEEPEST_ALIAS && /=([^;]*)/.exec(alias.text)?.[1];
    return meaning ? speltOut(meaning, all, depth + 1) : word;
  });
}
