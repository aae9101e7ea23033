import type { Rectangle, SpriteBatch, Texture } from 'mortise';

/** Draws one mip level at whatever size. */
export function drawLevel(batch: SpriteBatch, area: Rectangle, texture: Texture, level = 0): void {
  // Only the nearest texel is right for enlarging, but it would add false patterns in shrinking.
  const filter = area.width < 2 * (texture.width >> level) ? 'linear' : 'nearest';
  batch.begin({
    sampler: { minFilter: filter, magFilter: filter, lodMinClamp: level, lodMaxClamp: level },
  });
  batch.draw(texture, area);
  batch.end();
}
