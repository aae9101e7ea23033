import type { EffectHost } from '../../effects/linking/linker.js';
import { BOTH_STAGES } from '../../effects/material-group.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';
import { LIGHTING_LAYOUT, lightingWgsl } from '../lighting/lighting.wgsl.js';
import { usesLighting } from '../meshes/mesh-host.js';
import { sourceWgsl, TOPOLOGIES } from './source.wgsl.js';
import type { StreamLayout } from './stream-layout.js';

const type = 'read-only-storage';

/** The camera, the object and the vertices. */
const DRAW_GROUP: GPUBindGroupLayoutEntry[] = [
  { binding: 0, visibility: BOTH_STAGES, buffer: { hasDynamicOffset: true } },
  { binding: 1, visibility: BOTH_STAGES, buffer: { type, hasDynamicOffset: true } },
  { binding: 2, visibility: ShaderStage.VERTEX, buffer: { type } },
];

const drawWgsl = /* wgsl */ `
@vertex fn streamVertex(@builtin(vertex_index) index: u32) -> Varyings {
  return varyingsOf(worldVertex(streamAttributes(index)));
}

fn quadCorner(index: u32) -> vec2f {
  let corner = array(0u, 1, 2, 2, 1, 3)[index % 6];
  return vec2f(f32(corner & 1), f32(corner >> 1)) * 2 - 1;
}
`;

/** Links effects for drawing a stream of one layout, or the triangles that it is expanded to. */
export function drawHost(layout: StreamLayout, expands: boolean): EffectHost {
  return {
    key: 'stream',
    vertex: 'streamVertex',
    library: sourceWgsl(layout) + lightingWgsl + drawWgsl,
    describe: (_, used) => ({
      groups: [DRAW_GROUP, usesLighting(used) ? LIGHTING_LAYOUT : []],
      topology: TOPOLOGIES[expands ? 'triangles' : layout.primitives],
    }),
  };
}
