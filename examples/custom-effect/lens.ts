import { ShaderMaterial } from 'mortise';
import type { PostEffect } from 'mortise';
import { wgslEffect } from 'mortise/wgsl';
import wgsl from './lens.wgsl?raw';

const effect = wgslEffect({ name: 'lens', wgsl });

/** Darkens and fringes the edges of the 3D picture. Sprites are drawn later, and escape it. */
export class Lens implements PostEffect {
  readonly material = new ShaderMaterial(effect, { fringe: 0.025 });
  halftone = false;

  beforeDraw(): void {
    this.material.set('halftone', this.halftone);
  }
}
