import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import type { MortiseError } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';
import { decodeXml } from './decode-xml.js';
import { parseXml } from './parse-xml.js';
import type { XmlElement } from './xml-element.js';

export interface XmlDocument {
  readonly root: XmlElement;
  /** The `file-invalid` error for an element, with its line, column and name before `problem`. */
  readonly fault: (element: XmlElement, problem: string, options?: ErrorOptions) => MortiseError;
}

/**
 * Reads XML with no DOM. Throws `file-invalid`, with the line and column, if it is damaged.
 *
 * @param format What errors call the file, such as `'COLLADA'`.
 */
export function readXml(
  bytes: Uint8Array,
  format = 'XML',
  limits: Limits = DEFAULT_LIMITS,
): XmlDocument {
  const text = decodeXml(bytes);
  function faultAt(offset: number, problem: string, options?: ErrorOptions): MortiseError {
    const lines = text.slice(0, offset).split('\n');
    const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    return invalidFile(format, `at ${place}, ${problem}`, options);
  }
  return {
    root: parseXml(text, faultAt, limits),
    fault: ({ offset, name }, problem, options) => faultAt(offset, `<${name}> ${problem}`, options),
  };
}
