import { createHash } from 'node:crypto';
import { BufferUsage } from 'mortise';
import type { MockGpu, TestHost } from 'mortise/testing';
import { expect, it } from 'vitest';
import type { MockDevice } from '../../src/hosts/testing/gpu/mock-device.js';
import { exampleFolders } from '../examples/support.js';
import { openExample } from './gallery.js';
import { planLosses, runUndisturbed, runWithLosses, SEED } from './losses.js';

const { STORAGE, UNIFORM, VERTEX, INDEX } = BufferUsage;
/** The first frame on a new device also paints its textures again. The last is the compared one. */
const LAST_FRAME = 7;
/** Their meshes change as they run, so the geometry buffers keep the tails of earlier ones. */
const RESHAPED = ['patches'];

const buffersOf = (gpu: MockGpu) => [...(gpu.device as MockDevice).state.buffers];
const digest = (bytes: Uint8Array) => createHash('sha1').update(bytes).digest('base64');

/** Buffers that each frame fills afresh would otherwise keep the tails of longer frames. */
function wipeFrameBuffers({ gpu }: TestHost) {
  for (const buffer of buffersOf(gpu)) {
    if (buffer.usage & STORAGE && buffer.usage & UNIFORM) gpu.bufferBytes(buffer).fill(0);
  }
}

/** The last frame's draws, with the contents of all that they read. */
function describeFrame(folder: string, { gpu }: TestHost) {
  const { draws, dispatches } = gpu.lastFrame;
  // The mock runs no shader, so it does not know what these hold. The pictures test them.
  const scattered = dispatches.some(({ pipeline }) => pipeline === 'object scatter');
  const known = new Map<object, string>();
  const contents = (one: GPUBuffer | GPUTexture) => {
    const shaded =
      'format' in one ? one.format.startsWith('depth') : scattered && one.label === 'mesh objects';
    if (shaded) return one.label;
    if (!known.has(one)) {
      const parts =
        'size' in one
          ? [gpu.bufferBytes(one)]
          : Array.from({ length: one.mipLevelCount }, (_, level) => gpu.textureBytes(one, level));
      known.set(one, `${one.label} ${parts.map(digest).join()}`);
    }
    return known.get(one);
  };
  return {
    draws: draws.map(({ descriptor, pass, buffers, textures, ...numbers }) => ({
      ...numbers,
      state: [descriptor.primitive, descriptor.depthStencil, descriptor.fragment?.targets],
      pass: [pass.label, pass.clear],
      bound: [...buffers, ...textures].map(contents),
    })),
    dispatches: dispatches.map(({ pipeline, workgroups }) => [pipeline, workgroups]),
    geometry: buffersOf(gpu)
      .filter(({ usage }) => usage & (VERTEX | INDEX) && !RESHAPED.includes(folder))
      .map(contents)
      .sort(),
  };
}

it.each(exampleFolders)(
  '%s asks the same of the GPU after losing three devices',
  async (folder) => {
    const example = await openExample(folder);
    // Other moments than those of the pictures.
    const plan = planLosses(folder, -SEED);
    const options = { frames: LAST_FRAME - plan.backAt, beforeLast: wipeFrameBuffers };
    const expected = describeFrame(folder, (await runUndisturbed(example, plan, options)).host);
    const actual = describeFrame(folder, (await runWithLosses(example, plan, options)).host);
    expect(expected.draws.length).toBeGreaterThan(0);
    expect(actual, JSON.stringify(plan)).toEqual(expected);
  },
);
