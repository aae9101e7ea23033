import { invalidArgument } from '../../errors/mortise-error.js';
import { needsTextureFormats } from '../../errors/needs-texture-formats.js';
import { mostLevels } from '../../imaging/texture-levels.js';
import type { Device } from '../../interfaces/device.js';
import type { EffectDescription, Effects } from '../../interfaces/effects.js';
import { ShaderStage, TextureUsage } from '../../interfaces/gpu-flags.js';
import type { DecodedImage } from '../../interfaces/image-asset.js';
import type { TextureImage, TextureOptions } from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { token } from '../../wiring/token.js';
import { checkTextureSize } from '../gpu/texture-size.js';
import { blitWgsl } from './blit.wgsl.js';

export const blitEffect: EffectDescription = {
  name: 'texture-upload',
  wgsl: blitWgsl,
  groups: [[{ binding: 0, visibility: ShaderStage.FRAGMENT, texture: {} }]],
};

const PREMULTIPLY = { constants: { premultiply: 1 } };
const HALVE = { constants: { premultiply: 0 } };
const USAGE =
  TextureUsage.TEXTURE_BINDING |
  TextureUsage.RENDER_ATTACHMENT |
  TextureUsage.COPY_SRC |
  TextureUsage.COPY_DST;

/** Makes the cache's textures. `textureFormats` wraps it, so that plain games load no decoders. */
export interface Uploader {
  create(label: string, image: TextureImage, settings: Required<TextureOptions>): Texture;
}

export const Uploader = token<Uploader>('Uploader');

/**
 * Puts pictures on the GPU. Premultiplying and mips are done there, so that every host and load
 * path gives the same texels, and sRGB ones are weighed in linear light.
 */
export class PixelUploader implements Uploader {
  constructor(
    private readonly device: Device,
    private readonly effects: Effects,
  ) {}

  create(
    label: string,
    source: TextureImage,
    { data, srgb, mips }: Required<TextureOptions>,
  ): Texture {
    if ('layers' in source) needsTextureFormats();
    const image = source as DecodedImage;
    const { width, height } = image;
    checkTextureSize(this.device, label, width, height);
    if ('data' in image && image.data.byteLength !== width * height * 4) {
      throw invalidArgument(
        `The data of "${label}"`,
        `${width * height * 4} bytes of RGBA`,
        image.data.byteLength,
      );
    }
    const format = srgb ? 'rgba8unorm-srgb' : 'rgba8unorm';
    const levels = mips ? mostLevels(width, height) : 1;

    const resource = this.device.create(label, (gpu) => {
      const descriptor = { label, size: { width, height }, format, usage: USAGE } as const;
      const texture = gpu.createTexture({ ...descriptor, mipLevelCount: levels });
      const straight = data ? texture : gpu.createTexture(descriptor);
      writeImage(gpu.queue, { texture: straight }, image);
      if (!data || mips) this.#finish(straight, texture);
      if (!data) straight.destroy();
      return texture;
    });
    const view = this.device.create(`${label} view`, () => resource.current.createView());
    // Now, while the game is loading, rather than in its first frame.
    view.prepare();
    return { label, width, height, levels, format, resource, view };
  }

  #finish(straight: GPUTexture, texture: GPUTexture): void {
    const { device } = this;
    const { label, format } = texture;
    const effect = this.effects.get(blitEffect.name);
    const encoder = device.beginCommands(label);
    const level = (baseMipLevel: number): GPUTextureView =>
      texture.createView({ baseMipLevel, mipLevelCount: 1 });
    const blit = (resource: GPUTextureView, view: GPUTextureView, state: typeof HALVE): void => {
      const pass = encoder.beginRenderPass({
        label,
        colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }],
      });
      pass.setPipeline(effect.pipeline({ format, samples: 1, depthFormat: undefined }, state));
      pass.setBindGroup(
        0,
        device.gpu.createBindGroup({
          layout: effect.layout(0),
          entries: [{ binding: 0, resource }],
        }),
      );
      pass.draw(3);
      pass.end();
    };

    if (straight !== texture) blit(straight.createView(), level(0), PREMULTIPLY);
    for (let next = 1; next < texture.mipLevelCount; next++) {
      blit(level(next - 1), level(next), HALVE);
    }
    device.submit(encoder);
  }
}

export function writeImage(
  queue: GPUQueue,
  to: GPUTexelCopyTextureInfo,
  image: DecodedImage,
): void {
  const size = [image.width, image.height];
  if ('data' in image) {
    queue.writeTexture(to, image.data, { bytesPerRow: image.width * 4 }, size);
  } else queue.copyExternalImageToTexture({ source: image }, to, size);
}
