import type { System } from 'mortise';
import type { FilledTexture, FillParameters, NormalTexture, TextureTools } from 'mortise/textures';
import { PATTERNS, type Settings } from '../settings.js';
import { Watch } from '../watch.js';
import wgsl from './patterns.wgsl?raw';

const SIZE = 384;

function parametersOf({ pattern, ...sliders }: Settings['fill']): FillParameters {
  return { ...sliders, pattern: PATTERNS.indexOf(pattern) };
}

/** Two fills and a normal map. The GPU draws them again, in place, when their settings change. */
export class ReliefMaps implements System {
  private readonly fill: Watch<Settings['fill']>;
  private readonly options: Watch<Settings['normals']>;

  constructor(
    private readonly settings: Settings,
    readonly colors: FilledTexture,
    readonly heights: FilledTexture,
    readonly normals: NormalTexture,
  ) {
    this.fill = new Watch(settings.fill);
    this.options = new Watch(settings.normals);
  }

  beforeDraw(): void {
    const refill = this.fill.changed();
    if (refill) {
      const parameters = parametersOf(this.settings.fill);
      this.colors.redraw(parameters);
      this.heights.redraw(parameters);
    }
    // A normal map does not watch its heights.
    if (this.options.changed() || refill) this.normals.redraw(this.settings.normals);
  }

  dispose(): void {
    for (const texture of [this.normals, this.heights, this.colors]) texture.dispose();
  }
}

export async function makeReliefMaps(tools: TextureTools, settings: Settings): Promise<ReliefMaps> {
  const parameters = parametersOf(settings.fill);
  const [colors, heights] = await Promise.all([
    tools.fill(
      { width: SIZE, levels: 'all', srgb: true },
      { wgsl, entry: 'color' },
      { parameters, label: 'colors' },
    ),
    // With 8 bits, a gentle slope would be a flight of steps.
    tools.fill(
      { width: SIZE, levels: 'all', format: 'rgba16float' },
      { wgsl, entry: 'height' },
      { parameters, label: 'heights', data: true },
    ),
  ]);
  const normals = tools.normalMap(heights, { ...settings.normals, mips: true, label: 'normals' });
  return new ReliefMaps(settings, colors, heights, normals);
}
