import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import { MortiseError } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';
import { looksLikeJson } from '../json/read-json.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { readBinaryEntries } from './bmfont-binary.js';
import { readJsonEntries, readXmlEntries } from './bmfont-markup.js';
import { readTextEntries } from './bmfont-text.js';
import { buildBmfont } from './build-bmfont.js';
import type { FontData } from './font-data.js';
import { readSpritefont } from './read-spritefont.js';

const HEAD_BYTES = 4096;

/** Whether it is a BMFont or a `.spritefont`, even a damaged one. */
export function looksLikeFont(bytes: Uint8Array): boolean {
  return readerOf(bytes) !== undefined;
}

/** Reads a BMFont (text, XML, binary or JSON) or a `.spritefont`, recognised by content. */
export function readFont(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): FontData {
  const read = readerOf(bytes);
  if (read) return read(limits);
  if (bytes.length === 0) throw invalidFile('font', 'it is empty');
  const problem = /^(wOF[F2]|OTTO|ttcf|true|\0.\0\0)/.test(signatureOf(bytes))
    ? 'This is an outline font. Load it with WebFonts in a browser, or convert it to a BMFont.'
    : 'This is not a BMFont (text, XML, binary or JSON) or a DirectXTK .spritefont.';
  throw new MortiseError('format-unsupported', problem);
}

const signatureOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 8));

function readerOf(bytes: Uint8Array): ((limits: Limits) => FontData) | undefined {
  const signature = signatureOf(bytes);
  if (signature === 'DXTKfont') return (limits) => readSpritefont(bytes, limits);
  if (signature.startsWith('BMF') && bytes[3] < 9) {
    return (limits) => buildBmfont(readBinaryEntries(bytes, limits));
  }
  const head = decodeLegacyText(bytes.subarray(0, HEAD_BYTES)).trimStart();
  if (/^(info|common)\s+\w+\s*=/.test(head.replace(/^#.*/gm, '').trimStart())) {
    return (limits) => buildBmfont(readTextEntries(bytes, limits));
  }
  if (
    head.startsWith('<') &&
    /<(?![?!])([^\s/>]*)/.exec(head.replace(/<!--.*?-->/gs, ''))?.[1] === 'font'
  ) {
    return (limits) => buildBmfont(readXmlEntries(bytes, limits));
  }
  if (looksLikeJson(bytes) && hasGlyphList(head, bytes)) {
    return (limits) => buildBmfont(readJsonEntries(bytes, limits));
  }
  return undefined;
}

/** The head is tried first, to spare decoding all of a large file of another kind. */
function hasGlyphList(head: string, bytes: Uint8Array): boolean {
  if (!/"(pages|chars|common|info|kernings)"\s*:/.test(head)) return false;
  const text = decodeLegacyText(bytes);
  return /"chars"\s*:/.test(text) && /"(xadvance|lineHeight)"\s*:/.test(text);
}
