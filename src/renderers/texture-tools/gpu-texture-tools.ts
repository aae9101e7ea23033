import type { FillShape } from '../../imaging/synthesis/fill-shape.js';
import type { Device } from '../../interfaces/device.js';
import type { Effects } from '../../interfaces/effects.js';
import type { Frame } from '../../interfaces/frame.js';
import type {
  DrawnFormat,
  FillCode,
  FilledTexture,
  FillOptions,
  NormalTexture,
  NormalTextureOptions,
  TextureTools,
} from '../../interfaces/texture-tools.js';
import type { Texture } from '../../interfaces/texture.js';
import { FillPainting } from './fill-painting.js';
import { NormalPainting } from './normal-painting.js';
import { PaintedTexture } from './painted-texture.js';

export class GpuTextureTools implements TextureTools {
  constructor(
    private readonly device: Device,
    private readonly effects: Effects,
    private readonly frame: Frame,
  ) {}

  normalMap(heights: Texture, options: NormalTextureOptions = {}): NormalTexture {
    const painting = new NormalPainting(this.device, this.effects, heights, options);
    return new PaintedTexture(this.device, this.frame, painting);
  }

  async fill(
    shape: FillShape<DrawnFormat>,
    code: string | FillCode,
    options: FillOptions = {},
  ): Promise<FilledTexture> {
    const painting = new FillPainting(this.device, shape, code, options);
    await painting.compile();
    return new PaintedTexture(this.device, this.frame, painting);
  }
}
