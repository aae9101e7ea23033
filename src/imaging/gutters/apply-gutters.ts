import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { formatOf, PLAIN_FORMATS } from '../texel-formats.js';
import type { TextureData, TextureSource } from '../texture-data.js';
import { checkGutterMaps, DERIVED, type GutterMaps } from './gutter-maps.js';
import { findSources } from './gutter-sources.js';
import { Taps } from './taps.js';
import { mixingOf, TexelMixer, type ImageGutterOptions, type Mixing } from './texel-mixer.js';
import { picturesOf, topLevelOf } from './top-level.js';

/** The options of `applyGutters` for an array of numbers. */
export interface FloatGutterOptions {
  /** How many values each texel has. */
  readonly channels: number;
}

/**
 * A copy of an image's top level, in which each texel of class 2 continues the edge of its chart.
 *
 * @example
 * const padded = applyGutters(image, createGutterMaps(uvsOf(mesh), { width: 512, height: 512 }));
 */
export function applyGutters(
  image: TextureSource,
  maps: GutterMaps,
  options?: ImageGutterOptions,
): TextureData;
/**
 * Recomputes each texel of class 2 in place, for values that are stored texel by texel.
 *
 * @example
 * applyGutters(transfer, maps, { channels: 16 });
 */
export function applyGutters(
  values: Float32Array | Float64Array,
  maps: GutterMaps,
  options: FloatGutterOptions,
): undefined;
export function applyGutters(
  target: TextureSource | Float32Array | Float64Array,
  maps: GutterMaps,
  options: ImageGutterOptions & Partial<FloatGutterOptions> = {},
): TextureData | undefined {
  checkGutterMaps(maps);
  if (target instanceof Float32Array || target instanceof Float64Array) {
    checkOptionNames('applyGutters for floats', options, ['channels']);
    padFloats(target, maps, options.channels);
    return undefined;
  }
  checkOptionNames('applyGutters for an image', options, ['srgb', 'data']);
  const image = topLevelOf(target);
  const mixing = mixingOf(image, options);
  if (image.width !== maps.width || image.height !== maps.height) {
    const rule = `the size of its gutter maps, ${maps.width}×${maps.height}`;
    throw invalidArgument('An image', rule, `${image.width}×${image.height}`);
  }
  // Not slice(), which does not copy a Node buffer.
  const copy = new PLAIN_FORMATS[formatOf(image.levels[0])].array(image.levels[0].length);
  copy.set(image.levels[0]);
  const padded = { ...image, srgb: mixing.srgb, levels: [copy] };
  padTexture(padded, maps, mixing);
  return padded;
}

/** Pads each picture of a plain texture's top level, in place. */
export function padTexture(texture: TextureData, maps: GutterMaps, mixing: Mixing): void {
  for (const data of picturesOf(texture)) {
    const mixer = new TexelMixer(data, mixing);
    forEachGutter(maps, (gutter, taps) => {
      mixer.add(taps);
      mixer.store(data, gutter);
    });
  }
}

function padFloats(values: Float32Array | Float64Array, maps: GutterMaps, channels?: number) {
  if (channels === undefined || !Number.isInteger(channels) || channels < 1) {
    throw invalidArgument('For floats, the option channels', 'a whole number above 0', channels);
  }
  const { width, height } = maps;
  if (values.length !== width * height * channels) {
    const what = `The number of values for ${width}×${height} texels of ${channels} channels`;
    throw invalidArgument(what, String(width * height * channels), values.length);
  }
  forEachGutter(maps, (gutter, { texels, weights, count }) => {
    for (let channel = 0; channel < channels; channel++) {
      let sum = 0;
      for (let tap = 0; tap < count; tap++) {
        sum += values[texels[tap] * channels + channel] * weights[tap];
      }
      values[gutter * channels + channel] = sum;
    }
  });
}

function forEachGutter(maps: GutterMaps, write: (gutter: number, sources: Taps) => void): void {
  const { classes } = maps;
  const taps = new Taps();
  for (let gutter = 0; gutter < classes.length; gutter++) {
    if (classes[gutter] !== DERIVED) continue;
    findSources(maps, gutter, taps);
    if (taps.count > 0) write(gutter, taps);
  }
}
