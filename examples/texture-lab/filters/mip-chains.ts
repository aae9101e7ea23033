import type { System, Texture, TextureLoader } from 'mortise';
import { expandPalette, generateMips, mapToPalette } from 'mortise/imaging';
import type { ResampleFilter, TextureData } from 'mortise/imaging';
import type { Settings } from '../settings.js';
import { Watch } from '../watch.js';
import { paintTestCard } from './test-card.js';

const CUTOFF = 0.5;

/** Clear, and then three steps each of red, green and blue. */
const STEPS = [0, 128, 255];
const PALETTE = Uint8Array.of(
  ...[0, 0, 0, 0],
  ...STEPS.flatMap((r) => STEPS.flatMap((g) => STEPS.flatMap((b) => [r, g, b, 255]))),
);

/** Leaves what an alpha test would. */
function cutOut(texture: TextureData): TextureData {
  const levels = texture.levels.map((level) => level.slice());
  for (const level of levels) {
    for (let at = 3; at < level.length; at += 4) level[at] = level[at] < CUTOFF * 255 ? 0 : 255;
  }
  return { ...texture, levels };
}

/** The test card's mip chain by each filter, made on the CPU when it is first asked for. */
export class MipChains implements System {
  private readonly card = paintTestCard();
  private readonly made = new Map<ResampleFilter, Texture>();
  private readonly options: Watch<Settings['mips']>;

  constructor(
    private readonly textures: TextureLoader,
    private readonly settings: Settings,
  ) {
    this.options = new Watch(settings.mips);
  }

  by(filter: ResampleFilter): Texture {
    const chain = this.made.get(filter) ?? this.make(filter);
    this.made.set(filter, chain);
    return chain;
  }

  beforeDraw(): void {
    if (this.options.changed()) this.dispose();
  }

  dispose(): void {
    for (const chain of this.made.values()) this.textures.release(chain);
    this.made.clear();
  }

  private make(filter: ResampleFilter): Texture {
    const { srgb, dither, keepCoverage, palette } = this.settings.mips;
    const alphaCutoff = keepCoverage ? CUTOFF : undefined;
    let chain = cutOut(generateMips(this.card, { filter, srgb, dither, alphaCutoff }));
    if (palette) chain = expandPalette(mapToPalette(chain, { palette: PALETTE, dither }));
    return this.textures.create(chain, { label: `${filter} mips` });
  }
}
