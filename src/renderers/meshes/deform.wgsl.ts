/** Bends and morphs a vertex. See `Deformations` for the rows, and `pack` for the offsets. */
export const deformWgsl = /* wgsl */ `
@group(0) @binding(3) var<storage> meshDeformations: array<vec4f>;
@group(0) @binding(4) var<storage> morphOffsets: array<f32>;

fn boneRows(palette: u32, bone: f32) -> mat3x4f {
  let at = palette + 1 + u32(min(bone, meshDeformations[palette].x)) * 3;
  return mat3x4f(meshDeformations[at], meshDeformations[at + 1], meshDeformations[at + 2]);
}

fn skinned(instance: u32, stored: Vertex, joints: vec4f, weights: vec4f) -> Vertex {
  let slot = meshInstances[instance];
  let palette = meshObjects[slot].palette;
  let influences = meshDeformations[meshObjects[slot].morphs].y;
  var rows = boneRows(palette, joints.x) * weights.x;
  if influences > 1 && weights.y != 0 { rows += boneRows(palette, joints.y) * weights.y; }
  if influences > 2 && weights.z != 0 { rows += boneRows(palette, joints.z) * weights.z; }
  if influences > 2 && weights.w != 0 { rows += boneRows(palette, joints.w) * weights.w; }
  var v = stored;
  v.position = vec4f(v.position, 1) * rows;
  v.normal = vec4f(v.normal, 0) * rows;
  v.tangent = vec4f(vec4f(v.tangent.xyz, 0) * rows, v.tangent.w * sign(dot(cross(rows[0].xyz, rows[1].xyz), rows[2].xyz)));
  return v;
}

fn morphOffset(at: u32) -> vec3f {
  return vec3f(morphOffsets[at], morphOffsets[at + 1], morphOffsets[at + 2]);
}

fn morphed(instance: u32, stored: Vertex, first: u32, size: u32) -> Vertex {
  let header = meshObjects[meshInstances[instance]].morphs;
  var v = stored;
  for (var shown = 1u; shown <= u32(meshDeformations[header].x); shown++) {
    let row = meshDeformations[header + shown];
    let at = first + u32(row.x) * size;
    v.position += morphOffset(at) * row.y;
    if size > 3 { v.normal += morphOffset(at + 3) * row.y; }
    if size > 6 { v.tangent += vec4f(morphOffset(at + 6) * row.y, 0); }
  }
  return v;
}

fn coarseness(instance: u32) -> f32 {
  return unpack4x8unorm(meshObjects[meshInstances[instance]].tint).a;
}

fn mixVertices(a: Vertex, b: Vertex, t: f32) -> Vertex {
  return Vertex(mix(a.position, b.position, t), mix(a.normal, b.normal, t), mix(a.tangent, b.tangent, t), mix(a.uv0, b.uv0, t), mix(a.uv1, b.uv1, t), mix(a.color, b.color, t), a.tint);
}
`;
