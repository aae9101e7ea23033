import type { Limits } from '../../errors/file-limits.js';
import { invalidFile } from '../invalid-file.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { BMFONT, BmfontEntry, checkEntryCount } from './bmfont-entry.js';

const FIELD = /\s(\w+)\s*=(?:\s*"([^"]*)"|(\S*))/g;
/** The line that counts a list, and the lines of the list. */
const LISTS = [
  ['chars', 'char'],
  ['kernings', 'kerning'],
];

export function readTextEntries(bytes: Uint8Array, limits: Limits): BmfontEntry[] {
  let count = 0;
  const entries = decodeLegacyText(bytes)
    .split(/\r\n?|\n/)
    .flatMap((line, index) => {
      const tag = /^\s*([a-z]+)/i.exec(line)?.[1];
      if (!tag) return [];
      checkEntryCount(limits, ++count);
      const fields = new Map<string, string>();
      for (const [, name, ...values] of line.matchAll(FIELD)) fields.set(name, values.join(''));
      const fault = (problem: string) =>
        invalidFile(BMFONT, `at line ${index + 1}, "${tag}" ${problem}`);
      return new BmfontEntry(tag, fields, fault);
    });
  checkEnding(entries);
  return entries;
}

/** Exporters miscount, so a count matters only for the list that the file ends in. */
function checkEnding(entries: readonly BmfontEntry[]): void {
  const last = entries.at(-1);
  if (!last) return;
  for (const [heading, tag] of LISTS) {
    if (!heading.startsWith(last.tag)) continue;
    const items = entries.filter((entry) => entry.tag === tag);
    const count = entries.findLast((entry) => entry.tag === heading)?.number('count') ?? 0;
    if (items.length < count) {
      throw invalidFile(
        BMFONT,
        `it is cut short: "${heading}" has a count of ${count}, but only ${items.length} follow`,
      );
    }
    const others = items.slice(0, -1);
    const lost = ['page', 'chnl'].find(
      (name) =>
        !last.fields.get(name) &&
        others.length > 0 &&
        others.every(({ fields }) => fields.has(name)),
    );
    if (lost && last.tag === tag) throw last.fault(`is cut short before "${lost}"`);
    if (last.tag !== tag && last.tag !== heading) throw last.fault('is cut short');
  }
}
