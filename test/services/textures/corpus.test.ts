import { readdirSync } from 'node:fs';
import { BufferUsage, MapMode, TextureUsage } from 'mortise';
import { decodeBlocks, pictureOf, decodeImage, toPixels } from 'mortise/imaging';
import { expect, it } from 'vitest';
import { describeCorpus } from '../../support/corpus.js';
import { failure } from '../../support/errors.js';
import { keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { formatsOnDawn } from './support.js';

const SIDE = 64;
const pipelines = new WeakMap();
const isImage = (name) =>
  /^(dds|ktx2|bmp|tga|png|jpeg|hdr|heightmap|x\/t).*\.(dds|ktx2|bmp|tga|png|jpg|hdr)$/i.test(name);

/** Reads texels of the top level's last picture. By a draw: SwiftShader decodes no blocks for compute. */
async function sampleOnGpu(gpu: GPUDevice, texture) {
  const object = texture.resource.current;
  const is3d = object.dimension === '3d';
  const last = object.depthOrArrayLayers - 1;
  const code = `
    @group(0) @binding(0) var source: ${is3d ? 'texture_3d' : 'texture_2d_array'}<f32>;
    @group(0) @binding(1) var<storage, read_write> out: array<vec4f>;
    @vertex fn cover(@builtin(vertex_index) at: u32) -> @builtin(position) vec4f {
      return vec4f(f32(at & 1) * 4 - 1, f32(at & 2) * 2 - 1, 0, 1);
    }
    @fragment fn main(@builtin(position) place: vec4f) -> @location(0) f32 {
      let id = vec2u(place.xy);
      let at = id.xy * textureDimensions(source).xy / ${SIDE};
      let last = u32(out[${SIDE * SIDE}].x);
      out[id.y * ${SIDE} + id.x] = textureLoad(source, ${is3d ? 'vec3u(at, last)' : 'at, last'}, 0);
      return 0;
    }`;
  if (!pipelines.has(gpu)) pipelines.set(gpu, {});
  const pipeline = (pipelines.get(gpu)[object.dimension] ??= gpu.createRenderPipeline({
    layout: 'auto',
    vertex: { module: gpu.createShaderModule({ code }) },
    fragment: { module: gpu.createShaderModule({ code }), targets: [{ format: 'r8unorm' }] },
  }));
  const size = (SIDE * SIDE + 1) * 16;
  const out = gpu.createBuffer({
    size,
    usage: BufferUsage.STORAGE | BufferUsage.COPY_SRC | BufferUsage.COPY_DST,
  });
  const readable = gpu.createBuffer({ size, usage: BufferUsage.MAP_READ | BufferUsage.COPY_DST });
  gpu.queue.writeBuffer(out, size - 16, Float32Array.of(last));
  const view = object.createView({ dimension: is3d ? '3d' : '2d-array' });
  const entries = [view, { buffer: out }].map((resource, binding) => ({ binding, resource }));
  const encoder = gpu.createCommandEncoder();
  const canvas = gpu.createTexture({
    size: [SIDE, SIDE],
    format: 'r8unorm',
    usage: TextureUsage.RENDER_ATTACHMENT,
  });
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view: canvas.createView(), loadOp: 'clear', storeOp: 'discard' }],
  });
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, gpu.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.draw(3);
  pass.end();
  encoder.copyBufferToBuffer(out, 0, readable, 0, size);
  gpu.queue.submit([encoder.finish()]);
  await readable.mapAsync(MapMode.READ);
  return new Float32Array(readable.getMappedRange(0, size - 16));
}

function sampleOnCpu(image) {
  const last = {
    slice: image.depth - 1,
    layer: image.layers - 1,
    face: image.dimension === 'cube' ? 5 : 0,
  };
  const { width, height, data } = pictureOf(decodeBlocks(image), last);
  const one = { Uint8Array: 255, Int8Array: 127, Uint16Array: 65535 }[data.constructor.name] ?? 1;
  return Array.from({ length: SIDE * SIDE * 4 }, (_, at) => {
    const [x, y] = [
      Math.floor((((at >> 2) % SIDE) * width) / SIDE),
      Math.floor(((at >> 8) * height) / SIDE),
    ];
    return Math.min(data[(y * width + x) * 4 + (at & 3)] / one, 65504);
  });
}

describeCorpus('.', (corpus) => {
  const names = () =>
    readdirSync(corpus.path(''), { recursive: true, encoding: 'utf8' }).filter(isImage).sort();

  it.each([true, false])(
    'every image reaches the GPU as it was read, where taking blocks is %s',
    async (takesBlocks) => {
      const { textures, device, drawn } = await formatsOnDawn(takesBlocks, {
        root: corpus.path(''),
      });
      const sheet = [];
      const formats = new Set<string>();
      for (const name of names()) {
        const image = await decodeImage(corpus.read(name));
        const texture = await textures.load(name, { data: true });
        formats.add(texture.format);
        const [actual, expected] = [await sampleOnGpu(device.gpu, texture), sampleOnCpu(image)];
        const errors = expected.map(
          (value, at) => (Math.abs(actual[at] - value) / Math.max(value, 1)) * 255,
        );
        // Basis is transcoded to other blocks, which loses a little more.
        if (takesBlocks && /basis|uastc/.test(name)) {
          expect
            .soft(errors.reduce((sum, error) => sum + error) / errors.length, name)
            .toBeLessThan(2);
        } else expect.soft(Math.round(Math.max(...errors)), name).toBeLessThanOrEqual(2);
        textures.release(texture);

        if (image.dimension !== '2d' || image.layers > 1) continue;
        const color = await textures.load(name);
        const picture = await drawn(color, SIDE / Math.max(image.width, image.height));
        const ink = toPixels(image).data.some((value, at) => at % 4 === 3 && value > 0);
        expect
          .soft(
            picture.data.some((value) => value > 0),
            name,
          )
          .toBe(ink);
        sheet.push(picture);
        textures.release(color);
      }
      expect(sheet.length).toBeGreaterThan(80);
      expect([...formats].some((format) => format.startsWith('bc'))).toBe(takesBlocks);
      const colorAt = (x, y) => {
        const picture = sheet[Math.floor(y / SIDE) * 14 + Math.floor(x / SIDE)];
        if (!picture || x % SIDE >= picture.width || y % SIDE >= picture.height) {
          return [40, 40, 40, 255];
        }
        return pixelAt(picture, x % SIDE, y % SIDE).with(3, 255);
      };
      keepPicture(
        `every-image-${takesBlocks ? 'blocks' : 'decoded'}`,
        paint(SIDE * 14, SIDE * Math.ceil(sheet.length / 14), colorAt),
      );
    },
  );
});

describeCorpus('tga', (corpus) => {
  it.each([1, 30])(
    'refuses a file that has lost its last %d bytes, and so its kind of alpha',
    async (lost) => {
      const cut = corpus.read('rgb32rle.tga').subarray(0, -lost);
      await expect(decodeImage(cut)).rejects.toEqual(failure('file-invalid', 'cut short'));
    },
  );
});
