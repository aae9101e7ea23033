import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import type { ModelBudget } from '../model/model-budget.js';
import { BinaryTokens } from './binary-tokens.js';
import { invalidX } from './invalid-x.js';
import { TextTokens } from './text-tokens.js';
import type { Tokens } from './tokens.js';
import { unpackMszip } from './unpack-mszip.js';

const HEADER_SIZE = 16;
const BINARY_HEADER = /^xof \d{4}(bin |bzip|tzip)00(32|64)/;
const TEXT_HEADER = /^\s*xof \d{4}txt\s+00(32|64)/;

/** Reads the header, and gives the tokens that follow it, whichever form they take. */
export function openTokens(bytes: Uint8Array, budget: ModelBudget): Tokens {
  const header = BINARY_HEADER.exec(String.fromCharCode(...bytes.subarray(0, HEADER_SIZE)));
  if (!header) return openText(bytes);
  const [, form, bits] = header;
  const unpacked = form !== 'bin ';
  // Text is then held as a string too, at up to two bytes a character.
  const reserve = (size: number): void => budget.bytes(form === 'tzip' ? size * 3 : size);
  const plain = unpacked ? unpackMszip(bytes, HEADER_SIZE, reserve) : bytes;
  if (form === 'tzip') return new TextTokens(decodeLegacyText(plain), HEADER_SIZE);
  return new BinaryTokens(plain, {
    start: HEADER_SIZE,
    floatSize: bits === '64' ? 8 : 4,
    unpacked,
  });
}

function openText(bytes: Uint8Array): Tokens {
  const text = decodeLegacyText(bytes);
  const header = TEXT_HEADER.exec(text);
  if (!header) throw invalidX('byte 0', 'there is no header such as "xof 0303txt 0032"');
  return new TextTokens(text, header[0].length);
}
