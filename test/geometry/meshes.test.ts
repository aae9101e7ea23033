import { NodeIO } from '@gltf-transform/core';
import {
  checkMesh,
  computeBounds,
  createBox,
  createCylinder,
  createPlane,
  createSphere,
  generateNormals,
  generateTangents,
  type MeshData,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { mat4, vec3d } from 'wgpu-matrix';
import { describeCorpus } from '../support/corpus.js';
import { failure } from '../support/errors.js';
import { at, expectNear, meshOf } from './support.js';

const position = [0, 0, 0, 1, 0, 0, 0, 1, 0];
const byCorner = (mesh: MeshData, name: string, size: number) =>
  [...mesh.indices].flatMap((vertex) => at(mesh.attributes[name], vertex, size));
const repeated = (values: number[], count: number) => Array(count).fill(values).flat();

describe('checkMesh', () => {
  it.each([
    ['position of vertex 1 holds NaN', { position: [0, 0, 0, 1, NaN, 0] }, []],
    ['position has 4 values', { position: [0, 0, 0, 1] }, []],
    ['indices[2] is 3, but there are 3 vertices', { position }, [0, 1, 3]],
    ['2 indices do not make whole triangles', { position }, [0, 1]],
    ['uv0 has 9 values, which is not 2 for each', { position, uv0: position }, []],
    ['heat has 2 values', { position, heat: [1, 2] }, []],
  ])('says that %s', (text, attributes, indices) => {
    expect(() => checkMesh(meshOf(attributes, indices))).toThrow(failure('invalid-argument', text));
  });

  it('accepts lines, which operations on triangles refuse', () => {
    const lines: MeshData = { ...meshOf({ position }, [0, 1]), topology: 'lines' };
    expect(() => checkMesh(lines)).not.toThrow();
    expect(() => generateNormals(lines)).toThrow(failure('invalid-argument', 'not lines'));
  });
});

describe('computeBounds', () => {
  it('is tight under a transform, and empty where no vertex is used', () => {
    const transform = mat4.rotateZ(mat4.translation([5, 0, 0]), Math.PI / 4);
    const { min, max } = computeBounds(meshOf({ position }, [0, 1, 2]), { transform });
    const half = Math.SQRT1_2;
    expectNear([...min, ...max], [5 - half, 0, 0, 5 + half, half, 0]);
    expect(computeBounds(meshOf({ position }, [])).min).toEqual([Infinity, Infinity, Infinity]);
  });
});

describe('generateNormals', () => {
  it('weights by angle, so that how a face is cut does not matter', () => {
    const { attributes } = generateNormals(createBox());
    expectNear(
      attributes.normal,
      attributes.position.map((value) => (value * 2) / Math.sqrt(3)),
    );
  });

  it('leaves no mark at a seam or a pole', () => {
    const sphere = createSphere();
    expectNear(generateNormals(sphere).attributes.normal, sphere.attributes.normal, 0.01);
  });

  it('keeps edges sharper than the crease angle', () => {
    const cylinder = createCylinder();
    expectNear(
      generateNormals(cylinder, { creaseAngle: 0.5 }).attributes.normal,
      cylinder.attributes.normal,
    );
  });

  it('splits vertices for flat shading, with all their attributes', () => {
    const roof = meshOf(
      { position: [...position, 0, 0, 1], heat: [1, 2, 3, 4] },
      [0, 1, 2, 0, 2, 3],
    );
    const flat = generateNormals(roof, { creaseAngle: 0 });
    expectNear(byCorner(flat, 'normal', 3), [...repeated([0, 0, 1], 3), ...repeated([1, 0, 0], 3)]);
    expect([...flat.attributes.heat]).toEqual([1, 2, 3, 4, 1, 3]);
    expect(byCorner(flat, 'position', 3)).toEqual(byCorner(roof, 'position', 3));
  });

  it('gives unit normals to faces back to back, faces with no area and unused vertices', () => {
    const mesh = meshOf({ position: [...position, 5, 5, 5, 6, 6, 6] }, [0, 1, 2, 0, 2, 1, 3, 3, 3]);
    const result = generateNormals(mesh);
    expectNear(
      byCorner(result, 'normal', 3),
      [
        [0, 0, 1],
        [0, 0, -1],
        [0, 1, 0],
      ].flatMap((normal) => repeated(normal, 3)),
    );
    expect(at(result.attributes.normal, 4)).toEqual([0, 1, 0]);
  });
});

describe('generateTangents', () => {
  it('points the tangent right and the bitangent to the top of the texture', () => {
    expectNear(generateTangents(createPlane()).attributes.tangent, repeated([1, 0, 0, 1], 4));
  });

  it('agrees across the faces of a curved surface', () => {
    const { normal, tangent } = generateTangents(createCylinder({ capped: false })).attributes;
    const expected = Array.from({ length: 66 }, (_, vertex) => [
      ...vec3d.cross([0, 1, 0], at(normal, vertex)),
      1,
    ]);
    expectNear(tangent, expected.flat());
  });

  it('splits vertices where mirrored UVs meet', () => {
    const attributes = { position: [...position, -1, 0, 0], uv1: [0, 1, 1, 1, 0, 0, 1, 1] };
    const mesh = generateTangents(generateNormals(meshOf(attributes, [0, 1, 2, 0, 2, 3])), {
      uv: 'uv1',
    });
    expect(mesh.attributes.uv1).toHaveLength(12);
    expectNear(byCorner(mesh, 'tangent', 4), [
      ...repeated([1, 0, 0, 1], 3),
      ...repeated([-1, 0, 0, -1], 3),
    ]);
  });

  it('gives a unit tangent across the normal where UVs are degenerate', () => {
    const box = createBox();
    box.attributes.uv0.fill(0.5);
    const { normal, tangent } = generateTangents(box).attributes;
    for (let vertex = 0; vertex < 24; vertex++) {
      const [x, y, z, w] = at(tangent, vertex, 4);
      expectNear([Math.hypot(x, y, z), vec3d.dot([x, y, z], at(normal, vertex)), w], [1, 0, 1]);
    }
  });

  it('names the attribute that it lacks', () => {
    expect(() => generateTangents(meshOf({ position }, []))).toThrow(
      failure('invalid-argument', 'generateNormals'),
    );
    expect(() => generateTangents(createBox(), { uv: 'uv1' })).toThrow(
      failure('invalid-argument', 'uv1'),
    );
  });
});

describeCorpus('gltf', (corpus) => {
  it('generateTangents gives the tangents that NormalTangentMirrorTest supplies', async () => {
    const file = corpus.read('NormalTangentMirrorTest/glTF-Binary/NormalTangentMirrorTest.glb');
    const [primitive] = (await new NodeIO().readBinary(file))
      .getRoot()
      .listMeshes()[0]
      .listPrimitives();
    const read = (name) => [...primitive.getAttribute(name).getArray()];
    const mesh = meshOf(
      {
        position: read('POSITION'),
        normal: read('NORMAL'),
        uv0: read('TEXCOORD_0'),
        supplied: read('TANGENT'),
      },
      [...primitive.getIndices().getArray()],
    );
    const { tangent, supplied } = generateTangents(mesh).attributes;
    expect(new Set(supplied.filter((_, index) => index % 4 === 3))).toEqual(new Set([1, -1]));
    expectNear(tangent, supplied, 1e-3);
  });
});
