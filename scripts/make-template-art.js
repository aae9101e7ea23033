// Makes the art of the games that `mortise create` writes.
import { writeFileSync } from 'node:fs';
import { Document, NodeIO } from '@gltf-transform/core';
import { encode } from 'fast-png';

const SAMPLES = 4;

function isInside(corners, x, y) {
  const crossings = corners.filter(([ax, ay], index) => {
    const [bx, by] = corners.at(index - 1);
    return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  });
  return crossings.length % 2 === 1;
}

/** Paints `[color, corners]` layers, the first on top, over a square from -1 to 1. */
function paint(name, size, layers) {
  const data = new Uint8Array(size * size * 4);
  const place = (pixel, sample) => ((pixel + (sample + 0.5) / SAMPLES) / size) * 2 - 1;
  for (let pixel = 0; pixel < size * size; pixel++) {
    const colors = Array.from({ length: SAMPLES ** 2 }, (_, sample) => {
      const x = place(pixel % size, sample % SAMPLES);
      const y = place(Math.floor(pixel / size), Math.floor(sample / SAMPLES));
      return layers.find(([, corners]) => isInside(corners, x, y))?.[0];
    }).filter(Boolean);
    const mean = (shift) =>
      colors.reduce((sum, color) => sum + ((color >> shift) & 255), 0) / colors.length;
    data.set([mean(16), mean(8), mean(0), (255 * colors.length) / SAMPLES ** 2], pixel * 4);
  }
  writeFileSync(`templates/2d/public/${name}.png`, encode({ width: size, height: size, data }));
}

/** A symmetrical outline, from the x and y of each corner of its right half. */
function mirrored(...numbers) {
  const right = numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]]]));
  return [...right, ...right.map(([x, y]) => [-x, y]).reverse()];
}

const star = (radius) =>
  Array.from({ length: 10 }, (_, index) => {
    const [reach, angle] = [index % 2 ? radius / 2 : radius, (index * Math.PI) / 5];
    return [Math.sin(angle) * reach, -Math.cos(angle) * reach];
  });

paint('star', 44, [
  [0xfff6c8, star(0.55)],
  [0xffc83c, star(0.95)],
]);
paint('ship', 80, [
  [0x1c3a78, mirrored(0, -0.5, 0.13, -0.15, 0.1, 0.1)],
  [0xe9edff, mirrored(0, -0.95, 0.28, -0.2, 0.28, 0.45, 0.16, 0.6)],
  [0x62d6ff, mirrored(0.2, -0.25, 0.92, 0.35, 0.92, 0.68, 0.25, 0.42)],
  [0xff9a3c, mirrored(0.14, 0.55, 0, 0.97)],
]);

const SIDES = 6;
const rim = (side, radius, y) => {
  const angle = (side / SIDES) * 2 * Math.PI;
  return [Math.sin(angle) * radius, y, Math.cos(angle) * radius];
};
const facets = Array.from({ length: SIDES }, (_, side) => {
  const [left, right] = [rim(side, 0.4, 0.1), rim(side + 1, 0.4, 0.1)];
  return [left, right, [0, 0.45, 0], right, left, [0, -0.5, 0]];
});
const gem = new Document();
const positions = gem
  .createAccessor()
  .setType('VEC3')
  .setArray(new Float32Array(facets.flat(2)))
  .setBuffer(gem.createBuffer());
const gold = gem
  .createMaterial('gold')
  .setBaseColorFactor([1, 0.62, 0.08, 1])
  .setEmissiveFactor([0.2, 0.1, 0])
  .setMetallicFactor(0.3)
  .setRoughnessFactor(0.3);
const mesh = gem
  .createMesh()
  .addPrimitive(gem.createPrimitive().setAttribute('POSITION', positions).setMaterial(gold));
gem.getRoot().setDefaultScene(gem.createScene().addChild(gem.createNode('gem').setMesh(mesh)));
await new NodeIO().write('templates/3d/public/gem.glb', gem);
