/** The bytes of a texel or block, for the formats whose names do not add up to it. */
const IRREGULAR: readonly (readonly [RegExp, number])[] = [
  [/^(bc[14]|etc2-rgb8|eac-r11)/, 8],
  [/^(bc|etc2|eac|astc)/, 16],
  [/^stencil8/, 1],
  [/^depth16/, 2],
  [/^depth32float-stencil8/, 5],
  [/^(depth|rgb9|rgb10|rg11)/, 4],
];

/** The size of a texture's texels, with no padding. A driver may need more. */
export function textureBytes(texture: GPUTexture): number {
  const { format, width, height, depthOrArrayLayers, dimension } = texture;
  const [, channels = '', bits = 0] = /^([rgba]+)(\d+)/.exec(format) ?? [];
  const bytes = IRREGULAR.find(([kind]) => kind.test(format))?.[1] ?? (channels.length * +bits) / 8;
  const side = /^(bc|etc2|eac)/.test(format) ? 4 : 1;
  const [, across = side, down = side] = /(\d+)x(\d+)/.exec(format) ?? [];
  let blocks = 0;
  for (let level = 0; level < texture.mipLevelCount; level++) {
    const at = (size: number): number => Math.max(size >> level, 1);
    const layers = dimension === '3d' ? at(depthOrArrayLayers) : depthOrArrayLayers;
    blocks += Math.ceil(at(width) / +across) * Math.ceil(at(height) / +down) * layers;
  }
  return blocks * bytes * texture.sampleCount;
}
