import { invalidFile } from '../invalid-file.js';
import { viewOf } from '../view-of.js';
import type { Header } from './read-header.js';

/** How the stored texels differ from RGBA that starts at the top left of the nearest slice. */
export interface Arrangement {
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly flipZ: boolean;
  /** Where red, green, blue and alpha come from: four of `rgba01`. */
  readonly swizzle: string;
}

export function readArrangement({ keysAndValues, shape }: Header): Arrangement {
  const metadata = readMetadata(keysAndValues);
  const read = (key: string, usual: string, pattern: RegExp): string => {
    const value = metadata.get(key) ?? usual;
    if (pattern.test(value)) return value;
    throw invalidFile('KTX2', `its ${key} is ${JSON.stringify(value)}, not such as "${usual}"`);
  };
  const orientation = read('KTXorientation', 'rd', /^[rl]([du][io]?)?$/);
  return {
    flipX: orientation.includes('l') && shape.width > 1,
    flipY: orientation.includes('u') && shape.height > 1,
    flipZ: orientation.includes('o') && shape.depth > 1,
    swizzle: read('KTXswizzle', 'rgba', /^[rgba01]{4}$/),
  };
}

function readMetadata(bytes: Uint8Array): Map<string, string> {
  const view = viewOf(bytes);
  const metadata = new Map<string, string>();
  for (let at = 0; at + 4 <= bytes.length;) {
    const end = at + 4 + view.getUint32(at, true);
    if (end > bytes.length) throw invalidFile('KTX2', 'an entry runs past the end of its metadata');
    // The entries that matter are short.
    const start = bytes.subarray(at + 4, Math.min(end, at + 36));
    const [key, value = ''] = String.fromCharCode(...start).split('\0');
    if (key.startsWith('KTX')) metadata.set(key, value);
    at = Math.ceil(end / 4) * 4;
  }
  return metadata;
}
