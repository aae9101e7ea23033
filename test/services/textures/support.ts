import { Device, GpuSource, wrap, type Pixels } from 'mortise';
import { textureFormats } from 'mortise/textures';
import { spritesOnDawn } from '../../support/drawing.js';

/** As a device with no optional feature, such as many phones for BC. */
const bare = wrap(GpuSource).withResult((source) => ({ open: () => source.open([]) }));

/** An engine on Dawn whose device takes blocks, or does not. */
export async function formatsOnDawn(takesBlocks: boolean, options = {}) {
  const modules = takesBlocks
    ? [textureFormats]
    : [{ name: 'bare', bindings: [bare] }, textureFormats];
  const game = await spritesOnDawn(options, { modules });
  const { targets, batch, frame, surface, engine } = game;
  /** The texture as a sprite, texel for texel, over nothing. */
  async function drawn(texture, scale = 1, format = 'rgba8unorm'): Promise<Pixels> {
    const [width, height] = [texture.width, texture.height].map((side) => Math.ceil(side * scale));
    const target = targets.create({ width, height, format });
    frame(() => {
      batch.begin({ target, sampler: 'pointClamp' });
      batch.draw(texture, { width, height });
      batch.end();
    });
    frame(() => undefined);
    const picture = await surface.read(target);
    target.dispose();
    return picture;
  }
  return { ...game, drawn, device: engine.get(Device) };
}

/** Blocks of BC1 that are each one colour, given as RGB565 by `colorAt(column, row, level)`. */
export function bc1(width: number, height: number, levelCount: number, colorAt, more = {}) {
  const levels = Array.from({ length: levelCount }, (_, level) => {
    const [across, down] = [width, height].map((side) => Math.ceil(Math.max(side >> level, 1) / 4));
    const words = new Uint16Array(across * down * 4);
    for (let at = 0; at < across * down; at++) {
      words[at * 4] = colorAt(at % across, Math.floor(at / across), level);
    }
    return new Uint8Array(words.buffer);
  });
  const flags = { srgb: false, premultiplied: false };
  return {
    format: 'bc1-rgba-unorm',
    dimension: '2d',
    width,
    height,
    depth: 1,
    layers: 1,
    ...flags,
    levels,
    ...more,
  };
}
