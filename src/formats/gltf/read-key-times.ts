import { checkLimit } from '../../errors/file-limits.js';
import type { Accessors } from './accessors.js';
import type { JsonValue } from '../json/json-value.js';

/** Longer runs of keys would make too long a string. */
const MOST_COMPARED = 2 ** 20;

/** Reads samplers' inputs. Equal ones get one array, so that playing searches it only once. */
export function createTimesReader(accessors: Accessors): (reference: JsonValue) => Float32Array {
  const byIndex = new Map<number, Float32Array>();
  const byContent = new Map<string, Float32Array>();

  function read(reference: JsonValue): Float32Array {
    checkLimit(
      accessors.budget.limits,
      'elements',
      accessors.count(reference),
      'The number of keys',
    );
    const { values } = accessors.finiteFloats(reference, { SCALAR: 1 });
    if (values.length === 0) throw reference.fault('has no keys');
    const early = values.findIndex((time, key) => key > 0 && time < values[key - 1]);
    if (early >= 0) throw reference.fault(`goes back in time at key ${early}`);
    if (values.length > MOST_COMPARED) return values;
    // As whole numbers, which print much faster than fractions.
    const content = new Uint32Array(values.buffer).join();
    const times = byContent.get(content) ?? values;
    byContent.set(content, times);
    return times;
  }

  return (reference) => {
    const times = byIndex.get(reference.count()) ?? read(reference);
    byIndex.set(reference.count(), times);
    return times;
  };
}
