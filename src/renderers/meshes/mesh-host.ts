import type { EffectHost } from '../../effects/linking/linker.js';
import { BOTH_STAGES } from '../../effects/material-group.js';
import { MortiseError } from '../../errors/mortise-error.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';
import type { MaterialPass } from '../../interfaces/material.js';
import type { VertexInput } from '../../interfaces/shader-effect.js';
import { LIGHTING_LAYOUT, lightingWgsl } from '../lighting/lighting.wgsl.js';
import { attributesWgsl, standardInputs } from './attributes.wgsl.js';
import { deformWgsl } from './deform.wgsl.js';
import { meshWgsl } from './mesh.wgsl.js';
import { MORPH_ATTRIBUTE, type PackedLayout } from './vertex-layout.js';

const STORAGE = { type: 'read-only-storage' } as const;
const VIEW_LAYOUT = [{ hasDynamicOffset: true }, STORAGE, STORAGE, STORAGE, STORAGE].map(
  (buffer, binding) => ({
    binding,
    buffer,
    visibility: binding < 3 ? BOTH_STAGES : ShaderStage.VERTEX,
  }),
);

/** How many of bind group 0's buffers a linked effect has: the last two are for deforming. */
export function viewBindings(used: ReadonlySet<string>): number {
  return used.has('morphOffsets') ? 5 : used.has('meshDeformations') ? 4 : 3;
}

/** Whether a linked effect reads the scene's lights. */
export function usesLighting(used: ReadonlySet<string>): boolean {
  return used.has('sceneLighting');
}

/** Links effects for meshes of one layout. A shadow pass has no lights: it draws what they read. */
export function meshHost(
  layout: PackedLayout,
  shadow: boolean,
  painterGroup?: MaterialPass['painterGroup'],
): EffectHost {
  const find = (name: string) => layout.attributes.find((one) => one.name === name);
  const describeInput = ({ name, location }: VertexInput): GPUVertexAttribute => {
    const attribute = find(name);
    if (!attribute) {
      const message = `The attribute "${name}" has over four values a vertex, so no effect can read it.`;
      throw new MortiseError('invalid-argument', message);
    }
    const scalar = name === MORPH_ATTRIBUTE ? 'uint32' : 'float32';
    const format = (attribute.size > 1 ? `${scalar}x${attribute.size}` : scalar) as GPUVertexFormat;
    return { shaderLocation: location, offset: attribute.offset * 4, format };
  };
  return {
    key: `${shadow ? 'shadow' : 'mesh'} ${layout.key}`,
    vertex: 'meshVertex',
    get library() {
      return attributesWgsl(layout) + meshWgsl + deformWgsl + lightingWgsl;
    },
    describe({ inputs }, used) {
      const free = standardInputs(layout).filter((one) =>
        inputs.every(({ location }) => location !== one.location),
      );
      const attributes = [...inputs, ...(used.has('Attributes') ? free : [])].map(describeInput);
      return {
        groups: [
          VIEW_LAYOUT.slice(0, viewBindings(used)),
          painterGroup ?? (!shadow && usesLighting(used) ? LIGHTING_LAYOUT : []),
        ],
        vertexBuffers:
          attributes.length > 0 ? [{ arrayStride: layout.stride * 4, attributes }] : [],
        topology: layout.topology,
      };
    },
  };
}
