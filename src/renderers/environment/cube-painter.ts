import { isLinear } from '../../imaging/is-linear.js';
import type { Device } from '../../interfaces/device.js';
import type { Effects } from '../../interfaces/effects.js';
import { ShaderStage, TextureUsage } from '../../interfaces/gpu-flags.js';
import type { Texture } from '../../interfaces/texture.js';
import { cubeWgsl } from './cube.wgsl.js';

const { TEXTURE_BINDING, RENDER_ATTACHMENT, COPY_DST, COPY_SRC } = TextureUsage;
export const CUBE_USAGE = TEXTURE_BINDING | RENDER_ATTACHMENT | COPY_DST | COPY_SRC;

const SAMPLER: GPUSamplerDescriptor = {
  magFilter: 'linear',
  minFilter: 'linear',
  mipmapFilter: 'linear',
  addressModeU: 'repeat',
};

export interface CubeShape {
  readonly size: number;
  readonly levels: number;
  readonly format: GPUTextureFormat;
}

interface Stroke {
  /** An entry point of the shader. */
  readonly entry: 'fromPanorama' | 'copy' | 'specular' | 'irradiance' | 'reflectance';
  readonly source?: { readonly view: GPUTextureView; readonly format: GPUTextureFormat };
  readonly level?: number;
  readonly roughness?: number;
}

/** Fills cube maps on the GPU. Its commands are submitted at once, apart from the frame's. */
export class CubePainter {
  constructor(
    readonly device: Device,
    private readonly effects: Effects,
  ) {}

  /** A cube that `fill` fills when it is first used, and again after each loss. */
  describe(label: string, shape: CubeShape, fill: (texture: GPUTexture) => void): Texture {
    const { size, levels, format } = shape;
    const resource = this.device.create(label, () => {
      const texture = this.allocate(label, shape);
      try {
        fill(texture);
      } catch (error) {
        texture.destroy();
        throw error;
      }
      return texture;
    });
    const view = this.device.create(`${label} view`, () => cubeView(resource.current));
    return { label, width: size, height: size, levels, format, dimension: 'cube', resource, view };
  }

  allocate(label: string, { size, levels, format }: CubeShape): GPUTexture {
    const descriptor = { label, size: [size, size, 6], mipLevelCount: levels, format };
    return this.device.gpu.createTexture({ ...descriptor, usage: CUBE_USAGE });
  }

  /** Draws one level of every layer. */
  paint(texture: GPUTexture, { entry, source, level = 0, roughness = 0 }: Stroke): void {
    const { device } = this;
    const { label, format } = texture;
    const binding = entry === 'fromPanorama' ? 2 : 1;
    const visibility = ShaderStage.FRAGMENT;
    const layout = [
      { binding: 0, visibility, sampler: {} },
      { binding, visibility, texture: { viewDimension: binding === 1 ? 'cube' : '2d' } },
    ] as const;
    const groups = source ? [layout] : [];
    const effect = this.effects.create({
      name: `cube ${entry}`,
      wgsl: cubeWgsl,
      fragment: entry,
      groups,
    });
    const decodes = Number(!!source && isLinear(format) && !isLinear(source.format));
    const pipeline = effect.pipeline(
      { format, samples: 1, depthFormat: undefined },
      { constants: { decodes } },
    );
    const entries = source && [
      { binding: 0, resource: this.effects.sampler(SAMPLER).current },
      { binding, resource: source.view },
    ];
    const group = entries && device.gpu.createBindGroup({ layout: effect.layout(0), entries });

    const encoder = device.beginCommands(label);
    for (let face = 0; face < texture.depthOrArrayLayers; face++) {
      const range = {
        baseMipLevel: level,
        mipLevelCount: 1,
        baseArrayLayer: face,
        arrayLayerCount: 1,
      };
      const view = texture.createView({ ...range, dimension: '2d' });
      const pass = encoder.beginRenderPass({
        label,
        colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }],
      });
      pass.setPipeline(pipeline);
      if (group) pass.setBindGroup(0, group);
      pass.draw(3, 1, 0, face + 8 * Math.round(roughness * 1000));
      pass.end();
    }
    device.submit(encoder);
  }

  /** Makes each level from the one above it. */
  paintMips(texture: GPUTexture): void {
    for (let level = 1; level < texture.mipLevelCount; level++) {
      const view = texture.createView({
        dimension: 'cube',
        baseMipLevel: level - 1,
        mipLevelCount: 1,
      });
      this.paint(texture, { entry: 'copy', source: { view, format: texture.format }, level });
    }
  }
}

export function cubeView(texture: GPUTexture): GPUTextureView {
  return texture.createView({ dimension: 'cube' });
}
