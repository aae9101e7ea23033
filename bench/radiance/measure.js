// Prints the race of rays with three-mesh-bvh, given "race"; or the times of bakes, given "bake".
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTorus, generateNormals } from 'mortise/geometry';
import { compressTransfer, simulateTransfer } from 'mortise/radiance';
import { readBareObj } from '../../test/geometry/progressive/read-bare-obj.ts';
import { median } from '../harness/median.js';
import { race } from './race.js';

const corpus = process.env.MORTISE_CORPUS;
const mesh = corpus
  ? readBareObj(readFileSync(join(corpus, 'obj/boot/boot.obj'), 'utf8'))
  : ribbedRing();

/** About as many faces as the boot, with ribs that shadow one another. */
function ribbedRing() {
  const { attributes, indices } = createTorus({ segments: 200, tubeSegments: 100 });
  const position = attributes.position.map((value, at) => {
    const [u, v] = attributes.uv0.subarray(Math.floor(at / 3) * 2);
    const rib = Math.sin(u * 24 * Math.PI) * Math.sin(v * 10 * Math.PI);
    return value + attributes.normal[at] * rib * 0.04;
  });
  return { attributes: { position }, indices };
}

/** By the clock, since it is threads that are compared. */
async function timeBake(options) {
  let workers;
  const onProgress = (progress) => (workers = progress.workers);
  const start = performance.now();
  const { transfer } = await simulateTransfer(mesh, { bounces: 1, ...options, onProgress });
  return { seconds: (performance.now() - start) / 1000, workers, transfer };
}

async function bake() {
  const rounds = [];
  while (rounds.length < 3) {
    rounds.push([await timeBake({ workers: 1 }), await timeBake({ workers: 2 })]);
  }
  const [one, two] = [0, 1].map((at) => median(rounds.map((round) => round[at].seconds)));
  const { seconds, workers, transfer } = await timeBake({});
  const start = performance.now();
  await compressTransfer(transfer);
  const compression = (performance.now() - start) / 1000;
  const bytesOf = ({ coefficients }) => Buffer.from(coefficients.buffer);
  return {
    samples: transfer.samples,
    seconds: { one, two, default: seconds, compression },
    workers,
    same: rounds.flat().every((other) => bytesOf(other.transfer).equals(bytesOf(transfer))),
  };
}

const figures = process.argv[2] === 'race' ? await race(generateNormals(mesh)) : await bake();
const model = corpus ? 'boot' : 'generated';
console.log(JSON.stringify({ model, faces: mesh.indices.length / 3, ...figures }));
