import type { Bounds } from '../geometry/mesh-data.js';
import { measureModel } from '../formats/model/measure-model.js';
import type { Model } from '../formats/model/model.js';
import { describeTransfer, type TransferFacts } from './bake/describe-transfer.js';
import type { ImageFile } from './image-file.js';

/** What `inspect` says of a file. */
export interface Report {
  readonly json: object;
  readonly lines: readonly string[];
}

const rounded = (value: number): number => Number(value.toPrecision(6));
const point = (values: readonly number[]): string => `(${values.map(rounded).join(', ')})`;
const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export function modelReport(model: Model): Report {
  const { triangles, bounds: measured } = measureModel(model);
  const empty = measured.min[0] > measured.max[0];
  // JSON has no infinity to give an empty box.
  const bounds: Bounds = empty ? { min: [0, 0, 0], max: [0, 0, 0] } : measured;
  const warnings = [...model.warnings, ...(empty ? ['The scene places no vertices.'] : [])];
  const joints = new Set(model.skins.flatMap((skin) => skin.joints)).size;
  const clips = model.clips.map(({ name, duration }) => ({ name, duration }));
  const transfer = describeTransfer(model);
  return {
    json: {
      kind: 'model',
      triangles,
      joints,
      clips,
      bounds,
      ...(transfer && { transfer }),
      warnings,
    },
    lines: [
      'kind: model',
      `triangles: ${triangles}`,
      `joints: ${joints}`,
      `bounds: ${point(bounds.min)} to ${point(bounds.max)}`,
      ...(transfer ? [transferLine(transfer)] : []),
      ...clips.map(({ name, duration }, i) => `clip ${i}: "${name}", ${rounded(duration)} s`),
      ...warnings.map((warning) => `warning: ${warning}`),
    ],
  };
}

function transferLine({ order, samples, clusters, relativeError }: TransferFacts): string {
  const error = (relativeError * 100).toFixed(1);
  return `radiance transfer: order ${order}, ${counted(samples, 'sample')}, ${counted(clusters, 'cluster')}, ${error}% error`;
}

export function imageReport({ texture, container, storedFormat }: ImageFile): Report {
  const { dimension, width, height, depth, layers, levels, srgb, premultiplied } = texture;
  const faces = dimension === 'cube' ? 6 : 1;
  const layout = { width, height, depth, layers, faces, levels: levels.length };
  const storage = { format: storedFormat, container, dimension, srgb, premultiplied };
  return plainReport({ kind: 'image', ...layout, ...storage });
}

/** A report with a line for each key. */
export function plainReport(
  facts: Readonly<Record<string, string | number | boolean>>,
  warnings: readonly string[] = [],
): Report {
  return {
    json: { ...facts, warnings },
    lines: [
      ...Object.entries(facts).map(([key, value]) => `${key}: ${String(value)}`),
      ...warnings.map((warning) => `warning: ${warning}`),
    ],
  };
}
