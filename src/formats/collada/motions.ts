import type { ModelTransform } from '../model/model.js';
import type { Motion } from './bake-keys.js';
import { countLeading } from './collections.js';
import type { NodeTransform } from './node-transform.js';
import type { Channel } from './read-channels.js';
import { sampleCurve, type Moment } from './sample-curve.js';
import { mixTransforms } from './steady-transforms.js';
import type { Step } from './transform-steps.js';

/** A quaternion turns the short way, so keys must be well under half a turn apart. */
const MOST_DEGREES_BETWEEN_KEYS = 90;

export function stepsAt(
  { steps }: NodeTransform,
  channels: readonly Channel[],
  moment: Moment,
): Step[] {
  const values = new Map(steps.map((step) => [step.element, [...step.values]]));
  for (const channel of channels) overwrite(values.get(channel.target) ?? [], channel, moment);
  return [...values].map(([element, numbers]) => ({ element, values: numbers }));
}

export function transformMotion(
  transform: NodeTransform,
  channels: readonly Channel[],
): Motion<ModelTransform> {
  const onlyMatrices = channels.every(({ target }) => target.name === 'matrix');
  const angles = channels.filter(
    ({ target, first, curve }) => target.name === 'rotate' && first + curve.size === 4,
  );
  return {
    rest: transform.rest,
    cost: 0.5 + (transform.steps.length + channels.length) / 8,
    valueAt: (moment, before) => transform.pose(stepsAt(transform, channels, moment), before),
    mix: mixTransforms,
    groupsOf: ({ translation, rotation, scale }) => [translation, rotation, scale],
    piecesBetween(start, end) {
      if (onlyMatrices && !isCurvedAfter(channels, start)) return 0;
      let degrees = 0;
      for (const { curve } of angles) {
        const angleAt = (moment: Moment) => sampleCurve(curve, moment, false)[curve.size - 1];
        degrees += Math.abs(angleAt({ time: end, justBefore: true }) - angleAt({ time: start }));
      }
      // An eased turn is up to three times as fast in its middle.
      const haste = isCurvedAfter(angles, start) ? 3 : 1;
      return Math.max(Math.ceil((degrees * haste) / MOST_DEGREES_BETWEEN_KEYS), 1);
    },
  };
}

export function weightsMotion(
  rest: readonly number[],
  channels: readonly Channel[],
): Motion<readonly number[]> {
  return {
    rest,
    cost: (rest.length + channels.length) / 32,
    valueAt(moment) {
      const weights = [...rest];
      for (const channel of channels) overwrite(weights, channel, moment);
      return weights;
    },
    mix: (from, to, share) => from.map((value, at) => value + (to[at] - value) * share),
    groupsOf: (weights) => [weights],
    piecesBetween: (start) => (isCurvedAfter(channels, start) ? 1 : 0),
  };
}

function overwrite(values: number[], { curve, first, target }: Channel, moment: Moment): void {
  const isMatrix = target.name === 'matrix' && curve.size === 16;
  sampleCurve(curve, moment, isMatrix).forEach((value, at) => (values[first + at] = value));
}

function isCurvedAfter(channels: readonly Channel[], time: number): boolean {
  return channels.some(({ curve: { times, kinds } }) => {
    const kind = kinds[countLeading(times, (at) => at <= time) - 1];
    return kind === 'BEZIER' || kind === 'HERMITE';
  });
}
