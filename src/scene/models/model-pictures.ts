import { resolveLimits, type FileLimits } from '../../errors/file-limits.js';
import { Tally } from '../../formats/tally.js';
import type { Assets } from '../../interfaces/assets.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';

/** Enough to keep a browser's decoders busy, and few enough to stop soon after the limit. */
const AT_ONCE = 4;
const TOTAL = 'The decoded size of its pictures';

/** Decodes the pictures of one model, which count against `limits.bytes` together. */
export class ModelPictures {
  readonly #tally: Tally;
  readonly #lanes: Promise<unknown>[] = [];
  #started = 0;

  constructor(
    private readonly assets: Assets,
    limits: FileLimits,
  ) {
    this.#tally = new Tally(resolveLimits(limits));
  }

  decode(path: string, bytes: Uint8Array): Promise<DecodedImage> {
    const lane = this.#started++ % AT_ONCE;
    const next = (): Promise<DecodedImage> => this.#decodeNow(path, bytes);
    return (this.#lanes[lane] = Promise.resolve(this.#lanes[lane]).then(next, next));
  }

  /** The lanes hold the last pictures. */
  forget(): void {
    this.#lanes.length = 0;
  }

  async #decodeNow(path: string, bytes: Uint8Array): Promise<DecodedImage> {
    const { assets } = this;
    this.#tally.add('bytes', 0, TOTAL);
    const image = await assets.decode(ImageAsset, { path, bytes, load: assets.load.bind(assets) });
    this.#tally.add('bytes', image.width * image.height * 4, TOTAL);
    return image;
  }
}
