import type { TexelGrid, TexelMaps } from './gutter-maps.js';
import { Taps } from './taps.js';
import type { TexelMixer } from './texel-mixer.js';
import { doubleArea } from './uv-layout.js';

const MOST_SAMPLES_A_SIDE = 16;

/** Reads, from a picture under old UVs, the patch of a face that a texel covers under new ones. */
export class FaceSampler {
  readonly #maps: TexelMaps;
  readonly #newUvs: Float64Array;
  readonly #source: TexelGrid;
  readonly #oldUvs: Float64Array;
  readonly #taps = new Taps();

  constructor(maps: TexelMaps, newUvs: Float64Array, source: TexelGrid, oldUvs: Float64Array) {
    this.#maps = maps;
    this.#newUvs = newUvs;
    this.#source = source;
    this.#oldUvs = oldUvs;
  }

  /** Adds a bilinear sample to the mixer, or a grid of them where the face has shrunk. */
  sample(texel: number, mixer: TexelMixer): void {
    const { width, height, faces, barycentrics } = this.#maps;
    const source = this.#source;
    const from = this.#oldUvs;
    const to = this.#newUvs;
    const at = faces[texel] * 6;
    // How the two weights change from texel to texel.
    const area = doubleArea(to, faces[texel]) || Infinity;
    const firstPerX = (to[at + 3] - to[at + 5]) / area / width;
    const firstPerY = (to[at + 4] - to[at + 2]) / area / height;
    const secondPerX = (to[at + 5] - to[at + 1]) / area / width;
    const secondPerY = (to[at] - to[at + 4]) / area / height;
    // How the place in the source changes with each weight.
    const xPerFirst = (from[at] - from[at + 4]) * source.width;
    const yPerFirst = (from[at + 1] - from[at + 5]) * source.height;
    const xPerSecond = (from[at + 2] - from[at + 4]) * source.width;
    const yPerSecond = (from[at + 3] - from[at + 5]) * source.height;
    const columns = samplesOver(
      firstPerX * xPerFirst + secondPerX * xPerSecond,
      firstPerX * yPerFirst + secondPerX * yPerSecond,
    );
    const rows = samplesOver(
      firstPerY * xPerFirst + secondPerY * xPerSecond,
      firstPerY * yPerFirst + secondPerY * yPerSecond,
    );

    const count = columns * rows;
    let taken = 0;
    // The extra turn takes the texel's own point, if the grid has missed the face.
    for (let turn = 0; turn < count || taken === 0; turn++) {
      const x = turn < count ? ((turn % columns) + 0.5) / columns - 0.5 : 0;
      const y = turn < count ? (Math.floor(turn / columns) + 0.5) / rows - 0.5 : 0;
      const first = barycentrics[texel * 2] + x * firstPerX + y * firstPerY;
      const second = barycentrics[texel * 2 + 1] + x * secondPerX + y * secondPerY;
      // What lies beyond the face in the source may be another chart.
      if ((x !== 0 || y !== 0) && !(first >= 0 && second >= 0 && first + second <= 1)) continue;
      this.#taps.bilinear(
        source,
        from[at + 4] * source.width + first * xPerFirst + second * xPerSecond,
        from[at + 5] * source.height + first * yPerFirst + second * yPerSecond,
      );
      mixer.add(this.#taps);
      taken++;
    }
  }
}

/** About one sample for each source texel along a step. */
function samplesOver(x: number, y: number): number {
  return Math.min(Math.round(Math.sqrt(x * x + y * y)), MOST_SAMPLES_A_SIDE) || 1;
}
