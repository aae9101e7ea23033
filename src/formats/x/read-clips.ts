import type { ModelClip, ModelTrack } from '../model/model.js';
import type { Hierarchy } from './read-frames.js';
import { readKeys } from './read-keys.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

const DEFAULT_TICKS_PER_SECOND = 4800;
/** About what each takes while its key is read. */
const BYTES_PER_KEY_NUMBER = 32;

/** A clip for each `AnimationSet`, and one for any animations that are in no set. */
export function readClips(file: XFile, { nodes, nodeOfFrame }: Hierarchy): ModelClip[] {
  const sharedTimes = new Map<string, Float32Array>();

  function timesOf(ticks: readonly number[], rate: number): Float32Array {
    const key = `${rate} ${ticks.join()}`;
    const times = sharedTimes.get(key) ?? Float32Array.from(ticks, (tick) => tick / rate);
    sharedTimes.set(key, times);
    return times;
  }

  function readTracks(animation: XObject, rate: number): ModelTrack[] {
    const held = animation.children.map((child) => {
      const object = file.resolve(animation, child);
      if (!object) file.warnings.push(`The frame "${child.name}" is animated, but is missing.`);
      return object;
    });
    if (held.every((object) => object?.type === 'AnimationKey')) {
      file.warn(animation, 'names no frame, and is ignored.');
    }
    const targets = held.flatMap((object) => (object && nodeOfFrame.get(object)) ?? []);
    file.budget.objects(Math.max(targets.length, 1) * held.length, 'tracks');
    const numbers = held.reduce((sum, object) => sum + (object?.numbers.length ?? 0), 0);
    file.budget.bytes(targets.length * numbers * BYTES_PER_KEY_NUMBER, 'keys');
    return targets.flatMap((node) =>
      held.flatMap((object) => {
        if (object?.type !== 'AnimationKey') return [];
        const { ticks, channels } = readKeys(file, object, nodes[node]);
        const times = timesOf(ticks, rate);
        return channels.map(([property, keys]): ModelTrack => {
          return {
            node,
            property,
            interpolation: 'linear',
            times,
            values: new Float32Array(keys.flat()),
          };
        });
      }),
    );
  }

  function readClip(name: string, animations: readonly XObject[], rate: number): ModelClip {
    const all = animations.flatMap((animation) => readTracks(animation, rate));
    const tracks = [
      ...new Map(all.map((track) => [`${track.node} ${track.property}`, track])).values(),
    ];
    if (tracks.length < all.length) {
      file.warnings.push(`AnimationSet "${name}" keys a property twice. The later keys are used.`);
    }
    const duration = tracks.reduce((last, { times }) => Math.max(last, times[times.length - 1]), 0);
    return { name, duration, tracks };
  }

  // A rate holds for the sets after it, and the first for those before it too.
  let rate = readRate(
    file,
    file.all.find(({ type }) => type === 'AnimTicksPerSecond'),
  );
  const clips = [];
  const inSets = new Set<XObject>();
  for (const object of file.all) {
    if (object.type === 'AnimTicksPerSecond') rate = readRate(file, object);
    if (object.type !== 'AnimationSet') continue;
    const ownRate = file.oneWithin(object, 'AnimTicksPerSecond');
    const animations = file.within(object, 'Animation');
    for (const animation of animations) inSets.add(animation);
    clips.push(readClip(object.name, animations, ownRate ? readRate(file, ownRate) : rate));
  }
  const loose = file.roots.filter((object) => object.type === 'Animation' && !inSets.has(object));
  if (loose.length > 0) clips.push(readClip('', loose, rate));
  return clips;
}

function readRate(file: XFile, object?: XObject): number {
  if (!object) return DEFAULT_TICKS_PER_SECOND;
  const values = new Values(file, object);
  const rate = values.float();
  if (rate < 1) throw values.fault(`is ${rate}, but must be 1 or more`);
  values.end();
  return rate;
}
