const NUMERIC =
  /^(?:bool|int|uint|dword|half|float|double|min16(?:float|int|uint)|min10float|min12int)(?:[1-4](?:x[1-4])?)?$/;

const words = (list: string): string[] => list.trim().split(/\s+/);

/** Those that may have arguments in angle brackets. */
const TEMPLATES = new Set(
  words(`
    vector matrix Buffer Texture1D Texture1DArray Texture2D Texture2DArray Texture2DMS
    Texture2DMSArray Texture3D TextureCube TextureCubeArray PointStream LineStream TriangleStream
    StructuredBuffer AppendStructuredBuffer ConsumeStructuredBuffer InputPatch OutputPatch
    RWBuffer RWStructuredBuffer RWTexture1D RWTexture1DArray RWTexture2D RWTexture2DArray RWTexture3D
  `),
);

/** Those whose value is a list of states. */
const STATE_OBJECTS = new Set(
  words(`
    sampler sampler1D sampler2D sampler3D samplerCUBE SamplerState SamplerComparisonState
    BlendState DepthStencilState RasterizerState stateblock
  `),
);

const OTHERS = words(`
  void string texture VertexShader PixelShader GeometryShader HullShader DomainShader ComputeShader
  vertexfragment pixelfragment RenderTargetView DepthStencilView ByteAddressBuffer RWByteAddressBuffer
`);

const NAMES = new Set([...TEMPLATES, ...STATE_OBJECTS, ...OTHERS]);

/** Direct3D 9's effects spell these in whatever case they please. */
const CASELESS = new Map(
  words(`
    float dword vector matrix string texture Texture1D Texture2D Texture3D TextureCube stateblock
    sampler sampler1D sampler2D sampler3D samplerCUBE VertexShader PixelShader GeometryShader
  `).map((name) => [name.toLowerCase(), name]),
);

/** The usual spelling of a built-in type: `Texture2D` for `texture2D`, `matrix` for `MATRIX`. */
export function builtInTypeName(name: string): string | undefined {
  return NUMERIC.test(name) || NAMES.has(name) ? name : CASELESS.get(name.toLowerCase());
}

/** Whether this names a type in a file that has given it no other meaning. */
export function isBuiltInType(name: string): boolean {
  return builtInTypeName(name) !== undefined;
}

// These take the usual spelling.

export function isNumericType(name: string): boolean {
  return NUMERIC.test(name) || name === 'vector' || name === 'matrix';
}

export function isTemplateType(name: string): boolean {
  return TEMPLATES.has(name);
}

export function isStateType(name: string): boolean {
  return STATE_OBJECTS.has(name);
}
