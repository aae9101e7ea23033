import { checkLimit, DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import { codeOf, errorFrom, invalidArgument } from '../../errors/mortise-error.js';
import type { JsonValue } from '../../formats/json/json-value.js';
import { plainJson } from '../../formats/json/plain-json.js';
import { sealJson, unsealJson } from '../../formats/json/sealed-json.js';
import { lengthOfRuns } from './runs.js';
import { readEvent, writeEvent, type TapeEvent } from './tape-events.js';

const FORMAT = { name: 'replay', version: 1 };
const HASHES = 2 ** 16;

/** What a replay file holds. */
export interface ReplayData {
  readonly seed: number;
  readonly steps: number;
  /** Each length of frame that occurs, in seconds. */
  readonly durations: readonly number[];
  /** Runs of indices of `durations`. */
  readonly frames: readonly number[];
  readonly events: readonly TapeEvent[];
  /** The keys of the work that had not ended. */
  readonly unfinished: readonly string[];
  readonly hashEvery: number;
  /** Runs of hashes, by the name of their probe. */
  readonly hashes: ReadonlyMap<string, readonly number[]>;
  readonly math: ReadonlyMap<string, number>;
}

export function writeReplayFile(data: ReplayData): string {
  const { seed, steps, durations, frames, unfinished, hashEvery } = data;
  const content = {
    ...{ seed, steps, durations, frames },
    events: data.events.map(writeEvent),
    ...{ unfinished, hashEvery },
    hashes: Object.fromEntries(data.hashes),
    math: Object.fromEntries(data.math),
  };
  return sealJson(FORMAT, plainJson(content, 'Cannot save the recording'));
}

export function readReplayFile(
  file: string | Uint8Array,
  limits: Limits = DEFAULT_LIMITS,
): ReplayData {
  if (typeof file !== 'string' && !ArrayBuffer.isView(file)) {
    throw invalidArgument('A recording', 'the text or bytes of a replay file', file);
  }
  try {
    return readContent(unsealJson(FORMAT, file, limits), limits);
  } catch (cause) {
    throw errorFrom(codeOf(cause) ?? 'file-invalid', 'Cannot open the recording', cause);
  }
}

function readContent(json: JsonValue, limits: Limits): ReplayData {
  const listOf = <T>(name: string, read: (item: JsonValue) => T): T[] =>
    json.get(name).items().map(read);
  const mapOf = <T>(name: string, read: (item: JsonValue) => T): Map<string, T> => {
    const table = json.get(name);
    return new Map(table.keys().map((key) => [key, read(table.get(key))]));
  };

  const durations = listOf('durations', (item) => item.number());
  const frames = readRuns(json.get('frames'), durations.length);
  // A few bytes could otherwise ask for a replay that never ends.
  checkLimit(limits, 'elements', lengthOfRuns(frames), 'The number of its frames');
  const hashEvery = json.get('hashEvery').count();
  if (hashEvery === 0) throw json.get('hashEvery').fault('must be 1 or more');
  const events = listOf('events', readEvent);
  if (events[0]?.frame !== 0 || events[0].what.type !== 'surface') {
    throw json.get('events').fault('must begin with the surface');
  }
  const steps = json.get('steps').count();
  checkSteps(steps, events, limits);
  return {
    ...{ durations, frames, hashEvery, events, steps },
    seed: json.get('seed').number(),
    unfinished: listOf('unfinished', (item) => item.string()),
    hashes: mapOf('hashes', (runs) => readRuns(runs, HASHES)),
    math: mapOf('math', (print) => print.count()),
  };
}

/** The file sets the clock, which could otherwise owe steps without end in one frame. */
function checkSteps(steps: number, events: readonly TapeEvent[], limits: Limits): void {
  checkLimit(limits, 'elements', steps, 'The number of its steps');
  for (const { what } of events) {
    if (what.type !== 'clock') continue;
    const most = Math.ceil((what.maxCatchUp * Math.max(what.timeScale, 1)) / what.step);
    checkLimit(limits, 'elements', most, 'The number of steps that its clock allows in a frame');
  }
}

function readRuns(json: JsonValue, limit: number): number[] {
  return json.items().map((item, index) => {
    const entry = item.number();
    if (Number.isSafeInteger(entry) && entry < limit && (entry >= 0 || index > 0)) return entry;
    throw item.fault(`must be a whole number below ${limit}, or a repeat of one`);
  });
}
