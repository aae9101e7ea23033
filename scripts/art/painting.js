import { colorAt, mix, rgba, saturate } from './paints.js';
import { grown } from './shapes.js';

const WHITE = rgba(0xffffff);
const BLACK = rgba(0x000000);

/** A picture painted in layers. Its origin is its centre, and Y points down. */
export class Painting {
  #premultiplied;

  constructor(width, height = width) {
    this.width = width;
    this.height = height;
    this.#premultiplied = new Float64Array(width * height * 4);
  }

  /** Lays a paint over everything. */
  wash(paint) {
    return this.#layer(() => 1, paint);
  }

  fill(shape, paint) {
    return this.#layer((x, y) => saturate(0.5 - shape(x, y)), paint);
  }

  /** Light that fades to nothing at `reach` from the shape. */
  glow(shape, paint, reach, strength = 1) {
    return this.#layer((x, y) => strength * saturate(1 - shape(x, y) / reach) ** 2.5, paint);
  }

  /** A raised piece: a dark seam around it, and a bevel lit from the top left. */
  plate(shape, paint, bevel = 3) {
    return this.glow(grown(shape, 0.5), 0x05060f, 3, 0.8).fill(shape, (x, y) => {
      const slopeX = shape(x + 0.5, y) - shape(x - 0.5, y);
      const slopeY = shape(x, y + 0.5) - shape(x, y - 0.5);
      const light = (-0.6 * slopeX - 0.8 * slopeY) * saturate(1 + shape(x, y) / bevel);
      return mix(colorAt(paint, x, y), light > 0 ? WHITE : BLACK, Math.abs(light) * 0.65);
    });
  }

  /** A white-hot shape in a coloured glow. */
  lamp(shape, color, reach = 10) {
    return this.glow(shape, color, reach).fill(shape, (x, y) =>
      mix(rgba(color), WHITE, 0.35 - shape(x, y) / 4),
    );
  }

  /** 8-bit, with straight alpha. */
  pixels() {
    const source = this.#premultiplied;
    const data = new Uint8Array(source.length);
    for (let at = 0; at < source.length; at++) {
      const alpha = source[at | 3];
      if (alpha < 0.5 / 255) continue;
      data[at] = Math.round(255 * (at % 4 === 3 ? alpha : source[at] / alpha));
    }
    return { width: this.width, height: this.height, data };
  }

  #layer(coverageAt, paint) {
    const { width, height } = this;
    const target = this.#premultiplied;
    for (let pixel = 0; pixel < width * height; pixel++) {
      const x = (pixel % width) + 0.5 - width / 2;
      const y = Math.floor(pixel / width) + 0.5 - height / 2;
      const coverage = coverageAt(x, y);
      if (coverage === 0) continue;
      const color = colorAt(paint, x, y);
      const alpha = color[3] * coverage;
      for (let channel = 0; channel < 4; channel++) {
        const at = pixel * 4 + channel;
        target[at] = (channel < 3 ? color[channel] : 1) * alpha + target[at] * (1 - alpha);
      }
    }
    return this;
  }
}
