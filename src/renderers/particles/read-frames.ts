import type { AtlasFrame } from '../../interfaces/atlases.js';
import type { Rectangle, SpriteOptions } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { wholeBetween, type Fields } from './fields.js';

/**
 * A quad about the particle, whose width is 1: a corner, and the sides along U and V. Then its
 * source, in texels.
 */
export const FRAME_WORDS = 10;

const DISC = [-0.5, -0.5, 1, 0, 0, 1, 0, 0, 1, 1];
const TEXTURE_RULE = 'a loaded 2D Texture, a frame of an atlas, or a list of frames of one page';

export interface Frames {
  readonly texture: Texture | undefined;
  readonly words: readonly number[];
}

export function readFrames(fields: Fields): Frames {
  const given = fields.get('texture');
  if (isTexture(given)) {
    const words = cellsOf(fields, given).flatMap((source) =>
      quadOf({ source, originX: source.width / 2, originY: source.height / 2 }, source.width),
    );
    return { texture: given, words };
  }
  if (fields.has('sheet')) fields.fail('texture', 'a loaded 2D Texture, for a sheet to cut up');
  if (given === undefined) return { texture: undefined, words: DISC };
  const frames: unknown[] = Array.isArray(given) ? given : [given];
  if (frames.length === 0 || !frames.every(isFrame)) return fields.fail('texture', TEXTURE_RULE);
  const [{ texture, width }] = frames;
  if (frames.some((frame) => frame.texture !== texture)) fields.fail('texture', TEXTURE_RULE);
  return { texture, words: frames.flatMap((frame) => quadOf(spriteOf(frame), width)) };
}

function isTexture(value: unknown): value is Texture {
  const { resource, dimension = '2d' } = Object(value) as Partial<Texture>;
  return resource?.disposed === false && dimension === '2d';
}

function isFrame(value: unknown): value is AtlasFrame {
  const { texture, draw } = Object(value) as Partial<AtlasFrame>;
  return isTexture(texture) && typeof draw === 'function';
}

function cellsOf(fields: Fields, texture: Texture): Rectangle[] {
  if (!fields.has('sheet')) return [{ x: 0, y: 0, width: texture.width, height: texture.height }];
  const sheet = fields.child('sheet').only(['columns', 'rows', 'count']);
  const columns = sheet.number('columns', wholeBetween(1, texture.width));
  const rows = sheet.number('rows', wholeBetween(1, texture.height));
  const length = sheet.number('count', wholeBetween(1, columns * rows), columns * rows);
  const [width, height] = [texture.width / columns, texture.height / rows];
  return Array.from({ length }, (_, at) => {
    return { x: (at % columns) * width, y: Math.floor(at / columns) * height, width, height };
  });
}

/** Only a frame knows how it was trimmed and turned, so it is asked to draw itself. */
function spriteOf(frame: AtlasFrame): SpriteOptions {
  let drawn: SpriteOptions = {};
  const draw = (_: Texture, options?: SpriteOptions) => (drawn = { ...options });
  const { x, y } = frame.pivot ?? { x: frame.width / 2, y: frame.height / 2 };
  frame.draw({ draw, begin: () => undefined, end: () => undefined }, { originX: x, originY: y });
  return drawn;
}

/** @param unit The texels that make a width of 1. */
function quadOf(sprite: SpriteOptions, unit: number): number[] {
  const { source, rotation = 0, originX = 0, originY = 0 } = sprite;
  if (!source) return new Array<number>(FRAME_WORDS).fill(0);
  const [cos, sin] = [Math.cos(rotation) / unit, Math.sin(rotation) / unit];
  const turned = (x: number, y: number) => [x * cos - y * sin, x * sin + y * cos];
  const { x, y, width, height } = source;
  const sides = [...turned(width, 0), ...turned(0, height)];
  return [...turned(-originX, -originY), ...sides, x, y, width, height];
}
