// Each function checks a copy now, and gives back the work for whenever it is due.
import { optionalUnsigned, unsigned } from './arguments.js';
import { fail, requireAtLeast, requireMultiple, requireSame } from './misuse.js';
import type { MockBuffer } from './mock-buffer.js';
import { blockBytesOf, differOnlyInSrgb } from './texture-formats.js';
import type { TextureRegion } from './texture-region.js';

export interface BufferPlace {
  readonly buffer: MockBuffer;
  readonly offset: number;
}

export function planBufferCopy(from: BufferPlace, to: BufferPlace, size: number): () => void {
  from.buffer.requireUsage('COPY_SRC');
  to.buffer.requireUsage('COPY_DST');
  from.buffer.requireRange(from.offset, size, 4, 4);
  to.buffer.requireRange(to.offset, size, 4, 4);
  if (from.buffer === to.buffer) fail(`${to.buffer.title} is both source and destination`);
  return () => {
    to.buffer.bytes.set(from.buffer.bytes.subarray(from.offset, from.offset + size), to.offset);
  };
}

/** A copy between a texture and a buffer, in the direction that the region's usage gives. */
export function planTexelCopy(
  region: TextureRegion,
  buffer: MockBuffer,
  layout: GPUTexelCopyBufferLayout,
): () => void {
  const { info } = region.texture;
  buffer.requireUsage(region.usage === 'COPY_DST' ? 'COPY_SRC' : 'COPY_DST');
  const alignment = info.aspects[0] === 'color' ? blockBytesOf(info, 'color') : 4;
  buffer.requireRange(unsigned('offset', layout.offset ?? 0), 0, alignment);
  requireMultiple(`bytesPerRow in ${buffer.title}`, layout.bytesPerRow ?? 0, 256);
  const copy = planLinearCopy(region, layout, buffer.size, buffer.title);
  return () => copy(buffer.bytes);
}

/** A copy between a texture and rows of bytes, in the direction that the region's usage gives. */
export function planLinearCopy(
  region: TextureRegion,
  layout: GPUTexelCopyBufferLayout,
  available: number,
  holder: string,
): (bytes: Uint8Array) => void {
  checkLinearAspect(region);
  const { rows, texture } = region;
  const [aspect] = region.aspects;
  const layers = region.size[2];
  const rowBytes = region.rowBytes(aspect);
  const offset = unsigned('offset', layout.offset ?? 0);
  const bytesPerRow = optionalUnsigned('bytesPerRow', layout.bytesPerRow);
  const rowsPerImage = optionalUnsigned('rowsPerImage', layout.rowsPerImage);
  if (bytesPerRow === undefined && (rows > 1 || layers > 1)) {
    fail(`bytesPerRow is needed to copy several rows of ${texture.title}`);
  }
  if (rowsPerImage === undefined && layers > 1) {
    fail(`rowsPerImage is needed to copy several layers of ${texture.title}`);
  }
  const rowStride = bytesPerRow ?? rowBytes;
  const imageRows = rowsPerImage ?? rows;
  requireAtLeast(`bytesPerRow for ${texture.title}`, rowStride, rowBytes);
  requireAtLeast(`rowsPerImage for ${texture.title}`, imageRows, rows);

  const startOf = (row: number, layer: number): number =>
    offset + (layer * imageRows + row) * rowStride;
  const lastImage = rows > 0 ? (rows - 1) * rowStride + rowBytes : 0;
  const needed = layers > 0 ? startOf(0, layers - 1) + lastImage : offset;
  if (needed > available) {
    fail(`copying ${texture.title} takes ${needed} bytes, but ${holder} has ${available}`);
  }

  return (bytes) => {
    region.forEachRow(aspect, (texels, row, layer) => {
      const start = startOf(row, layer);
      if (region.usage === 'COPY_DST') texels.set(bytes.subarray(start, start + rowBytes));
      else bytes.set(texels, start);
    });
  };
}

export function planTextureCopy(from: TextureRegion, to: TextureRegion): () => void {
  const [source, target] = [from.texture, to.texture];
  if (!differOnlyInSrgb(source.format, target.format)) {
    fail(`${source.title} is ${source.format}, but ${target.title} is ${target.format}`);
  }
  requireSame(`the sample count of ${target.title}`, target.sampleCount, source.sampleCount);
  if ([from, to].some(({ aspects }) => aspects.length !== source.info.aspects.length)) {
    fail(`a copy from ${source.title} to a texture must take every aspect`);
  }
  const sharesLayers =
    source.dimension !== '2d' || Math.abs(from.origin[2] - to.origin[2]) < from.size[2];
  if (source === target && from.level === to.level && sharesLayers) {
    fail(`the same level and layer of ${source.title} is both source and destination`);
  }
  return () => {
    for (const aspect of from.aspects) {
      from.forEachRow(aspect, (texels, row, layer) => to.row(aspect, row, layer).set(texels));
    }
  };
}

function checkLinearAspect({ texture, aspects, usage }: TextureRegion): void {
  const { format, title } = texture;
  requireSame(`the sample count of ${title}`, texture.sampleCount, 1);
  if (aspects.length > 1) fail(`the copy must choose one aspect of ${title}`);
  const copyable =
    format === 'depth16unorm' || (format.startsWith('depth32float') && usage === 'COPY_SRC');
  if (aspects[0] === 'depth' && !copyable) {
    fail(`the ${format} depth of ${title} cannot be copied in this direction`);
  }
}
