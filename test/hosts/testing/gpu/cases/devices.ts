import { expect } from 'vitest';
import { BufferUsage, MapMode } from '../../../../../src/interfaces/gpu-flags.js';
import { behaviour, rule } from '../contract-case.js';
import { copyable, requestAdapter, type Kit } from '../kit.js';

const misuse = (kit: Kit) => kit.buffer(0);

export const deviceRules = [
  rule<GPUFeatureName[]>(
    'a required feature must exist',
    [[], ['warp-drive' as GPUFeatureName]],
    (kit, requiredFeatures) => kit.another({ requiredFeatures }),
    'TypeError',
  ),
  rule(
    'a required limit must exist',
    ['maxBindGroups', 'maxWarpFactor'],
    (kit, name) => kit.another({ requiredLimits: { [name]: 4 } }),
    'OperationError',
  ),
  rule(
    "a required limit must be within the adapter's",
    [4, 4000],
    (kit, maxBindGroups) => kit.another({ requiredLimits: { maxBindGroups } }),
    'OperationError',
  ),
  rule(
    'an adapter gives one device',
    [1, 2],
    async (kit, count) => {
      const adapter = await requestAdapter(kit.gpu);
      for (let made = 0; made < count; made++) (await adapter.requestDevice()).destroy();
    },
    'OperationError',
  ),
  rule(
    'only a pushed error scope can be popped',
    [true, false],
    async (kit, pushed) => {
      const { device } = await kit.another();
      if (pushed) device.pushErrorScope('validation');
      await device.popErrorScope();
    },
    'OperationError',
  ),
  rule("another device's buffer cannot be written", [false, true], async (kit, foreign) => {
    const owner = foreign ? await kit.another() : kit;
    kit.queue.writeBuffer(owner.buffer(), 0, new Uint8Array(4));
  }),
  rule("another device's texture cannot be bound", [false, true], async (kit, foreign) => {
    const owner = foreign ? await kit.another() : kit;
    kit.bind({ texture: {} }, owner.texture().createView());
  }),
  rule("a lost device's pipeline cannot be set", [false, true], async (kit, stale) => {
    const owner = stale ? await kit.another() : kit;
    const pipeline = owner.pipeline();
    if (stale) owner.device.destroy();
    kit.render((pass) => pass.setPipeline(pipeline));
  }),
  rule("another device's commands cannot be submitted", [false, true], async (kit, foreign) => {
    const owner = foreign ? await kit.another() : kit;
    kit.queue.submit([owner.device.createCommandEncoder().finish()]);
  }),
  rule(
    'an invalid object spreads its error',
    [copyable, copyable | BufferUsage.MAP_READ],
    async (kit, usage) => {
      kit.device.pushErrorScope('validation');
      const buffer = kit.buffer(usage);
      await kit.device.popErrorScope();
      kit.queue.writeBuffer(buffer, 0, new Uint8Array(4));
    },
  ),
];

export const deviceBehaviours = [
  behaviour(
    'a device has the default limits unless it asks for more',
    [8192, 4, 65536, 256],
    ({ device: { limits } }) => [
      limits.maxTextureDimension2D,
      limits.maxBindGroups,
      limits.maxUniformBufferBindingSize,
      limits.minUniformBufferOffsetAlignment,
    ],
  ),
  behaviour('an error goes to the innermost scope with its filter', [false, true], async (kit) => {
    kit.device.pushErrorScope('validation');
    kit.device.pushErrorScope('out-of-memory');
    misuse(kit);
    const caught = [await kit.device.popErrorScope(), await kit.device.popErrorScope()];
    return caught.map(Boolean);
  }),
  behaviour(
    'a scope keeps its first error, which names the label',
    expect.stringContaining('first'),
    async ({ device }) => {
      device.pushErrorScope('validation');
      for (const label of ['first', 'second']) device.createBuffer({ label, size: 4, usage: 0 });
      return (await device.popErrorScope())?.message;
    },
  ),
  behaviour(
    'an error outside any scope reaches a listener',
    expect.stringContaining('the buffer'),
    async (kit) => {
      const other = await kit.another();
      return new Promise((resolve) => {
        other.device.addEventListener('uncapturederror', (event) => {
          event.preventDefault();
          resolve(event.error.message);
        });
        misuse(other);
      });
    },
  ),
  behaviour(
    'an error outside any scope reaches onuncapturederror',
    'uncapturederror',
    async (kit) => {
      const other = await kit.another();
      return new Promise((resolve) => {
        other.device.onuncapturederror = (event) => {
          event.preventDefault();
          resolve(event.type);
        };
        misuse(other);
      });
    },
  ),
  behaviour('destroying a device loses it', 'destroyed', async (kit) => {
    kit.device.destroy();
    return (await kit.device.lost).reason;
  }),
  behaviour('destroying a device unmaps its buffers', 'unmapped', ({ device }) => {
    const buffer = device.createBuffer({ size: 4, usage: copyable, mappedAtCreation: true });
    device.destroy();
    return buffer.mapState;
  }),
  behaviour('a lost device raises no errors', null, async (kit) => {
    kit.device.destroy();
    await kit.device.lost;
    kit.device.pushErrorScope('validation');
    misuse(kit);
    kit.render((pass) => pass.draw(3));
    await kit.queue.onSubmittedWorkDone();
    return kit.device.popErrorScope();
  }),
  behaviour('a lost device maps nothing', 'AbortError', async (kit) => {
    const buffer = kit.buffer(BufferUsage.MAP_READ);
    const mapped = buffer.mapAsync(MapMode.READ);
    kit.device.destroy();
    return mapped.catch((error: Error) => error.name);
  }),
];
