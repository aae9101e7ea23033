import { applyGutters, createGutterMaps, pictureOf, remapTexture, uvsOf } from 'mortise/imaging';
import { expect, it } from 'vitest';
import { sideFileReader } from '../../../src/cli/read-input.js';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { readModel } from '../../../src/formats/read-model.js';
import { describeCorpus } from '../../support/corpus.js';
import { difference, keepPicture, paint } from '../../support/pictures.js';
import {
  bake,
  bilinear,
  centerOf,
  cornersOf,
  faceCount,
  gap,
  placeOf,
  pointIn,
  rebuild,
  signedDistance,
  surfacePoints,
} from './layouts.js';

describeCorpus('gltf', (corpus) => {
  async function layoutOf(model: string) {
    const name = `${model}/glTF/${model}.gltf`;
    const { meshes } = await readModel(corpus.read(name), name, sideFileReader(corpus.path(name)));
    return uvsOf(meshes[0].parts[0].data);
  }

  it.each(['WaterBottle', 'Fox'])('maps and pads %s', async (model) => {
    const layout = await layoutOf(model);
    const maps = createGutterMaps(layout, { width: 256, height: 256, gutter: 4 });
    const faces = Array.from({ length: faceCount(layout) }, (_, face) =>
      cornersOf(layout, face, maps),
    );
    let worst = 0;
    maps.classes.forEach((kind, at) => {
      if (kind) worst = Math.max(worst, gap(rebuild(layout, maps, at), placeOf(maps, at)));
      if (at % 499) return;
      const center = centerOf(maps, at);
      const least = Math.max(Math.min(...faces.map((face) => signedDistance(face, center))), 0);
      expect(kind ? gap(center, placeOf(maps, at)) : 4).toBeCloseTo(Math.min(least, 4), 3);
    });
    expect(worst).toBeLessThan(1e-3);

    const tint = (id: number) => [
      60 + ((id * 97) % 190),
      60 + ((id * 57) % 190),
      60 + ((id * 151) % 190),
      255,
    ];
    const bare = bake(maps, (at) => tint(maps.charts[maps.faces[at]]), [0, 0, 0, 0]);
    const padded = pictureOf(applyGutters(bare, maps));
    const points = surfacePoints(layout, maps, 2);
    const seams = (picture) => points.filter((at) => bilinear(picture, at)[3] < 254.999).length;
    expect(seams(bare)).toBeGreaterThan(100);
    expect(seams(padded)).toBe(0);

    const black = [0, 0, 0, 255];
    const panels = [
      (at: number) =>
        [black, [200, 200, 200, 255], [40, 90, 220, 255], black, [255, 0, 0, 255]][
          maps.classes[at]
        ],
      (at: number) => (maps.classes[at] ? tint(maps.faces[at]) : black),
      (at: number) => [
        maps.barycentrics[at * 2] * 255,
        maps.barycentrics[at * 2 + 1] * 255,
        0,
        255,
      ],
      (at: number) => [...padded.data.subarray(at * 4, at * 4 + 3), 255],
    ];
    keepPicture(
      `gutters-${model}`,
      paint(1024, 256, (x, y) => panels[x >> 8](y * 256 + (x & 255))),
    );
  });

  it("moves the fox's texture to turned and shrunken UVs", async () => {
    const from = await layoutOf('Fox');
    const uvs = Array.from(from.uvs, (_, at) => {
      const [u, v] = [from.uvs[at & ~1] - 0.5, from.uvs[at | 1] - 0.5];
      return 0.5 + (at % 2 ? 0.3 * u + 0.65 * v : 0.3 * v - 0.65 * u);
    });
    const to = { uvs, indices: from.indices };
    const image = decodePng(corpus.read('Fox/glTF/Texture.png'));
    const { texture, maps } = remapTexture(image, {
      from,
      to,
      width: 512,
      height: 512,
      gutter: 4,
      srgb: true,
    });
    const moved = pictureOf(texture);
    keepPicture('gutters-fox-remapped', moved);
    // The colours change sharply at edges, which shrinking blurs, so roomy faces' middles count.
    const errors: number[] = [];
    for (let face = 0; face < faceCount(from); face++) {
      const [before, after] = [cornersOf(from, face, image), cornersOf(to, face, maps)];
      const [old, middle] = [before, after].map((corners) => pointIn(corners, 1 / 3, 1 / 3));
      if (signedDistance(after, middle) > -2) continue;
      errors.push(difference(bilinear(image, old), bilinear(moved, middle)));
    }
    expect(errors.length).toBeGreaterThan(100);
    expect(Math.max(...errors)).toBeLessThan(1);
  });
});
