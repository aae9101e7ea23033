import { srgbWgsl } from '../../effects/srgb.wgsl.js';
import { CUBE_FACES, type FillLayout } from '../../imaging/synthesis/fill-shape.js';
import { PICTURE_STRIDE } from './painted-texture.js';

const faces = CUBE_FACES.map((face) => `mat3x3f(${face.flat().join(', ')})`).join(', ');

const PLACES = {
  '2d': 'vec3f(uv, 0), vec3f(1 / size.xy, 0), FillPlace(level, picture, 0)',
  '3d': 'vec3f(uv, (f32(picture) + 0.5) / size.z), 1 / size, FillPlace(level, 0, 0)',
  cube: `mortiseFaces[picture % 6] * vec3f(uv * 2 - 1, 1),
    (1 - abs(mortiseFaces[picture % 6][2])) * 2 / size.x,
    FillPlace(level, picture / 6, picture % 6)`,
};

/** What each format holds. Beyond its range a half would be infinite, and spoil its neighbours. */
const RANGES: Partial<Record<GPUTextureFormat, string>> = {
  rgba16float: 'clamp(given, vec4f(-65504), vec4f(65504))',
  rgba32float: 'given',
};

/** What surrounds a fill's function: where each texel is, and how its colour is stored. */
export function fillWgsl(layout: FillLayout, format: GPUTextureFormat, data: boolean): string {
  const { dimension, width, height, depth } = layout;
  return /* wgsl */ `${srgbWgsl}
struct FillPlace { level: u32, layer: u32, face: u32 }
struct MortiseTexel { position: vec3f, size: vec3f, place: FillPlace }
struct MortiseStroke {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat) instance: u32,
}
const mortiseFaces = array(${faces});

@vertex fn mortiseVertex(
  @builtin(vertex_index) index: u32,
  @builtin(instance_index) instance: u32,
) -> MortiseStroke {
  return MortiseStroke(vec4f(f32(index & 1) * 4 - 1, f32(index & 2) * 2 - 1, 0, 1), instance);
}

fn mortiseTexel(stroke: MortiseStroke) -> MortiseTexel {
  let level = stroke.instance % ${PICTURE_STRIDE};
  let picture = stroke.instance / ${PICTURE_STRIDE};
  let size = vec3f(max(vec3u(${width}, ${height}, ${depth}) >> vec3u(level), vec3u(1)));
  let uv = stroke.position.xy / size.xy;
  return MortiseTexel(${PLACES[dimension]});
}

fn mortiseStore(given: vec4f) -> vec4f {
  let color = ${RANGES[format] ?? 'saturate(given)'};
  let rgb = ${format.endsWith('-srgb') ? 'toLinear(color.rgb)' : 'color.rgb'};
  return vec4f(rgb${data ? '' : ' * saturate(color.a)'}, color.a);
}
`;
}
