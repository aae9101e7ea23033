import { ELEMENT_TYPES } from './element-types.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

/** As the file has them: not mirrored, and in sRGB. */
export type DeclaredAttributes = Partial<Record<'normal' | 'uv0' | 'uv1' | 'color', Float32Array>>;

/** In the order of D3DDECLUSAGE. */
const USAGES =
  'POSITION BLENDWEIGHT BLENDINDICES NORMAL PSIZE TEXCOORD TANGENT BINORMAL TESSFACTOR POSITIONT COLOR FOG DEPTH SAMPLE'.split(
    ' ',
  );
const KEPT: Partial<Record<string, readonly [name: keyof DeclaredAttributes, size: number]>> = {
  NORMAL0: ['normal', 3],
  TEXCOORD0: ['uv0', 2],
  TEXCOORD1: ['uv1', 2],
  COLOR0: ['color', 4],
};

/** Reads `DeclData`: a Direct3D 9 vertex declaration, and the words of its vertex buffer. */
export function readDeclData(
  file: XFile,
  object: XObject,
  vertexCount: number,
): DeclaredAttributes {
  const values = new Values(file, object);
  let stride = 0;
  const elements = Array.from({ length: values.count('elements', 4) }, () => {
    const type = ELEMENT_TYPES[values.index('element type', ELEMENT_TYPES.length)];
    values.raw(); // The method, which only a tessellator heeds.
    const semantic = `${USAGES[values.index('usage', USAGES.length)]}${values.float()}`;
    stride += type.size;
    return { type, semantic, offset: stride - type.size };
  });
  const size = values.count('words', 1) * 4;
  if (size !== stride * vertexCount) {
    throw values.fault(
      `has ${size} bytes, but ${vertexCount} vertices need ${stride * vertexCount}`,
    );
  }
  const view = new DataView(new ArrayBuffer(size));
  for (let at = 0; at < size; at += 4) view.setUint32(at, values.float(), true);
  values.end();

  const attributes: DeclaredAttributes = {};
  for (const { type, semantic, offset } of elements.filter(({ type }) => type.size > 0)) {
    const kept = KEPT[semantic];
    if (!kept) {
      file.warn(object, `has the element ${semantic}, which is ignored.`);
      continue;
    }
    const [name, width] = kept;
    attributes[name] = new Float32Array(vertexCount * width).map((_, at) => {
      const component = at % width;
      if (component >= type.components) return component === 3 ? 1 : 0;
      return type.read(view, Math.floor(at / width) * stride + offset, component);
    });
  }
  return attributes;
}
