import type { NumericValue } from '../code/value.js';
import { matrixType, vectorType } from '../types/types.js';

/** The index of the instance being drawn, which an entry point sets if it is needed. */
export const INSTANCE = 'hlslInstance';
const INVERSE = 'hlslInverse';

export const SCENE_DECLARATIONS = {
  [INSTANCE]: `var<private> ${INSTANCE}: u32;`,
  // Lengyel's form, in "Foundations of Game Engine Development", volume 1.
  [INVERSE]: /* wgsl */ `fn ${INVERSE}(m: mat4x4f) -> mat4x4f {
  let s = cross(m[0].xyz, m[1].xyz);
  let t = cross(m[2].xyz, m[3].xyz);
  let u = m[0].xyz * m[1].w - m[1].xyz * m[0].w;
  let v = m[2].xyz * m[3].w - m[3].xyz * m[2].w;
  return transpose(mat4x4f(
    vec4f(cross(m[1].xyz, v) + t * m[1].w, -dot(m[1].xyz, t)),
    vec4f(cross(v, m[0].xyz) - t * m[0].w, dot(m[0].xyz, t)),
    vec4f(cross(m[3].xyz, u) + s * m[3].w, -dot(m[3].xyz, s)),
    vec4f(cross(u, m[2].xyz) - s * m[2].w, dot(m[2].xyz, s)),
  )) * (1 / (dot(s, v) + dot(t, u)));
}`,
};

const MATRIX = /^(WORLD)?(VIEW)?(PROJ(?:ECTION)?)?(INVERSE)?(TRANSPOSE)?$/;

export interface SceneValue extends NumericValue {
  readonly projects: boolean;
}

/** What the camera and the entity give a global with one of the standard semantics. */
export function sceneValue(semantic: string): SceneValue | undefined {
  if (/^(WORLD)?CAMERAPOSITION$/.test(semantic)) {
    return { type: vectorType('float', 4), code: 'vec4f(camera.position, 1)', projects: false };
  }
  if (semantic === 'VIEWPORTPIXELSIZE') {
    return { type: vectorType('float', 2), code: 'camera.viewport.zw', projects: false };
  }
  const [, world, view, projection, inverse, transpose] = (MATRIX.exec(semantic) ?? []) as (
    string | undefined
  )[];
  const ofCamera =
    view && projection ? 'viewProjection' : view ? 'view' : projection && 'projection';
  const factors = [ofCamera && `camera.${ofCamera}`, world && `worldMatrix(${INSTANCE})`].filter(
    Boolean,
  );
  if (factors.length === 0) return undefined;
  let code = `(${factors.join(' * ')})`;
  if (inverse) code = INVERSE + code;
  if (transpose) code = `transpose(${code})`;
  return { type: matrixType('float', 4, 4), code, projects: !!projection && !inverse };
}
