// Prints the figures of one job, given its name, a side and a number of runs, or else the jobs' names.
import {
  applyGutters,
  createGutterMaps,
  fillTexture,
  generateMips,
  normalMap,
  resize,
} from 'mortise/imaging';
import { time, watchMemory } from '../harness/costs.js';
import { median } from '../harness/median.js';

const jobs = {
  'mips box': (picture) => generateMips(picture),
  'mips sRGB box': (picture) => generateMips(picture, { srgb: true }),
  'mips triangle': (picture) => generateMips(picture, { filter: 'triangle' }),
  'resize to ¾': (picture) =>
    resize(picture, { width: picture.width * 0.75, height: picture.height * 0.75 }),
  'normal map': (picture) => normalMap(picture, { amplitude: 4 }),
  fill: ({ width }) =>
    fillTexture({ width, levels: 'all' }, (position, _size, color) => {
      color[0] = position[0];
      color[1] = position[1];
      color[2] = position[0] * position[1];
    }),
  gutters(picture) {
    const { width, height } = picture;
    return applyGutters(picture, createGutterMaps(charts(16), { width, height, gutter: 4 }));
  },
};

/** A grid of separate, slightly turned squares. */
function charts(across) {
  const corners = [0.1, 0.15, 0.85, 0.1, 0.9, 0.85, 0.1, 0.15, 0.9, 0.85, 0.15, 0.9];
  const cells = Array.from({ length: across ** 2 }, (_, at) => [at % across, (at / across) | 0]);
  return { uvs: cells.flatMap((cell) => corners.map((uv, at) => (cell[at % 2] + uv) / across)) };
}

/** Noise in every channel, so that alpha varies and no branch is predictable. */
function noise(side) {
  const words = new Int32Array(side * side);
  for (let at = 0, state = 1; at < words.length; at++) {
    state ^= state << 13;
    state ^= state >>> 17;
    words[at] = state ^= state << 5;
  }
  return { width: side, height: side, data: new Uint8Array(words.buffer) };
}

function copyBytes(from, to) {
  for (let at = 0; at < from.length; at++) to[at] = from[at];
}

function measure(job, side, runs) {
  // So that the compiler's memory is not counted.
  job(noise(128));
  const picture = noise(side);
  const peakMiB = watchMemory();
  job(picture);
  const extraMiB = peakMiB();

  // The copy is not charged for its array, though the job is.
  const copy = new Uint8Array(picture.data.length);
  const pair = () => [time(() => job(picture)), time(() => copyBytes(picture.data, copy))];
  copyBytes(picture.data, copy);
  const times = Array.from({ length: runs }, pair);
  return {
    ms: median(times.map(([ms]) => ms)),
    copyMs: median(times.map(([, ms]) => ms)),
    extraMiB,
  };
}

const [name, side, runs] = process.argv.slice(2);
console.log(JSON.stringify(name ? measure(jobs[name], +side, +runs) : Object.keys(jobs)));
