import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import type { DrawnFormat } from '../../interfaces/texture-tools.js';

const FORMATS = ['rgba8unorm', 'rgba16float', 'rgba32float'];

export function drawnFormat(format: DrawnFormat = 'rgba8unorm', srgb = false): GPUTextureFormat {
  if (!FORMATS.includes(format)) throw unknownName('format for the GPU to draw', format, FORMATS);
  if (!srgb) return format;
  if (format === 'rgba8unorm') return 'rgba8unorm-srgb';
  throw invalidArgument('The format of an sRGB texture', 'rgba8unorm', format);
}
