import { getBounds } from '@gltf-transform/core';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { sideFileReader } from '../../../src/cli/read-input.js';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { readModel } from '../../../src/formats/read-model.js';
import type { Bounds } from '../../../src/geometry/mesh-data.js';
import { describeCorpus } from '../../support/corpus.js';
import { looksLikeKtx2 } from '../../../src/formats/ktx2/looks-like-ktx2.js';
import { createOracle } from './compressed.js';

/** The largest difference, as a fraction of the model's size. */
function difference(a: Bounds, b: Bounds) {
  const gaps = [0, 1, 2].flatMap((i) => [a.min[i] - b.min[i], a.max[i] - b.max[i]]);
  return Math.max(...gaps.map(Math.abs)) / Math.hypot(...b.max.map((max, i) => max - b.min[i]));
}

describeCorpus('gltf', (corpus) => {
  const load = (name: string) =>
    readModel(corpus.read(name), name, sideFileReader(corpus.path(name)));
  const names = () =>
    readdirSync(corpus.path(''), { recursive: true, encoding: 'utf8' }).filter(
      (name) => /\.(gltf|glb)$/.test(name) && !name.includes('KTX'),
    );

  it('agrees with glTF-Transform on every model that needs no KTX2', async () => {
    const oracle = await createOracle();
    expect(names().length).toBeGreaterThan(30);
    for (const name of names()) {
      const root = (await oracle.read(corpus.path(name))).getRoot();
      const scene = root.getDefaultScene() ?? root.listScenes()[0];
      let expected = 0;
      scene.traverse((node) => {
        for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
          const count = (primitive.getIndices() ?? primitive.getAttribute('POSITION')).getCount();
          if (primitive.getMode() >= 4) expected += primitive.getMode() > 4 ? count - 2 : count / 3;
        }
      });
      const model = await load(name);
      const { triangles, bounds } = measureModel(model);
      expect.soft(triangles, name).toBe(expected);
      // glTF-Transform does not skin. Those models are compared with three.js instead.
      if (model.skins.length === 0) {
        expect.soft(difference(bounds, getBounds(scene)), name).toBeLessThan(1e-6);
      }
      expect
        .soft(
          model.images.map((image) => image.bytes?.length),
          name,
        )
        .toEqual(root.listTextures().map((texture) => texture.getImage().length));
      expect.soft(model.warnings, name).toEqual([]);
    }
  });

  it('gives the same model for each variant of it', async () => {
    const stem = (name: string) => basename(name).replace(/\.\w+$/, '');
    const pairs = names()
      .map((name, _, all) => [name, all.find((other) => stem(other) === stem(name))])
      .filter(([name, first]) => name !== first);
    expect(pairs.length).toBeGreaterThan(8);
    for (const pair of pairs) {
      const [a, b] = (await Promise.all(pair.map(load))).map(measureModel);
      expect.soft(a.triangles, pair[0]).toBe(b.triangles);
      expect.soft(difference(a.bounds, b.bounds), pair[0]).toBeLessThan(2e-3);
    }
  });

  it('finds the images of KHR_texture_basisu', async () => {
    const name = 'TextureVariants/glTF-Embedded-KTX/TextureVariants-Embedded-KTX.gltf';
    const { materials, images, warnings } = await load(name);
    const maps = materials.flatMap(({ baseColorMap }) => baseColorMap ?? []);
    expect(maps).not.toEqual([]);
    for (const { image } of maps) expect(looksLikeKtx2(images[image].bytes)).toBe(true);
    expect(warnings).toEqual([]);
  });
});
