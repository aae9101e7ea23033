import { BufferUsage, TextureUsage } from '../../../../../src/interfaces/gpu-flags.js';
import { behaviour, rule } from '../contract-case.js';
import { multisampled, target, type Kit } from '../kit.js';

const clearValue = { r: 1, g: 0.2, b: 0, a: 0.6 };
const readOnly = { depthReadOnly: true, depthLoadOp: undefined, depthStoreOp: undefined };

function resolveInto(kit: Kit, resolveTarget: GPUTexture, source = kit.texture(multisampled)) {
  kit.clear(
    kit.color(source, {
      clearValue,
      storeOp: 'discard',
      resolveTarget: resolveTarget.createView(),
    }),
  );
}

function clearedTexel(kit: Kit, format: GPUTextureFormat) {
  const texture = kit.texture({ format });
  kit.clear(kit.color(texture, { clearValue }));
  return kit.readTexel(texture, [3, 3]);
}

export const passRules = [
  rule('a pass has an attachment', [true, false], (kit, attached) =>
    kit.emptyPass({ colorAttachments: attached ? [null, kit.color()] : [] }),
  ),
  rule('an attachment needs RENDER_ATTACHMENT', [target, TextureUsage.COPY_SRC], (kit, usage) =>
    kit.clear(kit.color(kit.texture({ usage }))),
  ),
  rule('an attachment is one mip level', [1, 2], (kit, mipLevelCount) =>
    kit.clear(kit.color(kit.texture({ mipLevelCount }))),
  ),
  rule('a colour attachment holds colour', ['r8unorm', 'depth32float'], (kit, format) =>
    kit.clear(kit.color(kit.texture({ format }))),
  ),
  rule('a texture is attached once', [false, true], (kit, twice) => {
    const first = kit.color();
    kit.clear(first, twice ? first : kit.color());
  }),
  rule('attachments have one size', [4, 8], (kit, width) =>
    kit.emptyPass({
      depthStencilAttachment: kit.depth(kit.texture({ format: 'depth24plus', size: [width, 4] })),
    }),
  ),
  rule('attachments have one sample count', [1, 4], (kit, sampleCount) =>
    kit.clear(kit.color(), kit.color(kit.texture({ sampleCount }))),
  ),
  rule('only multisampled colour resolves', [4, 1], (kit, sampleCount) =>
    resolveInto(kit, kit.texture(), kit.texture({ sampleCount })),
  ),
  rule('a resolve target has the same size', [4, 8], (kit, width) =>
    resolveInto(kit, kit.texture({ size: [width, 4] })),
  ),
  rule('a resolve target has the same format', ['rgba8unorm', 'bgra8unorm'], (kit, format) =>
    resolveInto(kit, kit.texture({ format })),
  ),
  rule('a resolve target has one sample', [1, 4], (kit, sampleCount) =>
    resolveInto(kit, kit.texture({ sampleCount })),
  ),
  rule('a depth clear is from 0 to 1', [1, 2], (kit, depthClearValue) =>
    kit.emptyPass({ depthStencilAttachment: kit.depth(undefined, { depthClearValue }) }),
  ),
  rule('stencil needs its load and store', ['depth24plus', 'depth24plus-stencil8'], (kit, format) =>
    kit.emptyPass({ depthStencilAttachment: kit.depth(kit.texture({ format })) }),
  ),
  rule('read-only depth takes no load or store', [false, true], (kit, depthReadOnly) =>
    kit.emptyPass({ depthStencilAttachment: kit.depth(undefined, { depthReadOnly }) }),
  ),

  rule('a level is not both sampled and attached', [1, 0], (kit, sampledLevel) => {
    const texture = kit.texture({ mipLevelCount: 2 });
    const level = (baseMipLevel: number) => texture.createView({ baseMipLevel, mipLevelCount: 1 });
    const group = kit.bind({ texture: {} }, level(sampledLevel));
    kit.render((pass) => pass.setBindGroup(0, group), {
      colorAttachments: [kit.color(texture, { view: level(0) })],
    });
  }),
  rule<Partial<GPURenderPassDepthStencilAttachment>>(
    'attached depth is sampled only if read-only',
    [readOnly, {}],
    (kit, access) => {
      const texture = kit.texture({ format: 'depth32float' });
      const group = kit.bind({ texture: { sampleType: 'depth' } }, texture.createView());
      kit.render((pass) => pass.setBindGroup(0, group), {
        depthStencilAttachment: kit.depth(texture, access),
      });
    },
  ),
  rule(
    'a buffer is not both written and read in a pass',
    ['read-only-storage', 'storage'],
    (kit, type) => {
      const buffer = kit.buffer(BufferUsage.STORAGE | BufferUsage.VERTEX);
      kit.render((pass) => {
        pass.setBindGroup(0, kit.bind({ buffer: { type } }, { buffer }));
        pass.setVertexBuffer(0, buffer);
      });
    },
  ),

  rule("a pipeline has the pass's colour format", ['rgba8unorm', 'bgra8unorm'], (kit, format) =>
    kit.render((pass) => pass.setPipeline(kit.pipeline({ targets: [{ format }] }))),
  ),
  rule("a pipeline has the pass's sample count", [1, 4], (kit, count) =>
    kit.render((pass) => pass.setPipeline(kit.pipeline({ multisample: { count } }))),
  ),
  rule("a pipeline has the pass's depth format", ['depth24plus', 'depth32float'], (kit, format) => {
    const pipeline = kit.pipeline({ depthStencil: { format, depthWriteEnabled: false } });
    kit.render((pass) => pass.setPipeline(pipeline), { depthStencilAttachment: kit.depth() });
  }),
  rule('a pipeline does not write read-only depth', [false, true], (kit, depthWriteEnabled) => {
    const pipeline = kit.pipeline({
      depthStencil: { format: 'depth24plus', depthWriteEnabled, depthCompare: 'less' },
    });
    kit.render((pass) => pass.setPipeline(pipeline), {
      depthStencilAttachment: kit.depth(undefined, readOnly),
    });
  }),

  rule('a scissor is within the target', [3, 4], (kit, width) =>
    kit.render((pass) => pass.setScissorRect(1, 0, width, 4)),
  ),
  rule(
    'a scissor is not negative',
    [0, -1],
    (kit, x) => kit.render((pass) => pass.setScissorRect(x, 0, 1, 1)),
    'TypeError',
  ),
  rule('a viewport may pass the target but not the size limit', [8192, 8193], (kit, width) =>
    kit.render((pass) => pass.setViewport(-1, 0, width, 4, 0, 1)),
  ),
  rule('a viewport has no negative size', [0, -1], (kit, height) =>
    kit.render((pass) => pass.setViewport(0, 0, 4, height, 0, 1)),
  ),
  rule("a viewport's depth is from 0 to 1", [1, 1.5], (kit, far) =>
    kit.render((pass) => pass.setViewport(0, 0, 4, 4, 0, far)),
  ),
];

export const passBehaviours = [
  behaviour('a pass clears rgba', [255, 51, 0, 153], (kit) => clearedTexel(kit, 'rgba8unorm')),
  behaviour('a pass clears bgra', [0, 51, 255, 153], (kit) => clearedTexel(kit, 'bgra8unorm')),
  behaviour('a clear is encoded as sRGB, but not its alpha', [255, 124, 0, 153], (kit) =>
    clearedTexel(kit, 'rgba8unorm-srgb'),
  ),
  behaviour('a pass resolves its samples', [255, 51, 0, 153], (kit) => {
    const texture = kit.texture();
    resolveInto(kit, texture);
    return kit.readTexel(texture);
  }),
  behaviour(
    'a pass keeps what it loads, and zeroes what it discards',
    [
      [1, 2, 3, 4],
      [0, 0, 0, 0],
    ],
    async (kit) => {
      const texture = kit.texture();
      kit.queue.writeTexture({ texture }, Uint8Array.of(1, 2, 3, 4), {}, [1, 1]);
      kit.clear(kit.color(texture, { loadOp: 'load' }));
      const stored = await kit.readTexel(texture);
      kit.clear(kit.color(texture, { loadOp: 'load', storeOp: 'discard' }));
      return [stored, await kit.readTexel(texture)];
    },
  ),
  behaviour(
    'a pass clears only its own layer',
    [
      [0, 0, 0, 0],
      [255, 51, 0, 153],
    ],
    async (kit) => {
      const texture = kit.texture({ size: [4, 4, 2] });
      const view = texture.createView({ dimension: '2d', baseArrayLayer: 1 });
      kit.clear(kit.color(texture, { view, clearValue }));
      return [await kit.readTexel(texture), await kit.readTexel(texture, [0, 0, 1])];
    },
  ),
  behaviour('a pass clears depth', [0.25], async (kit) => {
    const texture = kit.texture({ format: 'depth32float' });
    kit.emptyPass({ depthStencilAttachment: kit.depth(texture, { depthClearValue: 0.25 }) });
    return [...new Float32Array(Uint8Array.from(await kit.readRow({ texture }, [4, 4], 4)).buffer)];
  }),
];
