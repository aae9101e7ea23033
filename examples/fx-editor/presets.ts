import type { ModelName } from './models.js';
import burst from './presets/burst.fx?raw';
import planet from './presets/planet.fx?raw';
import starter from './presets/starter.fx?raw';
import toon from './presets/toon.fx?raw';

export interface Preset {
  readonly title: string;
  readonly source: string;
  readonly model: ModelName;
}

export const PRESETS: readonly Preset[] = [
  { title: 'Toon (Direct3D 9)', source: toon, model: 'knot' },
  { title: 'Burst (Direct3D 10)', source: burst, model: 'knot' },
  { title: 'Planet (procedural)', source: planet, model: 'sphere' },
  { title: 'Starter (textured)', source: starter, model: 'knot' },
];
