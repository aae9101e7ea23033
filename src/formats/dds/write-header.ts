import { MortiseError } from '../../errors/mortise-error.js';
import { isBlockFormat, pictureLength } from '../../imaging/texel-formats.js';
import type { TexelFormat, TextureData } from '../../imaging/texture-data.js';
import {
  AlphaMode,
  Caps,
  Caps2,
  Dimension,
  DX10_BYTES,
  FIELDS,
  Flags,
  FORMAT_SIZE,
  FormatFlags,
  fourCc,
  HEADER_SIZE,
  LEGACY_BYTES,
  MISC_CUBE,
  type Header,
} from './header-layout.js';

export type WrittenFormat = TexelFormat | 'rgba16float';
type Fields = Partial<Header>;

interface Description {
  readonly dxgi: number;
  readonly srgbDxgi?: number;
  readonly legacy?: Fields;
  readonly premultipliedLegacy?: Fields;
}

const coded = (code: string | number): Fields => ({
  formatFlags: FormatFlags.FOUR_CC,
  fourCc: typeof code === 'string' ? fourCc(code) : code,
});

const masked = (formatFlags: number): Fields => ({
  formatFlags,
  bitCount: 32,
  redMask: 0xff,
  greenMask: 0xff00,
  blueMask: 0xff_0000,
  alphaMask: 0xff00_0000,
});

const DESCRIPTIONS: Partial<Record<WrittenFormat, Description>> = {
  rgba8unorm: { dxgi: 28, srgbDxgi: 29, legacy: masked(FormatFlags.RGB | FormatFlags.HAS_ALPHA) },
  rgba8snorm: { dxgi: 31, legacy: masked(FormatFlags.BUMP) },
  rgba16unorm: { dxgi: 11, legacy: coded(36) },
  rgba16float: { dxgi: 10, legacy: coded(113) },
  rgba32float: { dxgi: 2, legacy: coded(116) },
  'bc1-rgba-unorm': { dxgi: 71, srgbDxgi: 72, legacy: coded('DXT1') },
  'bc2-rgba-unorm': {
    dxgi: 74,
    srgbDxgi: 75,
    legacy: coded('DXT3'),
    premultipliedLegacy: coded('DXT2'),
  },
  'bc3-rgba-unorm': {
    dxgi: 77,
    srgbDxgi: 78,
    legacy: coded('DXT5'),
    premultipliedLegacy: coded('DXT4'),
  },
  'bc4-r-unorm': { dxgi: 80, legacy: coded('BC4U') },
  'bc4-r-snorm': { dxgi: 81, legacy: coded('BC4S') },
  'bc5-rg-unorm': { dxgi: 83, legacy: coded('BC5U') },
  'bc5-rg-snorm': { dxgi: 84, legacy: coded('BC5S') },
  'bc6h-rgb-ufloat': { dxgi: 95 },
  'bc6h-rgb-float': { dxgi: 96 },
  'bc7-rgba-unorm': { dxgi: 98, srgbDxgi: 99 },
};

/** A legacy header, which more tools read, if it can say everything; if not, a DX10 one. */
export function writeHeader(texture: TextureData, format: WrittenFormat): Uint8Array {
  const description = DESCRIPTIONS[format];
  if (!description) {
    throw new MortiseError(
      'format-unsupported',
      `A DDS file cannot hold ${format}. Give encodeDds a plain texture, or BC1 to BC7.`,
    );
  }
  const { dimension, layers, premultiplied } = texture;
  const srgbDxgi = texture.srgb ? description.srgbDxgi : undefined;
  const candidate = premultiplied ? description.premultipliedLegacy : description.legacy;
  const legacy = layers === 1 && !srgbDxgi ? candidate : undefined;
  const formatFields = legacy ?? {
    ...coded('DX10'),
    dxgiFormat: srgbDxgi ?? description.dxgi,
    dimension: dimension === '3d' ? Dimension.VOLUME : Dimension.PLANE,
    miscFlags: dimension === 'cube' ? MISC_CUBE : 0,
    arraySize: layers,
    alphaMode: premultiplied ? AlphaMode.PREMULTIPLIED : 0,
  };
  const view = new DataView(new ArrayBuffer(legacy ? LEGACY_BYTES : DX10_BYTES));
  for (const [name, value] of Object.entries({
    ...shapeFields(texture, format),
    ...formatFields,
  })) {
    view.setUint32(FIELDS[name as keyof Header], value, true);
  }
  return new Uint8Array(view.buffer);
}

function shapeFields(texture: TextureData, format: WrittenFormat): Fields {
  const { dimension, width, height, levels } = texture;
  const blocks = isBlockFormat(texture.format);
  const valueBytes = format === 'rgba16float' ? 2 : levels[0].BYTES_PER_ELEMENT;
  const mips = levels.length > 1;
  const volume = dimension === '3d';
  return {
    magic: fourCc('DDS '),
    size: HEADER_SIZE,
    flags:
      Flags.REQUIRED |
      (blocks ? Flags.LINEAR_SIZE : Flags.PITCH) |
      (mips ? Flags.LEVELS : 0) |
      (volume ? Flags.DEPTH : 0),
    height,
    width,
    pitch: pictureLength(texture.format, width, blocks ? height : 1) * valueBytes,
    depth: volume ? texture.depth : 0,
    levels: levels.length,
    formatSize: FORMAT_SIZE,
    caps: Caps.TEXTURE | (mips ? Caps.MIPS : 0) | (mips || dimension !== '2d' ? Caps.COMPLEX : 0),
    caps2: { '2d': 0, cube: Caps2.CUBE | Caps2.ALL_FACES, '3d': Caps2.VOLUME }[dimension],
  };
}
