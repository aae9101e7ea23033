import type { Area } from '../../formats/atlas/atlas-data.js';
import { mostLevels } from '../../imaging/texture-levels.js';
import type { Device } from '../../interfaces/device.js';
import type { EffectDescription, Effects } from '../../interfaces/effects.js';
import { BufferUsage, ShaderStage, TextureUsage } from '../../interfaces/gpu-flags.js';
import type { DecodedImage } from '../../interfaces/image-asset.js';
import type { TextureOptions } from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { checkTextureSize } from '../../services/gpu/texture-size.js';
import { blitEffect, writeImage } from '../../services/textures/texture-uploader.js';
import { extrudeWgsl } from './extrude.wgsl.js';

export interface PagePlan extends Required<TextureOptions> {
  readonly label: string;
  readonly width: number;
  readonly height: number;
  readonly extrude: number;
  readonly pictures: readonly { readonly image: DecodedImage; readonly region: Area }[];
}

const { VERTEX, FRAGMENT } = ShaderStage;
const { TEXTURE_BINDING, RENDER_ATTACHMENT, COPY_SRC, COPY_DST } = TextureUsage;
const usage = TEXTURE_BINDING | RENDER_ATTACHMENT | COPY_SRC | COPY_DST;

const extrudeEffect: EffectDescription = {
  name: 'atlas-page',
  wgsl: extrudeWgsl,
  topology: 'triangle-strip',
  groups: [
    [
      { binding: 0, visibility: VERTEX | FRAGMENT, texture: {} },
      { binding: 1, visibility: VERTEX, buffer: { type: 'read-only-storage' } },
    ],
  ],
};

/** Puts an atlas's pages together on the GPU, since a browser's bitmaps do not show their pixels. */
export class PagePainter {
  constructor(
    private readonly device: Device,
    private readonly effects: Effects,
  ) {}

  /** It keeps the plan, to paint the page again after a device loss. */
  paint(plan: PagePlan): Texture {
    const { device } = this;
    const { label, width, height } = plan;
    checkTextureSize(device, label, width, height);
    const format = plan.srgb ? 'rgba8unorm-srgb' : 'rgba8unorm';
    const levels = plan.mips ? mostLevels(width, height) : 1;
    const descriptor = { label, size: { width, height }, format, usage } as const;

    const resource = device.create(label, (gpu) => {
      const straight = gpu.createTexture(descriptor);
      for (const { image, region } of plan.pictures) {
        writeImage(gpu.queue, { texture: straight, origin: [region.x, region.y] }, image);
      }
      const page = gpu.createTexture({ ...descriptor, mipLevelCount: levels });
      this.#finish(straight, page, plan);
      straight.destroy();
      return page;
    });
    const view = device.create(`${label} view`, () => resource.current.createView());
    view.prepare();
    return { label, width, height, levels, format, resource, view };
  }

  #finish(straight: GPUTexture, page: GPUTexture, plan: PagePlan): void {
    const { device, effects } = this;
    const { label, format } = page;
    const encoder = device.beginCommands(label);
    const target = { format, samples: 1, depthFormat: undefined };
    const level = (baseMipLevel: number): GPUTextureView =>
      page.createView({ baseMipLevel, mipLevelCount: 1 });
    const buffer = this.#placesOf(plan);

    for (let mip = 0; mip < page.mipLevelCount; mip++) {
      const top = mip === 0;
      const effect = top ? effects.create(extrudeEffect) : effects.get(blitEffect.name);
      const inputs = top ? [straight.createView(), { buffer }] : [level(mip - 1)];
      const entries = inputs.map((resource, binding) => ({ binding, resource }));
      const constants = { premultiply: top && !plan.data ? 1 : 0 };
      const pass = encoder.beginRenderPass({
        label,
        colorAttachments: [{ view: level(mip), loadOp: 'clear', storeOp: 'store' }],
      });
      pass.setPipeline(effect.pipeline(target, { constants }));
      pass.setBindGroup(0, device.gpu.createBindGroup({ layout: effect.layout(0), entries }));
      if (top) pass.draw(4, plan.pictures.length);
      else pass.draw(3);
      pass.end();
    }
    device.submit(encoder);
    buffer.destroy();
  }

  #placesOf({ label, pictures, extrude }: PagePlan): GPUBuffer {
    const { gpu } = this.device;
    const corners = pictures.flatMap(({ region: { x, y, width, height } }) =>
      [extrude, 0].flatMap((reach) => [
        x - reach,
        y - reach,
        x + width + reach,
        y + height + reach,
      ]),
    );
    const places = new Float32Array(corners);
    const size = places.byteLength;
    const buffer = gpu.createBuffer({
      label,
      size,
      usage: BufferUsage.STORAGE | BufferUsage.COPY_DST,
    });
    gpu.queue.writeBuffer(buffer, 0, places);
    return buffer;
  }
}
