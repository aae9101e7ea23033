import type { EffectHost } from '../../effects/linking/linker.js';
import { BOTH_STAGES } from '../../effects/material-group.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { VertexInput } from '../../interfaces/shader-effect.js';
import { LIGHTING_LAYOUT, lightingWgsl } from '../lighting/lighting.wgsl.js';
import {
  attributesWgsl,
  FIRST_STANDARD_LOCATION,
  meshWgsl,
  STANDARD_ATTRIBUTES,
} from './mesh.wgsl.js';
import type { PackedLayout } from './vertex-layout.js';

const STORAGE = { type: 'read-only-storage' } as const;
const VIEW_LAYOUT = [{ hasDynamicOffset: true }, STORAGE, STORAGE].map((buffer, binding) => ({
  binding,
  buffer,
  visibility: BOTH_STAGES,
}));

/** Whether a linked effect reads the scene's lights. */
export function usesLighting(used: ReadonlySet<string>): boolean {
  return used.has('sceneLighting');
}

/** Links effects for meshes of one layout. A shadow pass has no lights: it draws what they read. */
export function meshHost(layout: PackedLayout, shadow: boolean): EffectHost {
  const find = (name: string) => layout.attributes.find((one) => one.name === name);
  const standard = STANDARD_ATTRIBUTES.flatMap(({ name }, index) =>
    find(name) ? [{ name, location: FIRST_STANDARD_LOCATION + index }] : [],
  );
  const describeInput = ({ name, location }: VertexInput): GPUVertexAttribute => {
    const attribute = find(name);
    if (!attribute) {
      const message = `The attribute "${name}" has over four values a vertex, so no effect can read it.`;
      throw new MortiseError('invalid-argument', message);
    }
    const format = `float32${attribute.size > 1 ? `x${attribute.size}` : ''}` as GPUVertexFormat;
    return { shaderLocation: location, offset: attribute.offset * 4, format };
  };
  return {
    key: `${shadow ? 'shadow' : 'mesh'} ${layout.key}`,
    vertex: 'meshVertex',
    get library() {
      const hasFaces = layout.topology === 'triangle-list';
      return attributesWgsl((name) => !!find(name), hasFaces) + meshWgsl + lightingWgsl;
    },
    describe({ inputs }, used) {
      const free = standard.filter((one) =>
        inputs.every(({ location }) => location !== one.location),
      );
      const attributes = [...inputs, ...(used.has('Attributes') ? free : [])].map(describeInput);
      return {
        groups: [VIEW_LAYOUT, !shadow && usesLighting(used) ? LIGHTING_LAYOUT : []],
        vertexBuffers:
          attributes.length > 0 ? [{ arrayStride: layout.stride * 4, attributes }] : [],
        topology: layout.topology,
      };
    },
  };
}
