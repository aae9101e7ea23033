import { Mesh, MeshInstance, ShaderMaterial } from 'mortise';
import type { Clock, System, World } from 'mortise';
import { createCylinder, generateNormals } from 'mortise/geometry';
import { wgslEffect } from 'mortise/wgsl';
import wgsl from './waves.wgsl?raw';

const RINGS = 12;
const SPACING = 0.62;
const SWELL = 0.75;

const effect = wgslEffect({
  name: 'waves',
  wgsl,
  defaults: { swell: SWELL },
  techniques: {
    lit: { fragment: 'lit' },
    toon: { fragment: 'toon' },
    hologram: { fragment: 'hologram', blend: 'premultipliedAdditive', depth: 'read' },
  },
});

/** A honeycomb of pillars that never move: their shader raises them. */
export class Waves implements System {
  readonly material = new ShaderMaterial(effect);

  constructor(
    private readonly clock: Clock,
    world: World,
  ) {
    const prism = createCylinder({ radius: SPACING * 0.53, height: 2, segments: 6 });
    // The margin tells culling how far the shader may move a vertex.
    const mesh = new Mesh(generateNormals(prism, { creaseAngle: 0 }), { margin: SWELL });
    for (let row = -RINGS; row <= RINGS; row++) {
      const count = 2 * RINGS + 1 - Math.abs(row);
      for (let at = 0; at < count; at++) {
        const pillar = world.create('pillar');
        pillar.add(new MeshInstance(mesh, this.material));
        pillar.position.set((at - (count - 1) / 2) * SPACING, 0, row * SPACING * Math.sqrt(0.75));
      }
    }
  }

  update(): void {
    this.material.set('time', this.clock.time);
  }
}
