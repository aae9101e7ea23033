import { BufferUsage, TextureUsage } from '../../../../../src/interfaces/gpu-flags.js';
import { behaviour, rule } from '../contract-case.js';
import { copyable, target, type Kit } from '../kit.js';

const { COPY_SRC, COPY_DST } = BufferUsage;
const bytes = (length: number) => Uint8Array.from({ length }, (_, index) => index);
const compressed = {
  format: 'bc1-rgba-unorm',
  usage: TextureUsage.COPY_SRC | TextureUsage.COPY_DST,
} as const;

function download(kit: Kit, from: GPUTexelCopyTextureInfo, layout: GPUTexelCopyBufferLayout = {}) {
  const to = { buffer: kit.buffer(copyable, 1024), bytesPerRow: 256, ...layout };
  kit.submit((encoder) => encoder.copyTextureToBuffer(from, to, [4, 4]));
}

export const copyRules = [
  rule('a buffer copy reads COPY_SRC', [COPY_SRC, COPY_DST], (kit, usage) =>
    kit.submit((it) => it.copyBufferToBuffer(kit.buffer(usage), 0, kit.buffer(), 0, 4)),
  ),
  rule('a buffer copy writes COPY_DST', [COPY_DST, COPY_SRC], (kit, usage) =>
    kit.submit((it) => it.copyBufferToBuffer(kit.buffer(), 0, kit.buffer(usage), 0, 4)),
  ),
  rule('a buffer copy is whole words', [8, 6], (kit, size) =>
    kit.submit((it) => it.copyBufferToBuffer(kit.buffer(), 0, kit.buffer(), 0, size)),
  ),
  rule('a buffer copy stays in range', [8, 12], (kit, offset) =>
    kit.submit((it) => it.copyBufferToBuffer(kit.buffer(), 0, kit.buffer(), offset, 8)),
  ),
  rule('a buffer cannot be copied to itself', [false, true], (kit, same) => {
    const source = kit.buffer();
    kit.submit((it) => it.copyBufferToBuffer(source, 0, same ? source : kit.buffer(), 8, 4));
  }),
  rule('clearBuffer stays in range', [12, 16], (kit, size) =>
    kit.submit((it) => it.clearBuffer(kit.buffer(), 4, size)),
  ),

  rule('writeTexture needs COPY_DST', [TextureUsage.COPY_DST, target], (kit, usage) =>
    kit.queue.writeTexture({ texture: kit.texture({ usage }) }, bytes(4), {}, [1, 1]),
  ),
  rule('writeTexture needs enough data', [28, 27], (kit, length) =>
    kit.queue.writeTexture({ texture: kit.texture() }, bytes(length), { bytesPerRow: 20 }, [2, 2]),
  ),
  rule('several rows need bytesPerRow', [8, undefined], (kit, bytesPerRow) =>
    kit.queue.writeTexture({ texture: kit.texture() }, bytes(16), { bytesPerRow }, [2, 2]),
  ),
  rule('bytesPerRow holds a whole row', [8, 4], (kit, bytesPerRow) =>
    kit.queue.writeTexture({ texture: kit.texture() }, bytes(16), { bytesPerRow }, [2, 2]),
  ),
  rule('several layers need rowsPerImage', [1, undefined], (kit, rowsPerImage) => {
    const texture = kit.texture({ size: [1, 1, 2] });
    kit.queue.writeTexture({ texture }, bytes(8), { bytesPerRow: 4, rowsPerImage }, [1, 1, 2]);
  }),
  rule('a copy stays within its mip level', [1, 2], (kit, x) => {
    const texture = kit.texture({ mipLevelCount: 2 });
    kit.queue.writeTexture({ texture, mipLevel: 1, origin: { x } }, bytes(4), {}, [1, 1]);
  }),
  rule('writeTexture rejects a destroyed texture', [false, true], (kit, destroyed) => {
    const texture = kit.texture();
    if (destroyed) texture.destroy();
    kit.queue.writeTexture({ texture }, bytes(4), {}, [1, 1]);
  }),
  rule('a small compressed level is copied as a whole block', [4, 2], (kit, side) => {
    const texture = kit.texture({ ...compressed, mipLevelCount: 2 });
    kit.queue.writeTexture({ texture, mipLevel: 1 }, bytes(8), {}, [side, side]);
  }),

  rule('rows in a buffer are aligned to 256', [256, 16], (kit, bytesPerRow) =>
    download(kit, { texture: kit.texture() }, { bytesPerRow }),
  ),
  rule('an offset in a buffer is aligned to a texel', [4, 2], (kit, offset) =>
    download(kit, { texture: kit.texture() }, { offset }),
  ),
  rule('a download fits its buffer', [240, 244], (kit, offset) =>
    download(kit, { texture: kit.texture() }, { offset }),
  ),
  rule('a multisampled texture cannot be downloaded', [1, 4], (kit, sampleCount) =>
    download(kit, { texture: kit.texture({ sampleCount }) }),
  ),
  rule('depth24plus cannot be downloaded', ['depth32float', 'depth24plus'], (kit, format) =>
    download(kit, { texture: kit.texture({ format }) }),
  ),
  rule('a download takes one aspect', ['stencil-only', 'all'], (kit, aspect) =>
    download(kit, { texture: kit.texture({ format: 'depth24plus-stencil8' }), aspect }),
  ),

  rule('a texture copy keeps its format', ['rgba8unorm-srgb', 'bgra8unorm'], (kit, format) => {
    const [from, to] = [kit.texture(), kit.texture({ format })];
    kit.submit((it) => it.copyTextureToTexture({ texture: from }, { texture: to }, [4, 4]));
  }),
  rule('a layer cannot be copied to itself', [1, 0], (kit, z) => {
    const texture = kit.texture({ size: [4, 4, 2] });
    kit.submit((it) => it.copyTextureToTexture({ texture }, { texture, origin: [2, 2, z] }, [1]));
  }),
];

export const copyBehaviours = [
  behaviour('a buffer copy moves its range', [0, 0, 0, 0, 8, 9, 10, 11], (kit) => {
    const to = kit.buffer(copyable, 8);
    kit.submit((it) => it.copyBufferToBuffer(kit.filled(bytes(12)), 8, to, 4, 4));
    return kit.read(to);
  }),
  behaviour('a buffer copy with no range moves it all', [0, 1, 2, 3], (kit) => {
    const to = kit.buffer(copyable, 4);
    kit.submit((it) => it.copyBufferToBuffer(kit.filled(bytes(4)), to));
    return kit.read(to);
  }),
  behaviour('clearBuffer zeroes from its offset', [0, 1, 2, 3, 0, 0, 0, 0], (kit) => {
    const buffer = kit.filled(bytes(8));
    kit.submit((it) => it.clearBuffer(buffer, 4));
    return kit.read(buffer);
  }),
  behaviour(
    'a command takes effect at submit',
    [
      [0, 0, 0, 0],
      [9, 9, 9, 9],
    ],
    async (kit) => {
      const [from, to] = [kit.filled(bytes(4)), kit.buffer(copyable, 4)];
      const commands = kit.encode((it) => it.copyBufferToBuffer(from, 0, to, 0, 4));
      const before = await kit.read(to);
      kit.queue.writeBuffer(from, 0, Uint8Array.of(9, 9, 9, 9));
      kit.queue.submit([commands]);
      return [before, await kit.read(to)];
    },
  ),
  behaviour(
    'writeTexture honours offset, stride and origin',
    [0, 0, 0, 0, 13, 14, 15, 16],
    (kit) => {
      const texture = kit.texture();
      kit.queue.writeTexture(
        { texture, origin: [1, 2] },
        bytes(17),
        { offset: 1, bytesPerRow: 12 },
        [1, 2],
      );
      return kit.readRow({ texture, origin: [0, 3] }, [2, 1], 8);
    },
  ),
  behaviour(
    'levels and layers are kept apart',
    [
      [8, 9, 10, 11],
      [0, 0, 0, 0],
    ],
    async (kit) => {
      const texture = kit.texture({ size: [2, 2, 2], mipLevelCount: 2 });
      kit.queue.writeTexture(
        { texture, mipLevel: 1 },
        bytes(12),
        { bytesPerRow: 4, rowsPerImage: 2 },
        [1, 1, 2],
      );
      return [await kit.readTexel(texture, [0, 0, 1], 1), await kit.readTexel(texture, [0, 0, 1])];
    },
  ),
  behaviour('texels survive a trip through every copy', [4, 5, 6, 7], (kit) => {
    const [first, second] = [kit.texture(), kit.texture()];
    kit.submit((it) => {
      it.copyBufferToTexture({ buffer: kit.filled(bytes(8)) }, { texture: first }, [2, 1]);
      it.copyTextureToTexture({ texture: first }, { texture: second, origin: [2, 3] }, [2, 1]);
    });
    return kit.readTexel(second, [3, 3]);
  }),
  behaviour('compressed blocks are kept', [24, 25, 26, 27, 28, 29, 30, 31], (kit) => {
    const texture = kit.texture({ ...compressed, size: [8, 8] });
    kit.queue.writeTexture({ texture }, bytes(32), { bytesPerRow: 16 }, [8, 8]);
    return kit.readRow({ texture, origin: [4, 4] }, [4, 4], 8);
  }),
];
