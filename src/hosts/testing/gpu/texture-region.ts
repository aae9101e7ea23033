import { toExtent, toOrigin, unsigned, type Triple, type Extent } from './arguments.js';
import type { DeviceState } from './device-state.js';
import { fail, requireBetween, requireMultiple, requireSame } from './misuse.js';
import { MockTexture } from './mock-texture.js';
import { blockBytesOf, selectAspects, type Aspect } from './texture-formats.js';

/** The checked box of a texture that a copy reads or writes. */
export class TextureRegion {
  readonly texture: MockTexture;
  readonly level: number;
  readonly origin: Triple;
  readonly size: Triple;
  readonly aspects: readonly Aspect[];
  /** The height in blocks. */
  readonly rows: number;

  constructor(
    owner: DeviceState,
    place: GPUTexelCopyTextureInfo,
    size: Extent,
    readonly usage: 'COPY_SRC' | 'COPY_DST',
  ) {
    this.level = unsigned('mipLevel', place.mipLevel ?? 0);
    this.origin = toOrigin(place.origin);
    this.size = toExtent(size);
    this.texture = owner.accept(place.texture, MockTexture);
    this.aspects = selectAspects(this.texture.info, place.aspect);
    this.rows = this.size[1] / this.texture.info.blockHeight;
    this.#check();
  }

  rowBytes(aspect: Aspect): number {
    const { info } = this.texture;
    return (this.size[0] / info.blockWidth) * blockBytesOf(info, aspect);
  }

  /** Visits a live view of each row of blocks. */
  forEachRow(aspect: Aspect, visit: (bytes: Uint8Array, row: number, layer: number) => void): void {
    for (let layer = 0; layer < this.size[2]; layer++) {
      for (let row = 0; row < this.rows; row++) visit(this.row(aspect, row, layer), row, layer);
    }
  }

  row(aspect: Aspect, row: number, layer: number): Uint8Array {
    const { info } = this.texture;
    const [x, y, z] = this.origin;
    const image = this.texture.image(aspect, this.level, z + layer);
    const left = (x / info.blockWidth) * blockBytesOf(info, aspect);
    const start = (y / info.blockHeight + row) * image.bytesPerRow + left;
    return image.bytes.subarray(start, start + this.rowBytes(aspect));
  }

  #check(): void {
    const { texture, level, origin, size } = this;
    const { info, title } = texture;
    texture.requireUsage(this.usage);
    requireBetween(`the mip level of ${title}`, level, 0, texture.mipLevelCount - 1);
    if (this.aspects.length === 0) fail(`${title} lacks that aspect`);

    const bounds = texture.levelSize(level);
    if (bounds.some((bound, axis) => origin[axis] + size[axis] > bound)) {
      const box = `${size.join('x')} at ${origin.join(',')}`;
      fail(`${box} does not fit in level ${level} (${bounds.join('x')}) of ${title}`);
    }
    [info.blockWidth, info.blockHeight].forEach((block, axis) => {
      requireMultiple(`the origin in ${title}`, origin[axis], block);
      requireMultiple(`the size of the copy in ${title}`, size[axis], block);
    });
    if (info.aspects[0] !== 'color' || texture.sampleCount > 1) {
      const whole = `${bounds[0]}x${bounds[1]}`;
      requireSame(`the size of the copy in ${title}`, `${size[0]}x${size[1]}`, whole);
    }
  }
}
