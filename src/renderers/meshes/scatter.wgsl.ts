export const SCATTER_GROUP_SIZE = 64;

/** Copies each record of a list to the slot that its last word names. */
export const scatterWgsl = /* wgsl */ `
alias Record = array<vec4u, 4>;
struct List { first: u32, count: u32 }
@group(0) @binding(0) var<uniform> list: List;
@group(0) @binding(1) var<storage> changed: array<Record>;
@group(0) @binding(2) var<storage, read_write> objects: array<Record>;

@compute @workgroup_size(${SCATTER_GROUP_SIZE}) fn scatter(@builtin(global_invocation_id) id: vec3u) {
  if id.x >= list.count { return; }
  let record = changed[list.first + id.x];
  objects[record[3].w] = record;
}
`;
