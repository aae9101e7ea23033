import { MortiseError } from 'mortise';
import { expect } from 'vitest';

/** `npm run mutate` raises the first, and picks a new seed. */
const ROUNDS = Number(process.env.MORTISE_MUTATIONS ?? 200);
const SEED = Number(process.env.MORTISE_SEED ?? 1);

const EDGE_WORDS = [0, 1, 0x7f, 0xff, 0x7fff, 0xffff, 0x10000, 0x7fffffff, 0x7fc00000, 0xffffffff];
// prettier-ignore
const EDGE_TEXTS = [
  '', '0', '-1', '0.5', '65536', '4294967296', '1e999', 'NaN', 'null', 'true', '[]', '{}', '""',
  '"x"', '[null]', '__proto__', '"__proto__"', 'constructor', '"constructor"',
];
const WORD = /"[^"\n]*"|-?[\w.]+/g;

type Below = (end: number) => number;
type Read = (bytes: Uint8Array) => unknown;

function seeded(seed: number): Below {
  let state = Math.imul(seed, 0x9e3779b9);
  return (end) => {
    let mixed = (state += 0x6d2b79f5) | 0;
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * end);
  };
}

/** Half of all places are near the start, where headers are. */
const place = (bytes: Buffer, below: Below) =>
  below(below(2) ? bytes.length : Math.min(bytes.length, 160));

const splice = (bytes: Buffer, start: number, end: number, put: Uint8Array = Buffer.of()) =>
  Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(end)]);

function overwrite(bytes: Buffer, at: number, put: Uint8Array) {
  return splice(bytes, at, at + put.length, put.subarray(0, bytes.length - at));
}

const BYTE_MUTATIONS: ((bytes: Buffer, at: number, below: Below) => Buffer)[] = [
  (bytes, at, below) => overwrite(bytes, at, Buffer.of(bytes[at] ^ (1 << below(8)))),
  (bytes, at, below) => overwrite(bytes, at, Buffer.of(below(256))),
  (bytes, at, below) => {
    const word = Buffer.from(Uint32Array.of(EDGE_WORDS[below(EDGE_WORDS.length)]).buffer);
    return overwrite(bytes, below(2) ? at : at & ~3, below(4) ? word : word.reverse());
  },
  (bytes, at, below) => splice(bytes, at, at + 1 + below(32)),
  (bytes, at, below) => splice(bytes, at, at, bytes.subarray(at, at + 1 + below(64))),
];

/** Swaps one word or string for an awkward one or for another of the file's, or drops a line. */
function mutateWord(bytes: Buffer, below: Below): Buffer {
  const words = [...bytes.toString('latin1').matchAll(WORD)];
  if (words.length === 0) return bytes;
  const { 0: word, index } = words[below(words.length)];
  if (below(8) === 0) {
    return splice(bytes, bytes.lastIndexOf(10, index) + 1, bytes.indexOf(10, index) >>> 0);
  }
  const edge = EDGE_TEXTS[below(EDGE_TEXTS.length)];
  const quoted = word.startsWith('"') && !edge.startsWith('"') && below(2) ? `"${edge}"` : edge;
  const put = below(3) ? quoted : words[below(words.length)][0];
  return splice(bytes, index, index + word.length, Buffer.from(put, 'latin1'));
}

export interface MutationOptions {
  /** Most changes are then to whole words, which get past the syntax to the checks behind it. */
  text?: boolean;
  /** Mends checksums or lengths after a change, for the same reason. */
  repair?: (bytes: Uint8Array) => Uint8Array;
  /** How much of the usual number of rounds to run, for a slow reader. */
  share?: number;
}

/** The same seed gives the same damage. */
export function mutant(sample: Uint8Array, seed: number, options: MutationOptions = {}) {
  const below = seeded(seed);
  let bytes: Buffer = Buffer.from(sample);
  for (let left = below(2) ? 1 : 2 + below(3); left > 0 && bytes.length > 0; left--) {
    if (options.text && below(5)) bytes = mutateWord(bytes, below);
    else bytes = BYTE_MUTATIONS[below(BYTE_MUTATIONS.length)](bytes, place(bytes, below), below);
  }
  const copy = new Uint8Array(bytes);
  return options.repair?.(copy) ?? copy;
}

/** What is wrong with an error, if anything. A slip of ours is still one when it is wrapped. */
function faultOf(error: unknown): string | undefined {
  if (!(error instanceof MortiseError)) return String((error as Error)?.stack ?? error);
  for (let cause: unknown = error; cause instanceof Error; cause = cause.cause) {
    // A stack is slow to read.
    if (!(cause instanceof TypeError || cause instanceof RangeError)) continue;
    const thrownAt = /^\s+at .*\//m.exec(cause.stack ?? '')?.[0] ?? '';
    if (!thrownAt.includes('node_modules')) return `wrapped ${cause.stack}`;
  }
  return undefined;
}

/** Reads damaged copies of a sample. Each must give a value or a Mortise error. */
export async function expectSurvivesMutation(
  sample: Uint8Array,
  read: Read,
  options: MutationOptions = {},
): Promise<void> {
  await read(new Uint8Array(sample));
  const faults = new Map<string, string>();
  let refused = 0;
  for (let round = 0; round < ROUNDS * (options.share ?? 1); round++) {
    const seed = SEED * 1_000_003 + round;
    try {
      await read(mutant(sample, seed, options));
    } catch (error) {
      refused++;
      const fault = faultOf(error)?.split('\n').slice(0, 3).join('\n');
      if (fault) faults.set(fault.replace(/^.*\n/, ''), `mutant ${seed}: ${fault}`);
    }
  }
  expect([...faults.values()]).toEqual([]);
  expect(refused, 'mutants that were refused').toBeGreaterThan(0);
}

/**
 * Reads the sample cut at many lengths, each of which must give a Mortise error that names it.
 *
 * @param whole The least length that still holds all of the file's content.
 */
export async function expectRefusesEveryCut(
  sample: Uint8Array,
  read: Read,
  name: string,
  whole = sample.length,
): Promise<void> {
  await read(new Uint8Array(sample));
  const stride = Math.ceil(whole / ROUNDS);
  const faults: string[] = [];
  for (
    let length = 0;
    length < whole;
    length += length < 24 || length > whole - 24 - stride ? 1 : stride
  ) {
    try {
      await read(new Uint8Array(sample.subarray(0, length)));
      faults.push(`${length} bytes were accepted`);
    } catch (error) {
      const { message } = error as Error;
      const fault = faultOf(error) ?? (message.includes(name) ? '' : `no name in: ${message}`);
      if (fault) faults.push(`${length} bytes: ${fault}`);
    }
  }
  expect(faults.slice(0, 5)).toEqual([]);
}
