import { invalidArgument, MortiseError } from '../../../errors/mortise-error.js';
import { checkOptionNames } from '../../../errors/options.js';
import type { Assets } from '../../../interfaces/assets.js';
import type { Device } from '../../../interfaces/device.js';
import type { Font } from '../../../interfaces/font.js';
import type { WebFontOptions, WebFonts } from '../../../interfaces/web-fonts.js';
import { BytesAsset } from '../../../services/assets/basic-assets.js';
import { cancelled } from '../../../services/assets/shared-loads.js';
import { randomSeed } from '../../shared/random-seed.js';
import { CanvasType } from './canvas-type.js';
import { Typeface } from './typeface.js';

const OPTIONS = [
  'family',
  'file',
  'size',
  'weight',
  'style',
  'resolution',
  'beside',
  'signal',
  'onProgress',
];

export class BrowserFonts implements WebFonts {
  private readonly typefaces = new Set<Typeface>();
  private disposed = false;

  constructor(
    private readonly assets: Assets,
    private readonly device: Device,
  ) {}

  async load(options: WebFontOptions): Promise<Font> {
    checkOptionNames('WebFonts.load', options, OPTIONS);
    const {
      family,
      file,
      size = 16,
      resolution = 1,
      weight = 'normal',
      style = 'normal',
    } = options;
    const name = file ?? family;
    if (!name) throw invalidArgument("A web font's family or file", 'given', name);
    for (const [what, value] of Object.entries({ size, resolution })) {
      if (!(value > 0 && value < Infinity)) {
        throw invalidArgument(`A web font's ${what}`, 'a number above 0', value);
      }
    }
    const fontSet = fontSetFor(name);
    // A name of its own, since the page's fonts are shared with whatever else is on it.
    const alias = `mortise-${randomSeed()}`;
    const families = [file && alias, family].filter(Boolean).join(', ');
    const cssAt = (texels: number): string => `${style} ${weight} ${texels}px ${families}`;
    const type = new CanvasType(cssAt);

    const face = file ? await this.readFace(file, alias, options) : undefined;
    await fontSet.load(cssAt(size)).catch((cause: unknown) => {
      const message = `The page's @font-face for ${families} did not load. Check its URL.`;
      throw new MortiseError('file-unreadable', message, { cause });
    });
    if (this.disposed || options.signal?.aborted) throw cancelled(name);
    if (face) fontSet.add(face);

    // A page fetches the parts of a family as they are used, and until then draws a stand-in.
    const redraw = (): void => typeface.forget();
    const onDisposed = (): void => {
      if (face) fontSet.delete(face);
      fontSet.removeEventListener('loadingdone', redraw);
      this.typefaces.delete(typeface);
    };
    const typeface = new Typeface(this.device, { name, type, resolution, onDisposed });
    if (family) fontSet.addEventListener('loadingdone', redraw);
    this.typefaces.add(typeface);
    return typeface.at(size);
  }

  dispose(): void {
    this.disposed = true;
    for (const typeface of this.typefaces) typeface.dispose();
  }

  private async readFace(file: string, alias: string, options: WebFontOptions): Promise<FontFace> {
    const { weight = 'normal', style, beside } = options;
    const bytes = (await this.assets.load(BytesAsset, file, options)) as Uint8Array<ArrayBuffer>;
    return new FontFace(alias, bytes, { weight: String(weight), style })
      .load()
      .catch((cause: unknown) => {
        const problem = 'it is not a WOFF2, WOFF, TrueType or OpenType font, or it is damaged.';
        const path = this.assets.resolve(file, beside);
        throw new MortiseError('file-invalid', `Cannot load "${path}": ${problem}`, { cause });
      });
  }
}

/** The page's fonts, or the worker's. */
function fontSetFor(name: string): FontFaceSet {
  const scope = globalThis as { document?: Partial<Document>; fonts?: FontFaceSet };
  const fonts = scope.document?.fonts ?? scope.fonts;
  if (fonts && 'OffscreenCanvas' in scope) return fonts;
  throw new MortiseError(
    'format-unsupported',
    `Only a browser can draw the web font "${name}". On this host, use Fonts: a BMFont, a .spritefont or the built-in font.`,
  );
}
