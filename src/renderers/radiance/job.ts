/** A uniform block starts at a multiple of so many rows of constants. A row is a `vec4f`. */
export const ROW_ALIGNMENT = 16;
export const ROW_BYTES = 16;
/** How many rows one uniform block holds, on every device. */
export const UNIFORM_ROWS = 4096;

/** What the shaders are told of a run of instances. Each member is a word, and an offset is in words. */
export const JOB = {
  /** The bounding sphere of the mesh: x, y, z and radius. */
  sphere: 0,
  /** The sky's cosine and sine about +Y, and its intensity. */
  sky: 4,
  /** In the frame's data: the run's slots, the scene's lights, and the material's own. */
  firstInstance: 8,
  instances: 9,
  firstLight: 10,
  directionalLights: 11,
  lights: 12,
  ownLight: 13,
  ownCoefficients: 14,
  /** Of the transfer. */
  order: 15,
  channels: 16,
  components: 17,
  sampleWords: 18,
  firstVector: 19,
  width: 20,
  height: 21,
  uvSet: 22,
  baseVertex: 23,
  /** The run's constants, and how many each instance has. */
  firstRow: 24,
  rows: 25,
  /** In the table: see `DrawPlan`. */
  sources: 26,
  places: 27,
  bySupercluster: 28,
  view: 29,
} as const;

export const JOB_WORDS = 32;

const members = Object.keys(JOB).map((name, at) => `${name}: ${at < 2 ? 'vec4f' : 'u32'}`);
export const jobWgsl = `struct RadianceJob { ${members.join(', ')} }`;
