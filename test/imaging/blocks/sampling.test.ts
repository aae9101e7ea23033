import { readdirSync } from 'node:fs';
import { Device } from 'mortise';
import { expect, it } from 'vitest';
import { readDds } from '../../../src/formats/dds/read-dds.js';
import { decodeBlocks } from '../../../src/imaging/blocks/decode-blocks.js';
import { isBlockFormat, PLAIN_FORMATS } from '../../../src/imaging/texel-formats.js';
import type { TextureData } from '../../../src/imaging/texture-data.js';
import { levelSize } from '../../../src/imaging/texture-levels.js';
import { BufferUsage, MapMode, TextureUsage } from '../../../src/interfaces/gpu-flags.js';
import { describeCorpus } from '../../support/corpus.js';
import { onDawn } from '../../support/engines.js';
import { BC_FORMATS, randomTexture } from './textures.js';

// A draw, because SwiftShader does not decode blocks for a compute shader.
const code = `
@group(0) @binding(0) var blocks: texture_2d<f32>;
@vertex fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4f {
  return vec4f(f32(corner & 1) * 4 - 1, f32(corner >> 1) * 4 - 1, 0, 1);
}
@fragment fn copy(@builtin(position) at: vec4f) -> @location(0) vec4u {
  return bitcast<vec4u>(textureLoad(blocks, vec2u(at.xy), 0));
}`;

/** Gives what the GPU reads from a level, whose pictures it takes as one tall one. */
async function gpuReader() {
  const { engine } = await onDawn({}, { optionalFeatures: ['texture-compression-bc'] });
  const { gpu } = engine.get(Device);
  const module = gpu.createShaderModule({ code });
  const fragment = { module, targets: [{ format: 'rgba32uint' }] } as const;
  const pipeline = gpu.createRenderPipeline({ layout: 'auto', vertex: { module }, fragment });
  return async (source: TextureData, level: number) => {
    const { width, height, pictures } = levelSize(source, level);
    const [across, down] = [width, height].map((side) => Math.ceil(side / 4) * 4);
    const size = [across, down * pictures];
    const { TEXTURE_BINDING, COPY_DST, COPY_SRC, RENDER_ATTACHMENT } = TextureUsage;
    const format = source.format as GPUTextureFormat;
    const texture = gpu.createTexture({ size, format, usage: TEXTURE_BINDING | COPY_DST });
    const blocks = source.levels[level];
    gpu.queue.writeTexture(
      { texture },
      blocks,
      { bytesPerRow: (blocks.length * 4) / size[1] },
      size,
    );
    const target = gpu.createTexture({
      size,
      format: 'rgba32uint',
      usage: RENDER_ATTACHMENT | COPY_SRC,
    });
    const bytesPerRow = Math.ceil(across / 16) * 256;
    const buffer = gpu.createBuffer({
      size: bytesPerRow * size[1],
      usage: BufferUsage.MAP_READ | BufferUsage.COPY_DST,
    });
    const entries = [{ binding: 0, resource: texture.createView() }];
    const encoder = gpu.createCommandEncoder();
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: target.createView(), loadOp: 'clear', storeOp: 'store' }],
    });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, gpu.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
    pass.draw(3);
    pass.end();
    encoder.copyTextureToBuffer({ texture: target }, { buffer, bytesPerRow }, size);
    gpu.queue.submit([encoder.finish()]);
    await buffer.mapAsync(MapMode.READ);
    const whole = new Float32Array(buffer.getMappedRange());
    const cropped = new Float32Array(width * height * pictures * 4);
    for (let line = 0; line < height * pictures; line++) {
      const from = ((Math.floor(line / height) * down + (line % height)) * bytesPerRow) / 4;
      cropped.set(whole.subarray(from, from + width * 4), line * width * 4);
    }
    for (const resource of [texture, target, buffer]) resource.destroy();
    return cropped;
  };
}

async function expectAgreement(read: Awaited<ReturnType<typeof gpuReader>>, texture: TextureData) {
  const { format, levels } = decodeBlocks(texture);
  const { one } = PLAIN_FORMATS[format];
  let most = 0;
  for (const [level, texels] of levels.entries()) {
    const sampled = await read(texture, level);
    expect(texels.length).toBe(sampled.length);
    sampled.forEach((value, at) => {
      const steps = format === 'rgba32float' ? value : Math.round(value * one);
      if (steps !== texels[at]) most = Math.max(most, Math.abs(steps - texels[at]));
    });
  }
  // BC6H and BC7 are defined to the bit. In the others, each GPU rounds in its own way.
  expect(most, texture.format).toBeLessThanOrEqual(/bc[67]/.test(texture.format) ? 0 : 1);
}

it('decodes random blocks of every format and mode as the GPU does', async () => {
  const read = await gpuReader();
  for (const format of BC_FORMATS) {
    const texture = randomTexture(format, { width: 254, height: 125, layers: 2 }, 8);
    const blocks = texture.levels[0];
    for (let block = 0, at = 0; at < blocks.length; block++, at += 16) {
      // Chance favours BC7's first modes. A ninth of these are the reserved one.
      if (format === 'bc7-rgba-unorm') blocks[at] = (blocks[at] | 1) << (block % 9);
      // The extremes of the ends have rules of their own.
      else if (block % 3 === 0) {
        const start = format.startsWith('bc6h') ? 1 : 0;
        for (let byte = at + start; byte < at + 10; byte++) {
          blocks[byte] = [0, 255, 128, 127, 129, 0, 255, 0][blocks[byte] & 7];
        }
      }
    }
    await expectAgreement(read, texture);
  }
});

describeCorpus('dds', (corpus) => {
  it('decodes the blocks of every file as the GPU does', async () => {
    const read = await gpuReader();
    const textures = readdirSync(corpus.path(''), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.dds'))
      .map((name) => readDds(corpus.read(name)))
      .filter(({ format }) => isBlockFormat(format));
    expect(textures).toHaveLength(12);
    for (const texture of textures) await expectAgreement(read, texture);
  });
});
