// The spec's tables of format capabilities, worked out from each format's name.

export type Aspect = 'color' | 'depth' | 'stencil';

export interface FormatInfo {
  readonly blockWidth: number;
  readonly blockHeight: number;
  /** Bytes in a block of colour, or in a texel of depth. Stencil always takes one. */
  readonly blockBytes: number;
  readonly aspects: readonly Aspect[];
  readonly sampleType: GPUTextureSampleType;
  readonly renderable: boolean;
  readonly blendable: boolean;
  readonly multisample: boolean;
  readonly resolvable: boolean;
  readonly storage: boolean;
  readonly readWriteStorage: boolean;
  /** The feature without which the format cannot be used at all. */
  readonly feature?: GPUFeatureName;
}

const sampledOnly = {
  blockWidth: 1,
  blockHeight: 1,
  blockBytes: 4,
  aspects: ['color'],
  sampleType: 'float',
  renderable: false,
  blendable: false,
  multisample: false,
  resolvable: false,
  storage: false,
  readWriteStorage: false,
} as const satisfies FormatInfo;

/** Throws a TypeError, as WebGPU does, for a format that is unknown or not enabled. */
export function formatInfo(format: GPUTextureFormat, features: GPUSupportedFeatures): FormatInfo {
  const info =
    plainFormat(format, features) ??
    packedFormat(format, features) ??
    depthStencilFormat(format) ??
    compressedFormat(format);
  if (!info) throw new TypeError(`There is no texture format "${format}".`);
  if (info.feature && !features.has(info.feature)) {
    throw new TypeError(`The format ${format} needs the feature "${info.feature}".`);
  }
  return info;
}

export function selectAspects(info: FormatInfo, aspect: GPUTextureAspect = 'all'): Aspect[] {
  return info.aspects.filter((it) => aspect === 'all' || aspect === `${it}-only`);
}

export function blockBytesOf(info: FormatInfo, aspect: Aspect): number {
  return aspect === 'stencil' ? 1 : info.blockBytes;
}

export function differOnlyInSrgb(a: GPUTextureFormat, b: GPUTextureFormat): boolean {
  return a.replace('-srgb', '') === b.replace('-srgb', '');
}

/** What the formats count towards `maxColorAttachmentBytesPerSample`. */
export function bytesPerSample(
  formats: readonly GPUTextureFormat[],
  features: GPUSupportedFeatures,
): number {
  return formats.reduce((total, format) => {
    const alignment = /^[rgba]+8/.test(format) ? 1 : /^[rgba]+16/.test(format) ? 2 : 4;
    const widened = /^(rgba8.norm|bgra8|rgb10|rg11)/.test(format);
    const cost = widened ? 8 : formatInfo(format, features).blockBytes;
    return Math.ceil(total / alignment) * alignment + cost;
  }, 0);
}

function plainFormat(format: string, features: GPUSupportedFeatures): FormatInfo | undefined {
  const match = /^(r|rg|rgba|bgra)(8|16|32)([us]norm|[us]int|float)(-srgb)?$/.exec(format);
  if (!match) return undefined;
  const [, channels, bits, type, srgb] = match;
  const tier1 = features.has('texture-formats-tier1');
  const integer = type === 'uint' || type === 'sint';
  const float32 = bits === '32' && !integer;
  const norm16 = bits === '16' && type.endsWith('norm');
  const filterable = float32 ? features.has('float32-filterable') : !norm16;
  const renderable = type !== 'snorm' || tier1;
  const storable =
    channels === 'bgra'
      ? features.has('bgra8unorm-storage')
      : channels === 'rgba' || bits === '32' || tier1;
  const tier2ReadWrite = /^(r|rgba)(8unorm|\d+([us]int|float))$/.test(format);
  return {
    ...sampledOnly,
    blockBytes: (channels.length * Number(bits)) / 8,
    sampleType: integer ? type : filterable ? 'float' : 'unfilterable-float',
    renderable,
    blendable: renderable && !integer && (!float32 || features.has('float32-blendable')),
    multisample: renderable && (bits !== '32' || format === 'r32float'),
    resolvable: renderable && !integer && !float32 && !norm16,
    storage: storable && !srgb,
    readWriteStorage:
      format.startsWith('r32') || (tier2ReadWrite && features.has('texture-formats-tier2')),
    feature: norm16 ? 'texture-formats-tier1' : undefined,
  };
}

function packedFormat(format: string, features: GPUSupportedFeatures): FormatInfo | undefined {
  if (format === 'rgb9e5ufloat') return sampledOnly;
  if (!['rgb10a2uint', 'rgb10a2unorm', 'rg11b10ufloat'].includes(format)) return undefined;
  const tier1 = features.has('texture-formats-tier1');
  const integer = format === 'rgb10a2uint';
  const renderable =
    format !== 'rg11b10ufloat' || tier1 || features.has('rg11b10ufloat-renderable');
  return {
    ...sampledOnly,
    sampleType: integer ? 'uint' : 'float',
    renderable,
    multisample: renderable,
    blendable: renderable && !integer,
    resolvable: renderable && !integer,
    storage: tier1,
  };
}

function depthStencilFormat(format: string): FormatInfo | undefined {
  if (!/^(stencil8|depth16unorm|depth(24plus|32float)(-stencil8)?)$/.test(format)) return undefined;
  return {
    ...sampledOnly,
    blockBytes: format === 'depth16unorm' ? 2 : 4,
    aspects: (['depth', 'stencil'] as const).filter((aspect) => format.includes(aspect)),
    sampleType: 'depth',
    renderable: true,
    multisample: true,
    feature: format === 'depth32float-stencil8' ? format : undefined,
  };
}

function compressedFormat(format: string): FormatInfo | undefined {
  const astc = /^astc-(\d+)x(\d+)-/.exec(format);
  if (!astc && !/^(bc[1-7]|etc2-|eac-)/.test(format)) return undefined;
  const family = astc ? 'astc' : format.startsWith('bc') ? 'bc' : 'etc2';
  return {
    ...sampledOnly,
    blockWidth: astc ? Number(astc[1]) : 4,
    blockHeight: astc ? Number(astc[2]) : 4,
    blockBytes: /^(bc[14]|etc2-rgb8|eac-r11)/.test(format) ? 8 : 16,
    feature: `texture-compression-${family}`,
  };
}
