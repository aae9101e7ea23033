import { RectanglePacker, type PackedPlace } from '../../imaging/rectangle-packer.js';
import type { Pixels } from '../../imaging/pixels.js';
import type { Device } from '../../interfaces/device.js';
import { TextureUsage } from '../../interfaces/gpu-flags.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { writeImage } from '../../services/textures/texture-uploader.js';

const PAGE_SIZE = 1024;
const format = 'rgba8unorm';

/** Textures that glyphs are added to one by one. A full one is followed by another. */
export class GlyphPages {
  readonly #pages: Page[] = [];

  constructor(
    private readonly device: Device,
    private readonly label: string,
  ) {}

  /** @param pixels Premultiplied. They are kept, to be written again after a device loss. */
  add(pixels: Pixels): { texture: Texture; source: Rectangle } {
    const { width, height } = pixels;
    for (let index = 0; ; index++) {
      const page = (this.#pages[index] ??= new Page(
        this.device,
        `${this.label} page ${index}`,
        Math.max(PAGE_SIZE, width, height),
      ));
      const place = page.add(pixels);
      if (place) {
        return { texture: page.texture, source: { x: place.x, y: place.y, width, height } };
      }
    }
  }

  clear(): void {
    for (const { texture } of this.#pages.splice(0)) texture.resource.dispose();
  }
}

class Page {
  readonly texture: Texture;
  readonly #packer: RectanglePacker;
  readonly #contents: [PackedPlace, Pixels][] = [];
  #onGpu = false;

  constructor(
    private readonly device: Device,
    label: string,
    size: number,
  ) {
    this.#packer = new RectanglePacker(size, size);
    const usage = TextureUsage.TEXTURE_BINDING | TextureUsage.COPY_DST | TextureUsage.COPY_SRC;
    const make = (gpu: GPUDevice): GPUTexture => {
      const texture = gpu.createTexture({ label, size: [size, size], format, usage });
      for (const [origin, pixels] of this.#contents) {
        writeImage(gpu.queue, { texture, origin }, pixels);
      }
      this.#onGpu = true;
      return texture;
    };
    const resource = device.create(label, make, () => (this.#onGpu = false));
    const view = device.create(`${label} view`, () => resource.current.createView());
    this.texture = { label, width: size, height: size, levels: 1, format, resource, view };
  }

  add(pixels: Pixels): PackedPlace | undefined {
    const origin = this.#packer.add(pixels.width, pixels.height);
    if (!origin) return undefined;
    this.#contents.push([origin, pixels]);
    if (this.#onGpu) {
      writeImage(this.device.gpu.queue, { texture: this.texture.resource.current, origin }, pixels);
    }
    return origin;
  }
}
