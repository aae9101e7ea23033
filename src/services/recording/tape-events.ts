import type { JsonValue } from '../../formats/json/json-value.js';
import type { Clock } from '../../interfaces/clock.js';
import type { Display } from '../../interfaces/display.js';
import type { InputChange } from '../../interfaces/input-source.js';

export type SurfaceState = Pick<Display, 'width' | 'height' | 'pixelRatio' | 'fullscreen'>;
export type ClockSettings = Pick<Clock, 'mode' | 'step' | 'maxCatchUp' | 'timeScale' | 'paused'>;

/** The end of some asynchronous work. A `result` holds one value, or none for undefined. */
export type Arrival =
  | { readonly type: 'done'; readonly key: string }
  | { readonly type: 'result'; readonly key: string; readonly values: readonly unknown[] }
  | { readonly type: 'error'; readonly key: string; readonly code: string; readonly text: string };

/** Something that reached the game from outside. */
export type Happening =
  | InputChange
  | Arrival
  | ({ readonly type: 'surface' } & SurfaceState)
  | ({ readonly type: 'clock' } & ClockSettings)
  | { readonly type: 'reset' }
  | { readonly type: 'lock'; readonly locked: boolean };

export interface TapeEvent {
  /** Counted from 1. */
  readonly frame: number;
  /** Counts the times that the frame has looked at the surface, clock or input. 0 is before it. */
  readonly moment: number;
  readonly what: Happening;
}

type Reader = (json: JsonValue) => unknown;
const text: Reader = (json) => json.string();
const flag: Reader = (json) => json.boolean();
const count: Reader = (json) => json.count();
const number: Reader = (json) => json.number();
const list: Reader = (json) => json.items().map((item) => item.unchecked);
const mode: Reader = (json) => json.choice({ fixed: 'fixed', variable: 'variable' });

/** The fields of each type of event, in the order that a file has them. */
const FIELDS: Record<Happening['type'], Record<string, Reader>> = {
  button: { control: text, down: flag },
  analog: { control: text, value: number },
  pointer: { x: number, y: number, deltaX: number, deltaY: number },
  wheel: { x: number, y: number },
  touch: { id: number, x: number, y: number, down: flag },
  blur: {},
  focus: {},
  lock: { locked: flag },
  surface: { width: count, height: count, pixelRatio: number, fullscreen: flag },
  clock: { mode, step: number, maxCatchUp: number, timeScale: number, paused: flag },
  reset: {},
  done: { key: text },
  result: { key: text, values: list },
  error: { key: text, code: text, text },
};

export function writeEvent({ frame, moment, what }: TapeEvent): unknown[] {
  const fields = Object.keys(FIELDS[what.type]).map((name): unknown => Reflect.get(what, name));
  return [frame, moment, what.type, ...fields];
}

export function readEvent(json: JsonValue): TapeEvent {
  const items = json.items();
  if (items.length < 3) throw json.fault('must have a frame, a moment and a type');
  const [frame, moment, type, ...values] = items;
  const fields = Object.entries(type.choice(FIELDS));
  if (values.length !== fields.length) throw json.fault(`must have ${fields.length + 3} items`);
  const entries = fields.map(([name, read], index) => [name, read(values[index])]);
  const what = Object.fromEntries([['type', type.string()], ...entries]) as Happening;
  return { frame: frame.count(), moment: moment.count(), what };
}

export function isArrival(what: Happening): what is Arrival {
  return 'key' in what;
}
