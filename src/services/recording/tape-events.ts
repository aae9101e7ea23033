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

type Field = readonly [name: string, read: (json: JsonValue) => unknown];

function fieldsOf(read: Field[1]): (...names: string[]) => Field[] {
  return (...names) => names.map((name) => [name, read]);
}

const texts = fieldsOf((json) => json.string());
const flags = fieldsOf((json) => json.boolean());
const counts = fieldsOf((json) => json.count());
const numbers = fieldsOf((json) => json.number());
const lists = fieldsOf((json) => json.items().map((item) => item.unchecked));
const modes = fieldsOf((json) => json.choice({ fixed: 'fixed', variable: 'variable' }));

/**
 * The fields of each type of event, in the order that a file has them. They are lists, because one
 * `{ x, y }` that held functions would make V8 box the numbers of every other in the game.
 */
const FIELDS: Record<Happening['type'], readonly Field[]> = {
  button: [...texts('control'), ...flags('down')],
  analog: [...texts('control'), ...numbers('value')],
  pointer: numbers('x', 'y', 'deltaX', 'deltaY'),
  wheel: numbers('x', 'y'),
  touch: [...numbers('id', 'x', 'y'), ...flags('down')],
  blur: [],
  focus: [],
  lock: flags('locked'),
  surface: [...counts('width', 'height'), ...numbers('pixelRatio'), ...flags('fullscreen')],
  clock: [...modes('mode'), ...numbers('step', 'maxCatchUp', 'timeScale'), ...flags('paused')],
  reset: [],
  done: texts('key'),
  result: [...texts('key'), ...lists('values')],
  error: texts('key', 'code', 'text'),
};

export function writeEvent({ frame, moment, what }: TapeEvent): unknown[] {
  const fields = FIELDS[what.type].map(([name]): unknown => Reflect.get(what, name));
  return [frame, moment, what.type, ...fields];
}

export function readEvent(json: JsonValue): TapeEvent {
  const items = json.items();
  if (items.length < 3) throw json.fault('must have a frame, a moment and a type');
  const [frame, moment, type, ...values] = items;
  const fields = type.choice(FIELDS);
  if (values.length !== fields.length) throw json.fault(`must have ${fields.length + 3} items`);
  const entries = fields.map(([name, read], index) => [name, read(values[index])]);
  const what = Object.fromEntries([['type', type.string()], ...entries]) as Happening;
  return { frame: frame.count(), moment: moment.count(), what };
}

export function isArrival(what: Happening): what is Arrival {
  return 'key' in what;
}
