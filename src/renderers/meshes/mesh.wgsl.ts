import { outputWgsl } from '../../effects/output.wgsl.js';
import { srgbWgsl } from '../../effects/srgb.wgsl.js';
import { toneMappingWgsl } from '../../effects/tone-mapping.wgsl.js';

export const meshWgsl = /* wgsl */ `${srgbWgsl}${outputWgsl}${toneMappingWgsl}
override drawsLinear: bool;
struct CameraData {
  viewProjection: mat4x4f,
  view: mat4x4f,
  projection: mat4x4f,
  position: vec3f,
  exposure: f32,
  forward: vec3f,
  toneMapping: u32,
  viewport: vec4f,
  orthographic: u32,
}
struct MeshObject { rows: mat3x4f, tint: u32, palette: u32, morphs: u32 }
struct Vertex { position: vec3f, normal: vec3f, tangent: vec4f, uv0: vec2f, uv1: vec2f, color: vec4f, tint: vec4f }
struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
  @location(1) color: vec4f,
  @location(2) world: vec3f,
  @location(3) normal: vec3f,
}

@group(0) @binding(0) var<uniform> camera: CameraData;
@group(0) @binding(1) var<storage> meshObjects: array<MeshObject>;
@group(0) @binding(2) var<storage> meshInstances: array<u32>;

fn unit(v: vec3f) -> vec3f {
  let scaled = v / max(max(abs(v.x), abs(v.y)), max(abs(v.z), 1e-36));
  return scaled * inverseSqrt(max(dot(scaled, scaled), 1e-12));
}

fn worldMatrix(instance: u32) -> mat4x4f {
  let rows = meshObjects[meshInstances[instance]].rows;
  return transpose(mat4x4f(rows[0], rows[1], rows[2], vec4f(0, 0, 0, 1)));
}

fn instanceTint(instance: u32) -> vec4f {
  return vec4f(unpack4x8unorm(meshObjects[meshInstances[instance]].tint).bgr, 1);
}

fn normalUnder(rows: mat3x4f, normal: vec3f) -> vec3f {
  let cofactors = mat3x3f(cross(rows[1].xyz, rows[2].xyz), cross(rows[2].xyz, rows[0].xyz), cross(rows[0].xyz, rows[1].xyz));
  return unit(normal * cofactors) * select(1.0, -1.0, dot(cofactors[0], rows[0].xyz) < 0);
}

fn worldNormal(instance: u32, normal: vec3f) -> vec3f {
  return normalUnder(meshObjects[meshInstances[instance]].rows, normal);
}

fn toWorld(instance: u32, vertexIn: Vertex) -> Vertex {
  let rows = meshObjects[meshInstances[instance]].rows;
  var v = vertexIn;
  v.position = vec4f(v.position, 1) * rows;
  v.normal = normalUnder(rows, v.normal);
  if hasTangent {
    let mirror = select(1.0, -1.0, dot(cross(rows[1].xyz, rows[2].xyz), rows[0].xyz) < 0);
    v.tangent = vec4f(unit(vec4f(v.tangent.xyz, 0) * rows), v.tangent.w * mirror);
  }
  return v;
}

fn worldVertex(in: Attributes) -> Vertex { return toWorld(in.instance, modelVertex(in)); }
fn toClip(world: vec3f) -> vec4f { return camera.viewProjection * vec4f(world, 1); }
fn viewDepth(world: vec3f) -> f32 { return dot(world - camera.position, camera.forward); }

fn toViewer(world: vec3f) -> vec3f {
  return select(unit(camera.position - world), -camera.forward, camera.orthographic != 0);
}

fn varyingsOf(v: Vertex) -> Varyings {
  return Varyings(toClip(v.position), v.uv0, v.color * v.tint, v.position, v.normal);
}

@vertex fn meshVertex(in: Attributes) -> Varyings { return varyingsOf(worldVertex(in)); }

fn targetIsLinear() -> bool { return drawsLinear; }
fn sourceColor(in: Varyings) -> vec4f { return outputSrgb(vec4f(in.color.rgb, 1) * in.color.a); }
fn sourceAt(in: Varyings, uv: vec2f) -> vec4f { return sourceColor(in); }
fn sourceTexel(in: Varyings, uv: vec2f) -> vec4f { return vec4f(1); }
fn sourceTint(in: Varyings) -> vec4f { return sourceColor(in); }
fn sourceSize() -> vec2f { return vec2f(1); }

fn outputLight(light: vec3f, alpha: f32) -> vec4f {
  return outputLinear(vec4f(toneMap(light * camera.exposure, camera.toneMapping), 1) * alpha);
}
`;
