import { MemoryFiles } from '../../../src/hosts/testing/memory-files.js';

/** Reads beside `/art/model`, and keeps the paths asked for. Only with `lists` can it match case. */
export function memoryReader(contents = {}, { lists = false } = {}) {
  const files = new MemoryFiles(
    Object.fromEntries(Object.entries(contents).map(([path, data]) => [`art/${path}`, data])),
  );
  const asked = [];
  const read = (path) => (asked.push(path), files.read(files.resolve(path, '/art/model')));
  const matchCase = lists ? (path) => files.matchCase(path, '/art/model') : undefined;
  return Object.assign(read, { asked, matchCase });
}

export const utf8 = (text) => new TextEncoder().encode(text);
export const latin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways in which people's tools save text. */
export const SAVED_FORMS = Object.entries({
  'with a byte-order mark': (text) => utf8(`\ufeff${text}`),
  'as UTF-16': (text) => utf16(`\ufeff${text}`),
  'as UTF-16 with no mark': utf16,
  'as big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-16 with a stray byte': (text) => utf16(`\ufeff${text}# the end`).subarray(0, -1),
  'in Windows-1252': latin1,
  'with CRLF': (text) => utf8(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => utf8(text.replaceAll('\n', '\r')),
  'with blanks around lines': (text) => utf8(`\n\t${text.replaceAll('\n', ' \t\n\n  ')}`),
  'with no last line end': (text) => utf8(text.trimEnd()),
  'with an end-of-file mark': (text) => utf8(`${text}\x1a\0`),
});
