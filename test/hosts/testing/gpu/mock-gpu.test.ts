import { setTimeout as nextTask } from 'node:timers/promises';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { MockGpu } from '../../../../src/hosts/testing/gpu/mock-gpu.js';
import { BufferUsage, MapMode } from '../../../../src/interfaces/gpu-flags.js';
import { copyable, Kit, multisampled, requestAdapter, shaders } from './kit.js';

let gpu: MockGpu;
let kit: Kit;

beforeEach(async () => {
  gpu = new MockGpu();
  kit = await Kit.open(gpu);
});

function frame(steps: () => void) {
  gpu.beginFrame();
  steps();
  gpu.endFrame();
  return gpu.lastFrame;
}

function drawTriangle(pass: GPURenderPassEncoder) {
  pass.setPipeline(kit.pipeline());
  pass.draw(3);
}

describe('adapters', () => {
  test('there is none while the GPU is unavailable', async () => {
    gpu.available = false;
    expect(await gpu.requestAdapter()).toBeNull();
  });

  test('a device gets a feature or a raised limit only by asking', async () => {
    gpu = new MockGpu({ features: ['timestamp-query'], limits: { maxBindGroups: 8 } });
    const plain = await Kit.open(gpu);
    const asking = await Kit.open(gpu, {
      requiredFeatures: ['timestamp-query'],
      requiredLimits: { maxBindGroups: 6 },
    });
    const offered = ({ device }: Kit) => [
      device.features.has('timestamp-query'),
      device.limits.maxBindGroups,
    ];
    expect(offered(plain)).toEqual([false, 4]);
    expect(offered(asking)).toEqual([true, 6]);
  });

  test('a lowered limit holds without asking', async () => {
    gpu = new MockGpu({ limits: { maxTextureDimension2D: 2 } });
    (await Kit.open(gpu)).texture();
    expect(gpu.errors).toEqual([expect.stringContaining('maxTextureDimension2D (2)')]);
  });

  test('requests wait for every hold', async () => {
    const adapter = await requestAdapter(gpu);
    const [releaseFirst, releaseSecond] = [gpu.holdRequests(), gpu.holdRequests()];
    const settled = vi.fn();
    const requests = [gpu.requestAdapter().then(settled), adapter.requestDevice().then(settled)];
    releaseFirst();
    await nextTask();
    expect(settled).not.toHaveBeenCalled();
    expect(gpu.devicesCreated).toBe(1);
    releaseSecond();
    await Promise.all(requests);
    expect(gpu.devicesCreated).toBe(2);
  });
});

describe('errors', () => {
  test('those outside a scope are listed at once, with labels', () => {
    kit.device.pushErrorScope('validation');
    kit.buffer(0);
    void kit.device.popErrorScope();
    kit.queue.writeBuffer(kit.buffer(BufferUsage.UNIFORM), 0, new Uint8Array(4));
    expect(gpu.errors).toEqual(['writeBuffer: GPUBuffer "the buffer" lacks the usage COPY_DST.']);
  });

  test('a fault in a pass names the pass and the call', () => {
    kit.render((pass) => pass.draw(3), { label: 'sprites' });
    expect(gpu.errors[0]).toContain('draw on GPURenderPassEncoder "sprites": no pipeline is set');
  });

  test('what the mock lacks points to nodeHost', () => {
    expect(() => kit.device.createRenderBundleEncoder({ colorFormats: [] })).toThrow(
      expect.objectContaining({
        code: 'format-unsupported',
        message: expect.stringContaining('nodeHost'),
      }),
    );
  });
});

describe('loss', () => {
  test('it resolves lost, and later calls do nothing', async () => {
    const buffer = kit.buffer(copyable, 4);
    gpu.loseDevice('Unplugged.');
    const record = frame(() => {
      kit.queue.writeBuffer(buffer, 0, Uint8Array.of(1, 2, 3, 4));
      kit.buffer(0);
      kit.render(drawTriangle);
    });
    expect(await kit.device.lost).toMatchObject({ reason: 'unknown', message: 'Unplugged.' });
    expect(record).toEqual(new MockGpu().lastFrame);
    expect([...gpu.bufferBytes(buffer)]).toEqual([0, 0, 0, 0]);
    expect(gpu.errors).toEqual([]);
  });

  test('it aborts a pending map', async () => {
    const mapped = kit.buffer(BufferUsage.MAP_READ).mapAsync(MapMode.READ);
    gpu.loseDevice();
    await expect(mapped).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('it is safe with no device, or a destroyed one', async () => {
    new MockGpu().loseDevice();
    kit.device.destroy();
    gpu.loseDevice();
    expect((await kit.device.lost).reason).toBe('destroyed');
  });

  test('the next device becomes the latest, and the old one counts no more', async () => {
    kit.buffer();
    gpu.loseDevice();
    const next = await Kit.open(gpu);
    expect(gpu.device).toBe(next.device);
    expect(gpu.live).toEqual({ buffers: 0, textures: 0, devices: 1, listeners: 0 });
  });
});

describe('live resources', () => {
  test('each is counted until it is released', () => {
    const listener = vi.fn();
    const resources = [kit.buffer(), kit.buffer(), kit.texture()];
    kit.device.addEventListener('uncapturederror', listener);
    kit.device.addEventListener('uncapturederror', listener);
    kit.device.onuncapturederror = listener;
    expect(gpu.live).toEqual({ buffers: 2, textures: 1, devices: 1, listeners: 2 });

    for (const resource of resources) resource.destroy();
    kit.device.removeEventListener('uncapturederror', listener);
    kit.device.onuncapturederror = null;
    expect(gpu.live).toEqual({ buffers: 0, textures: 0, devices: 1, listeners: 0 });
  });

  test('a destroyed one is not kept, even after use outside a frame', async () => {
    const useAndDestroy = () => {
      const [buffer, texture] = [kit.filled(new Uint8Array(4)), kit.texture()];
      kit.clear(kit.color(texture));
      return [buffer, texture].map((resource) => {
        resource.destroy();
        return new WeakRef(resource);
      });
    };
    const references = useAndDestroy();
    await nextTask();
    globalThis.gc?.();
    expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
  });

  test('writing a buffer and clearing a huge target take no memory', () => {
    const data = new Uint8Array(2 ** 22);
    const buffer = kit.filled(data);
    const before = process.memoryUsage().arrayBuffers;
    kit.queue.writeBuffer(buffer, 0, data);
    kit.clear(kit.color(kit.texture({ size: [8192, 8192] })));
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 20);
  });
});

describe('frames', () => {
  test('a draw records its counts, its state and what is bound', () => {
    const [image, color, resolved] = [kit.texture(), kit.texture(multisampled), kit.texture()];
    const descriptor = kit.describePipeline({ code: shaders.textured, multisample: { count: 4 } });
    const pipeline = kit.device.createRenderPipeline(descriptor);
    const sampler = kit.device.createSampler({ magFilter: 'linear' });
    const attachment = kit.color(color, { resolveTarget: resolved, clearValue: [1, 0, 0, 1] });
    const { draws, passes } = frame(() =>
      kit.render(
        (pass) => {
          pass.setPipeline(pipeline);
          pass.setBindGroup(0, kit.group(pipeline.getBindGroupLayout(0), image, sampler));
          pass.setIndexBuffer(kit.buffer(BufferUsage.INDEX), 'uint16');
          pass.setScissorRect(1, 1, 2, 2);
          pass.drawIndexed(6, 5, 2, -1, 3);
          pass.setScissorRect(0, 0, 1, 1);
        },
        { label: 'main', colorAttachments: [attachment] },
      ),
    );

    const clear = { r: 1, g: 0, b: 0, a: 1 };
    expect(passes).toEqual([{ label: 'main', color: [color], resolve: [resolved], clear }]);
    expect(draws).toEqual([
      {
        pipeline: 'the pipeline',
        descriptor,
        pass: passes[0],
        indexed: true,
        indirect: false,
        count: 6,
        instances: 5,
        first: 2,
        baseVertex: -1,
        firstInstance: 3,
        textures: [image],
        buffers: [],
        samplers: [{ magFilter: 'linear' }],
        scissor: { x: 1, y: 1, width: 2, height: 2 },
        viewport: { x: 0, y: 0, width: 4, height: 4 },
      },
    ]);
    expect(draws[0].textures[0]).toBe(image);
  });

  test('indirect calls record what their buffer holds at submit', () => {
    const buffer = kit.buffer(copyable | BufferUsage.INDIRECT);
    const { draws, dispatches } = frame(() => {
      kit.render((pass) => {
        pass.setPipeline(kit.pipeline());
        pass.drawIndirect(buffer, 0);
        kit.queue.writeBuffer(buffer, 0, Uint32Array.of(6, 9, 1, 0));
      });
      kit.compute((pass) => {
        pass.setPipeline(kit.computePipeline());
        pass.dispatchWorkgroupsIndirect(buffer, 0);
      });
    });
    expect(draws).toMatchObject([{ indirect: true, count: 6, instances: 9, first: 1 }]);
    expect(dispatches).toMatchObject([{ indirect: true, workgroups: [6, 9, 1] }]);
  });

  test('it counts what was created, written and submitted', () => {
    const record = frame(() => {
      kit.bind({ buffer: {} }, kit.filled(new Float32Array(3), BufferUsage.UNIFORM));
      kit.render(drawTriangle);
    });
    expect(record).toMatchObject({
      submits: 1,
      bufferWrites: 1,
      bytesWritten: 12,
      bindGroupsCreated: 1,
      pipelinesCreated: 1,
      buffersCreated: 1,
      texturesCreated: 1,
    });
  });

  test('work that is not submitted, or is outside the frame, is left out', () => {
    frame(() => kit.render(drawTriangle));
    kit.render(drawTriangle);
    expect(gpu.lastFrame.draws).toHaveLength(1);

    const record = frame(() => {
      kit.encode((encoder) => {
        const pass = encoder.beginRenderPass({ colorAttachments: [kit.color()] });
        drawTriangle(pass);
        pass.end();
      });
    });
    expect(record).toMatchObject({ draws: [], passes: [], submits: 0 });
  });
});

describe('contents', () => {
  test('bufferBytes is live', () => {
    const buffer = kit.buffer(copyable, 4);
    const bytes = gpu.bufferBytes(buffer);
    kit.queue.writeBuffer(buffer, 0, Uint8Array.of(1, 2, 3, 4));
    expect([...bytes]).toEqual([1, 2, 3, 4]);
  });

  test('textureBytes packs a level tightly, layer after layer', () => {
    const texture = kit.texture({ format: 'r8unorm', size: [4, 2, 2], mipLevelCount: 2 });
    kit.queue.writeTexture(
      { texture, mipLevel: 1, origin: [0, 0, 1] },
      Uint8Array.of(7, 8),
      {},
      [2],
    );
    expect([...gpu.textureBytes(texture, 1)]).toEqual([0, 0, 7, 8]);
    expect(() => gpu.textureBytes(texture, 2)).toThrow('from 0 to 1');
  });
});
