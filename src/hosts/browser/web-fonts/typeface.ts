import { MortiseError } from '../../../errors/mortise-error.js';
import type { Pixels } from '../../../imaging/pixels.js';
import type { Device } from '../../../interfaces/device.js';
import { GlyphPages } from '../../../renderers/text/glyph-pages.js';
import type { CanvasType } from './canvas-type.js';
import { Clusters } from './clusters.js';
import { SizedFont } from './sized-font.js';

/** In texels. Larger text is this, enlarged. */
const LARGEST = 256;

export interface TypefaceParts {
  readonly name: string;
  readonly type: CanvasType;
  readonly resolution: number;
  readonly onDisposed: () => void;
}

/** What the sizes of one web font share. */
export class Typeface {
  readonly name: string;
  readonly type: CanvasType;
  readonly clusters = new Clusters();
  readonly #pages: GlyphPages;
  readonly #sizes = new Map<number, SizedFont>();
  #disposed = false;

  constructor(
    device: Device,
    private readonly parts: TypefaceParts,
  ) {
    this.name = parts.name;
    this.type = parts.type;
    this.#pages = new GlyphPages(device, parts.name);
  }

  at(size: number): SizedFont {
    return this.#sizes.get(size) ?? this.#addSize(size);
  }

  store(pixels: Pixels): ReturnType<GlyphPages['add']> {
    if (!this.#disposed) return this.#pages.add(pixels);
    throw new MortiseError('disposed', `The font "${this.name}" was used after it had been freed.`);
  }

  /** Drops every glyph, so that each is drawn anew. */
  forget(): void {
    for (const font of this.#sizes.values()) font.forget();
    this.#pages.clear();
  }

  dispose(): void {
    this.#disposed = true;
    this.forget();
    this.parts.onDisposed();
  }

  #addSize(size: number): SizedFont {
    if (size === 0) return this.at(1);
    const { resolution } = this.parts;
    // Only the first size, which is the font's own, may pass the limit.
    const most = Math.max(Math.floor(LARGEST / resolution), 1);
    if (size > most && this.#sizes.size > 0) return this.at(most);
    const font = new SizedFont(this, size, Math.min(resolution, LARGEST / size));
    this.#sizes.set(size, font);
    return font;
  }
}
