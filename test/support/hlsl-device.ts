import type { CompiledEffect } from 'mortise/hlsl';
import { afterAll, beforeAll } from 'vitest';
import { Dawn, type DawnBackend } from '../../src/hosts/node/dawn.js';

/** What a pixel-only pass takes from its host: here, one triangle over the whole target. */
const HOST = `struct Varyings { @builtin(position) position: vec4f, @location(0) uv: vec2f, @location(1) color: vec4f }
@vertex fn cover(@builtin(vertex_index) at: u32) -> Varyings {
  return Varyings(vec4f(f32(at & 1) * 4 - 1, f32(at & 2) * 2 - 1, 0, 1), vec2f(), vec4f());
}`;

export const TECHNIQUE = 'technique T { pass { PixelShader = compile ps_3_0 Main(); } }';

/** One device for the whole test file. */
export function sharedDevice(backend: DawnBackend = 'auto'): () => GPUDevice {
  const dawn = new Dawn(backend);
  let device: GPUDevice;
  beforeAll(async () => void (device = await (await dawn.requestAdapter()).requestDevice()));
  afterAll(() => {
    device.destroy();
    dawn.dispose();
  });
  return () => device;
}

/** The pipeline of an effect's first pass. It rejects if Dawn finds a fault, or warns of one. */
export async function pipelineOf(device: GPUDevice, effect: CompiledEffect) {
  const [{ passes, unsupported }] = effect.techniques;
  if (unsupported) throw new Error(unsupported.text);
  const [{ code, fragment }] = passes[0].programs;
  const wgsl = [...code.map((at) => effect.declarations[at]), HOST].join('\n');
  device.pushErrorScope('validation');
  const module = device.createShaderModule({ code: wgsl });
  const pipeline = device.createRenderPipeline({
    layout: 'auto',
    vertex: { module },
    fragment: { module, entryPoint: fragment, targets: [{ format: 'rgba32float' }] },
  });
  const [error, { messages }] = await Promise.all([
    device.popErrorScope(),
    module.getCompilationInfo(),
  ]);
  const fault = error ?? messages.at(0);
  if (fault) throw new Error(`Dawn says: ${fault.message}`);
  const group = /@group\((\d)\)/.exec(wgsl)?.[1];
  return { pipeline, group: group === undefined ? undefined : Number(group) };
}

/** Draws a pixel-only effect with those globals, and reads back its floats. */
export async function drawFloats(
  device: GPUDevice,
  effect: CompiledEffect,
  values: ReadonlyMap<string, readonly number[]>,
  [width, height]: readonly [multipleOf16: number, number],
): Promise<Float32Array> {
  const { pipeline, group } = await pipelineOf(device, effect);
  const [MAP_READ, COPY_DST, UNIFORM, COPY_SOURCE_AND_ATTACHMENT] = [1, 8, 64, 17];
  const texture = device.createTexture({
    size: [width, height],
    format: 'rgba32float',
    usage: COPY_SOURCE_AND_ATTACHMENT,
  });
  const result = device.createBuffer({ size: width * height * 16, usage: MAP_READ | COPY_DST });
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view: texture.createView(), loadOp: 'clear', storeOp: 'store' }],
  });
  pass.setPipeline(pipeline);
  if (group !== undefined) {
    const buffer = device.createBuffer({ size: effect.bytes, usage: UNIFORM | COPY_DST });
    device.queue.writeBuffer(buffer, 0, uniformBytes(effect, values));
    const layout = pipeline.getBindGroupLayout(group);
    const entries = [{ binding: 0, resource: { buffer } }];
    pass.setBindGroup(group, device.createBindGroup({ layout, entries }));
  }
  pass.draw(3);
  pass.end();
  encoder.copyTextureToBuffer({ texture }, { buffer: result, bytesPerRow: width * 16 }, [
    width,
    height,
  ]);
  device.queue.submit([encoder.finish()]);
  await result.mapAsync(MAP_READ);
  return new Float32Array(result.getMappedRange().slice(0));
}

function uniformBytes(
  { bytes, constants }: CompiledEffect,
  values: ReadonlyMap<string, readonly number[]>,
): ArrayBuffer {
  const buffer = new ArrayBuffer(bytes);
  const views = { f32: Float32Array, i32: Int32Array, u32: Uint32Array };
  for (const { name, type, offset, rows, initial = [] } of constants) {
    const words = new views[type](buffer, offset * 4);
    (values.get(name) ?? initial).forEach(
      (number, at) => (words[Math.floor(at / rows) * 4 + (at % rows)] = number),
    );
  }
  return buffer;
}
