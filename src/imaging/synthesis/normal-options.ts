import { invalidArgument, unknownName } from '../../errors/mortise-error.js';

/** Which part of a texel is read as its height. */
export type HeightChannel = 'red' | 'green' | 'blue' | 'alpha' | 'luminance';

/** How heights become normals, on the CPU and on the GPU. */
export interface HeightToNormalOptions {
  /** Where the heights are. `'red'` by default. */
  readonly channel?: HeightChannel;
  /** How tall a height of 1 is, in texels. 1 by default; below 0, bumps are dents. */
  readonly amplitude?: number;
  /** Mirrors at the edges, which otherwise wrap. A cube's faces always mirror. */
  readonly mirror?: boolean;
  /** Overrides `mirror` at the left and right. */
  readonly mirrorU?: boolean;
  /** Overrides `mirror` at the top and bottom. */
  readonly mirrorV?: boolean;
  /** Where green points in the picture: `'up'`, the default, as in glTF, or `'down'`, as in DirectX. */
  readonly green?: 'up' | 'down';
  /** Negates all three components. */
  readonly invertSign?: boolean;
  /** Alpha falls below 1 where a texel's neighbours are higher than it. */
  readonly occlusion?: boolean;
}

export type NormalSettings = Required<Omit<HeightToNormalOptions, 'mirror'>>;

export const NORMAL_DEFAULTS: NormalSettings = {
  channel: 'red',
  amplitude: 1,
  mirrorU: false,
  mirrorV: false,
  green: 'up',
  invertSign: false,
  occlusion: false,
};

export const NORMAL_OPTIONS = [...Object.keys(NORMAL_DEFAULTS), 'mirror'];

/** What red, green, blue and alpha add to a height. */
export const CHANNEL_WEIGHTS: Readonly<Record<HeightChannel, readonly number[]>> = {
  red: [1, 0, 0, 0],
  green: [0, 1, 0, 0],
  blue: [0, 0, 1, 0],
  alpha: [0, 0, 0, 1],
  luminance: [0.2125, 0.7154, 0.0721, 0],
};

const CHANNELS = Object.keys(CHANNEL_WEIGHTS);
const GREENS = ['up', 'down'];

/** Checks the options, and takes what they leave out from `base`. */
export function normalSettings(
  options: HeightToNormalOptions,
  base = NORMAL_DEFAULTS,
): NormalSettings {
  const { channel = base.channel, amplitude = base.amplitude, green = base.green } = options;
  const { mirror, mirrorU = mirror ?? base.mirrorU, mirrorV = mirror ?? base.mirrorV } = options;
  const { invertSign = base.invertSign, occlusion = base.occlusion } = options;
  if (!CHANNELS.includes(channel)) throw unknownName('height channel', channel, CHANNELS);
  if (!GREENS.includes(green)) throw unknownName('direction of green', green, GREENS);
  if (!Number.isFinite(amplitude)) {
    throw invalidArgument("A normal map's amplitude", 'a finite number', amplitude);
  }
  checkSwitch('mirror', mirror ?? false);
  checkSwitch('mirrorU', mirrorU);
  checkSwitch('mirrorV', mirrorV);
  checkSwitch('invertSign', invertSign);
  checkSwitch('occlusion', occlusion);
  return { channel, amplitude, mirrorU, mirrorV, green, invertSign, occlusion };
}

function checkSwitch(name: string, value: unknown): void {
  if (typeof value === 'boolean') return;
  throw invalidArgument(`A normal map's ${name}`, 'true or false', value);
}
