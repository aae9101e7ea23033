import { paint, pixelAt } from '../../support/pictures.js';

/**
 * Draws sprites on the CPU from their definition, with point sampling and premultiplied blending
 * over black. A pixel too near an edge of a quad or texel to call gets alpha 0.
 */
export function drawOnCpu(size: number, draws, toWorld = (x, y) => [x, y]) {
  return paint(size, size, (pixelX, pixelY) => {
    let color = [0, 0, 0];
    for (const [picture, options] of draws) {
      const { source = { x: 0, y: 0, width: picture.width, height: picture.height } } = options;
      const {
        x = 0,
        y = 0,
        rotation = 0,
        scale = 1,
        originX = 0,
        originY = 0,
        tint = 0xffffff,
        alpha = 1,
      } = options;
      const {
        scaleX = scale,
        scaleY = scale,
        width = source.width,
        height = source.height,
      } = options;

      const [worldX, worldY] = toWorld(pixelX + 0.5, pixelY + 0.5);
      const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
      const alongX = (worldX - x) * cos + (worldY - y) * sin;
      const alongY = (worldY - y) * cos - (worldX - x) * sin;
      const u = (alongX / (width * scaleX)) * source.width + originX;
      const v = (alongY / (height * scaleY)) * source.height + originY;
      if (u < -0.1 || v < -0.1 || u > source.width + 0.1 || v > source.height + 0.1) continue;
      if ([u, v].some((value) => Math.abs(value - Math.round(value)) <= 0.1)) return [0, 0, 0, 0];

      const texelX = source.x + Math.floor(options.flipX ? source.width - u : u);
      const texelY = source.y + Math.floor(options.flipY ? source.height - v : v);
      const texel = pixelAt(picture, texelX, texelY);
      const cover = (texel[3] / 255) * alpha;
      color = color.map(
        (below, channel) =>
          below * (1 - cover) +
          (texel[channel] * cover * ((tint >> (16 - 8 * channel)) & 255)) / 255,
      );
    }
    return [...color.map(Math.round), 255];
  });
}
