import { checkLimit, type Limits } from '../../errors/file-limits.js';
import { MortiseError } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';
import { crc32 } from '../png/checksums.js';
import type { JsonValue } from './json-value.js';
import { readJson } from './read-json.js';
import { plainJson } from './plain-json.js';

/** A kind of JSON file whose content is sealed with a format version and a checksum. */
export interface SealedFormat {
  readonly name: string;
  readonly version: number;
}

/** @param content What `plainJson` wrote. */
export function sealJson({ name, version }: SealedFormat, content: string): string {
  const head = `"format":"mortise-${name}","formatVersion":${version}`;
  return `{${head},"checksum":"${checksumOf(content)}","content":${content}}\n`;
}

/** Checks the seal, and gives the content. */
export function unsealJson(
  { name, version }: SealedFormat,
  file: string | Uint8Array,
  limits: Limits,
): JsonValue {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  checkLimit(limits, 'bytes', bytes.length, 'The size of the file');
  const json = readJson(bytes, name, limits);
  json.get('format').choice({ [`mortise-${name}`]: true });
  const found = json.get('formatVersion').count();
  if (found > version) {
    const problem = `It is in ${name} format ${found}, and this Mortise reads up to ${version}`;
    throw new MortiseError('file-newer', `${problem}. Use a newer version of the game.`);
  }
  json.get('formatVersion').choice({ [version]: true });

  const content = json.get('content');
  if (json.get('checksum').string() !== checksumOfParsed(content.unchecked)) {
    throw invalidFile(name, 'its checksum is wrong, so it has been damaged or edited');
  }
  return content;
}

/** Of the content written anew, so that indenting a file or changing its line ends does no harm. */
function checksumOfParsed(content: unknown): string | undefined {
  try {
    return checksumOf(plainJson(content, 'The content'));
  } catch {
    return undefined;
  }
}

function checksumOf(text: string): string {
  return crc32(new TextEncoder().encode(text)).toString(16).padStart(8, '0');
}
