/** The kinds of object that are read, each with those that it may hold. */
const HOLDS = {
  Frame: [
    'Mesh',
    'Frame',
    'FrameTransformMatrix',
    'Material',
    'AnimationSet',
    'AnimTicksPerSecond',
  ],
  FrameTransformMatrix: [],
  Mesh: [
    'MeshNormals',
    'MeshTextureCoords',
    'MeshVertexColors',
    'MeshMaterialList',
    'DeclData',
    'SkinWeights',
  ],
  MeshNormals: [],
  MeshTextureCoords: [],
  MeshVertexColors: [],
  MeshMaterialList: ['Material'],
  DeclData: [],
  SkinWeights: [],
  Material: ['TextureFilename'],
  TextureFilename: [],
  AnimTicksPerSecond: [],
  AnimationSet: ['Animation', 'AnimTicksPerSecond'],
  Animation: ['Frame', 'AnimationKey'],
  AnimationKey: [],
} as const;

export type XType = keyof typeof HOLDS;

const TYPES = Object.keys(HOLDS) as XType[];
const TYPES_BY_LOWER_CASE = new Map(TYPES.map((type) => [type.toLowerCase(), type]));

/** The data of a file has no structure but its order, once its separators are dropped. */
export interface XObject {
  readonly type: XType;
  readonly name: string;
  /** The position of its first token. */
  readonly at: number;
  /** Set when its closing brace is read. */
  numbers: Float64Array;
  readonly strings: string[];
  readonly children: (XObject | XReference)[];
}

/** Stands for an object elsewhere in the file. Its name or its GUID may be empty. */
export interface XReference {
  readonly type: 'reference';
  readonly name: string;
  readonly guid: string;
  readonly at: number;
}

/** Exporters differ in letter case: "TextureFileName" is common. */
export function typeNamed(word: string): XType | undefined {
  return TYPES_BY_LOWER_CASE.get(word.toLowerCase());
}

/** The top level of a file, which has no type, may hold anything. */
export function typesWithin(parent?: XType): readonly XType[] {
  return parent ? HOLDS[parent] : TYPES;
}

/** For messages. */
export function labelOf({ type, name }: XObject): string {
  return name ? `${type} "${name}"` : type;
}
