import type { System, Texture, TextureLoader } from 'mortise';
import { applyGutters, createGutterMaps, expandPalette, uvsOf } from 'mortise/imaging';
import type { Settings } from '../settings.js';
import { Watch } from '../watch.js';
import { bakePlanet } from './bake-planet.js';
import { ATLAS, createGlobe } from './globe.js';

/** By `TexelClass`: unused, inside, derived, one that is never given, and sampled. */
const CLASS_COLORS = Uint8Array.from(
  [
    [19, 24, 50, 255],
    [62, 120, 220, 255],
    [255, 204, 92, 255],
    [0, 0, 0, 255],
    [92, 232, 176, 255],
  ].flat(),
);

/** The planet's texture as it was baked, the same with gutters, and a picture of their classes. */
export class PlanetMaps implements System {
  readonly globe = createGlobe();
  readonly bare: Texture;
  padded: Texture;
  classes: Texture;
  private readonly baked = bakePlanet(this.globe);
  private readonly padding: Watch<Settings['padding']>;

  constructor(
    private readonly textures: TextureLoader,
    private readonly settings: Settings,
  ) {
    this.padding = new Watch(settings.padding);
    this.bare = textures.create(this.baked, { mips: true, label: 'bare' });
    [this.padded, this.classes] = this.pad();
  }

  beforeDraw(): void {
    if (!this.padding.changed()) return;
    const old = [this.padded, this.classes];
    [this.padded, this.classes] = this.pad();
    for (const texture of old) this.textures.release(texture);
  }

  dispose(): void {
    for (const texture of [this.bare, this.padded, this.classes]) this.textures.release(texture);
  }

  private pad(): [padded: Texture, classes: Texture] {
    const maps = createGutterMaps(uvsOf(this.globe), { ...ATLAS, ...this.settings.padding });
    const classes = expandPalette({ ...ATLAS, indices: maps.classes, palette: CLASS_COLORS });
    return [
      this.textures.create(applyGutters(this.baked, maps), { mips: true, label: 'padded' }),
      this.textures.create(classes, { label: 'classes' }),
    ];
  }
}
