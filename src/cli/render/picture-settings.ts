import type { Background } from '../../interfaces/draw-target.js';
import { UsageError, type Arguments, type Command } from '../command.js';
import { numberOption, textOption, wrongValue } from '../option-values.js';

/** Where a model is seen from, in radians. At 0 and 0 that is +Z. */
export interface Viewpoint {
  /** Towards +X. */
  readonly yaw: number;
  /** Towards +Y. */
  readonly pitch: number;
  readonly orthographic: boolean;
}

export interface PictureSettings {
  readonly width: number;
  readonly height: number;
  /** A string is the name or index of one of the model's cameras. */
  readonly view: Viewpoint | string;
  readonly background: Background | 'env';
  readonly exposure: number;
  readonly modelLights: boolean;
}

/** The largest texture that every WebGPU device can make. */
const LARGEST_SIDE = 8192;
const DEGREE = Math.PI / 180;

// A slate blue, against which black, white and grey all show.
const DEFAULTS = { size: '800x600', yaw: 30, pitch: 20, background: '566b84' };

// prettier-ignore
export const pictureOptions: Command['options'] = {
  size: { value: 'WxH', help: `In pixels (default: ${DEFAULTS.size})` },
  yaw: { value: 'DEGREES', help: `Look from this far round from +Z to +X (default: ${DEFAULTS.yaw})` },
  pitch: { value: 'DEGREES', help: `Look from this far above (default: ${DEFAULTS.pitch})` },
  orthographic: { help: 'Look without perspective' },
  camera: { value: 'NAME_OR_INDEX', help: "Look through one of the model's cameras instead" },
  background: { value: 'COLOR', help: `RRGGBB, transparent or env (default: ${DEFAULTS.background})` },
  exposure: { value: 'FACTOR', help: 'Scale the light (default: 1)' },
  'no-lights': { help: "Turn off the model's own lights" },
};

export function readPictureSettings(options: Arguments['options']): PictureSettings {
  return {
    ...readSize(textOption(options, 'size') ?? DEFAULTS.size),
    view: readView(options),
    background: readBackground(textOption(options, 'background') ?? DEFAULTS.background),
    exposure: numberOption(options, 'exposure', 'a number above 0', (value) => value > 0) ?? 1,
    modelLights: !options['no-lights'],
  };
}

function readSize(text: string): { width: number; height: number } {
  const [, width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.map(Number) ?? [];
  if ([width, height].every((side) => side >= 1 && side <= LARGEST_SIDE)) return { width, height };
  throw wrongValue('size', `two numbers from 1 to ${LARGEST_SIDE}, as in 800x600`, text);
}

function readView(options: Arguments['options']): Viewpoint | string {
  const camera = textOption(options, 'camera');
  if (camera !== undefined) {
    const clash = ['yaw', 'pitch', 'orthographic'].find((name) => options[name] !== undefined);
    if (clash) throw new UsageError(`--camera and --${clash} cannot be used together.`);
    return camera;
  }
  const yaw = numberOption(options, 'yaw', 'a number of degrees');
  const pitch = numberOption(options, 'pitch', 'from -90 to 90', (value) => Math.abs(value) <= 90);
  return {
    yaw: (yaw ?? DEFAULTS.yaw) * DEGREE,
    pitch: (pitch ?? DEFAULTS.pitch) * DEGREE,
    orthographic: !!options.orthographic,
  };
}

function readBackground(text: string): Background | 'env' {
  if (text === 'env') return text;
  if (text === 'transparent') return { color: 0, alpha: 0 };
  if (/^#?[\da-f]{6}$/i.test(text)) return { color: parseInt(text.slice(-6), 16) };
  throw wrongValue('background', 'RRGGBB, transparent or env', text);
}
