import {
  BasicEffect,
  Device,
  DirectionalLight,
  hasSkinning,
  Mesh,
  MeshInstance,
  Morphs,
  PbrEffect,
  ShaderMaterial,
  SkinnedEffect,
} from 'mortise';
import { createPlane, deformMesh, generateTangents } from 'mortise/geometry';
import { wgslEffect } from 'mortise/wgsl';
import { describe, expect, it } from 'vitest';
import { mat4 } from 'wgpu-matrix';
import { difference, everyPixel, keepPicture, pixelAt, solid } from '../../support/pictures.js';
import { stageOnDawn } from '../../support/stage.js';
import { limb, rigged } from './support.js';

const lit = (options = {}) =>
  new BasicEffect({ perPixelLighting: true, ...options }).enableDefaultLighting();
const normals = wgslEffect({
  name: 'normals',
  wgsl: '@fragment fn main(in: Varyings) -> @location(0) vec4f { return vec4f(normalize(in.normal) / 2 + 0.5, 1); }',
});

async function start() {
  const stage = await stageOnDawn({ width: 64, height: 64 });
  stage.camera({}, [0, 1.5, 4], [0, 1, 0]);
  stage.environment.intensity = 0;
  stage.place(new DirectionalLight({ intensity: 3 }), [1, 2, 3], [0, 0, 0]);
  /** The entity draws as the mesh that the CPU gives does, but for a pixel or two on an edge. */
  async function expectLike(entity, reference, material = entity.get(MeshInstance).material) {
    const actual = await stage.picture();
    entity.get(MeshInstance).visible = false;
    const stand = stage.show(reference, material);
    const expected = everyPixel(await stage.picture());
    stand.destroy();
    entity.get(MeshInstance).visible = true;
    expect(expected.filter(([r, g, b]) => r + g + b > 30).length).toBeGreaterThan(40);
    expect(
      everyPixel(actual).filter((pixel, at) => difference(pixel, expected[at]) > 3).length,
    ).toBeLessThan(4);
    return actual;
  }
  return { ...stage, expectLike };
}

describe('a skin', () => {
  it('bends every kind of material as the CPU does, normals and tangents too', async () => {
    const { world, expectLike, textures } = await start();
    const normalMap = textures.create(solid([200, 90, 220, 255]), { data: true });
    const { body, bend, posed, root } = rigged(world, new Mesh(generateTangents(limb())), lit());
    root.position.x = 0.5;
    root.angle = -0.2;
    for (const material of [lit(), new PbrEffect({ normalMap }), new ShaderMaterial(normals)]) {
      body.get(MeshInstance).material = material;
      for (const angle of [1.5, -0.7]) {
        bend(angle);
        await expectLike(body, posed());
      }
    }
  });

  it('has no limit at 72 bones: 500, and still after a device loss', async () => {
    const { engine, world, expectLike } = await start();
    const { body, bend, posed } = rigged(world, new Mesh(limb(500)), lit(), 500);
    bend(2);
    keepPicture('500-bones', await expectLike(body, posed()));
    const device = engine.get(Device);
    device.gpu.destroy();
    await expect.poll(() => device.state).toBe('lost');
    await device.recover();
    await expectLike(body, posed());
  });

  it('follows bones that leave its root, or that gain an entity between them', async () => {
    const { world, expectLike } = await start();
    const { body, bones, root, posed } = rigged(world, new Mesh(limb()), lit());
    root.position.x = -0.6;
    root.scale.set(1.2, 1.2, 1.2);
    await expectLike(body, posed());
    const between = world.create();
    between.parent = bones[0];
    between.angle = 0.6;
    bones[1].parent = between;
    await expectLike(body, posed());
    bones[2].parent = undefined;
    await expectLike(body, posed());
    root.position.x = 0;
    await expectLike(body, posed());
  });

  it('keeps its outside out where its bones, its root or both are mirrored', async () => {
    const { world, picture } = await start();
    const { bones, root } = rigged(world, new Mesh(limb()), new ShaderMaterial(normals));
    const nearSide = async (boneSign, rootSign) => {
      bones[0].scale.x = boneSign;
      root.scale.x = rootSign;
      return pixelAt(await picture(), 32, 32)[2];
    };
    for (const signs of [
      [1, 1],
      [-1, 1],
      [-1, -1],
      [1, -1],
    ]) {
      expect(await nearSide(...signs)).toBeGreaterThan(240);
    }
  });

  it('casts the shadow of its pose', async () => {
    const { world, expectLike, show, place } = await start();
    place(new DirectionalLight({ intensity: 2, castsShadows: true }), [-1, 4, -3], [0, 0, 0]);
    show(createPlane({ width: 6, depth: 6 }), new PbrEffect());
    const { body, bend, posed } = rigged(world, new Mesh(limb()), new PbrEffect());
    bend(2.2);
    keepPicture('skin-shadow', await expectLike(body, posed()));
  });
});

describe('SkinnedEffect', () => {
  const bones = [0, 1, 2].map((bone) => mat4.rotateZ(mat4.translation([bone / 5, 0, 0]), bone / 4));
  const flat = bones.flatMap((matrix) => [...matrix]);

  it.each([1, 2, 4] as const)(
    'sums %i influences of the bones that it is given, without scaling them up',
    async (influences) => {
      const { show, expectLike } = await start();
      const fog = { fogEnabled: true, fogStart: 3, fogEnd: 6, fogColor: [0, 0, 1] };
      const material = new SkinnedEffect({
        ...fog,
        weightsPerVertex: influences,
        perPixelLighting: true,
      }).enableDefaultLighting();
      const entity = show(limb(), material);
      const atRest = (data) => deformMesh(data, { influences });
      await expectLike(entity, atRest(limb()), lit(fog));
      // The fourth bone is not given, and so stays identity.
      material.setBoneTransforms(bones);
      await expectLike(entity, deformMesh(limb(), { bones: flat, influences }), lit(fog));
      entity.get(MeshInstance).material = material.clone();
      material.resetBoneTransforms();
      await expectLike(entity, deformMesh(limb(), { bones: flat, influences }), lit(fog));
      entity.get(MeshInstance).material = material;
      await expectLike(entity, atRest(limb()), lit(fog));
    },
  );

  it('decodes biased normals before it skins them', async () => {
    const { show, expectLike } = await start();
    const { attributes, indices } = limb();
    const biased = {
      indices,
      attributes: { ...attributes, normal: attributes.normal.map((x) => x / 2 + 0.5) },
    };
    const material = new SkinnedEffect({
      biasedNormals: true,
      perPixelLighting: true,
    }).enableDefaultLighting();
    await expectLike(
      show(biased, material.setBoneTransforms(flat)),
      deformMesh(limb(), { bones: flat }),
      lit(),
    );
  });

  it('refuses what it cannot use', () => {
    const material = new SkinnedEffect();
    expect([hasSkinning(material), hasSkinning(lit())]).toEqual([true, false]);
    expect(() => new MeshInstance(new Mesh(createPlane()), material)).toThrow(
      /needs the attribute "joints"/,
    );
    expect(() => material.setBoneTransforms(new Float32Array(12))).toThrow(/4×4 matrices/);
    expect(() => new SkinnedEffect({ weightsPerVertex: 3 as never })).toThrow(/1, 2 or 4, not 3/);
  });
});

it('morphs before it skins, by weights that may be negative, for several meshes in a buffer', async () => {
  const { world, expectLike, show } = await start();
  const withTargets = (size) => {
    const { attributes, indices } = limb();
    const { position } = attributes;
    const morph0Position = position.map((x, at) => (at % 3 === 1 ? 0 : x * size));
    const morph2Position = position.map((_, at) => (at % 3 === 0 ? position[at + 1] ** 2 / 4 : 0));
    const morph2Normal = position.map((_, at) => (at % 3 === 1 ? -0.8 : 0));
    return new Mesh({
      indices,
      attributes: { ...attributes, morph0Position, morph2Position, morph2Normal },
    });
  };
  show(withTargets(5), lit(), [1.6, 0, 0]);
  const { body, bend, posed } = rigged(world, withTargets(1), new ShaderMaterial(normals));
  bend(0.8);
  await expectLike(body, posed());
  const morphs = body.add(new Morphs([0.7, 1, -0.5]));
  await expectLike(body, posed({ morphWeights: [0.7, 1, -0.5] }));
  morphs.set(0, 0);
  await expectLike(body, posed({ morphWeights: [0, 0, -0.5] }));
});
