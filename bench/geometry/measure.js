// Prints the figures of one job, given its name, a face count and a number of runs; or the race
// with meshoptimizer, given "race"; or else the jobs' names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MeshoptSimplifier } from 'meshoptimizer/simplifier';
import {
  createNPatches,
  createProgressiveMesh,
  findAdjacency,
  optimizeMesh,
  splitMesh,
  tessellate,
  weldVertices,
} from 'mortise/geometry';
import { readBareObj } from '../../test/geometry/progressive/read-bare-obj.ts';
import { surfaceDistance } from '../../test/geometry/progressive/surface-distance.ts';
import { cpuTime, watchMemory } from '../harness/costs.js';
import { median } from '../harness/median.js';

const onRing = (run) => (faces) => {
  const mesh = bumpyRing(faces);
  return () => run(mesh);
};

/** Each prepares for a number of faces, and gives what is to be timed. */
const jobs = {
  'progressive mesh': onRing(createProgressiveMesh),
  adjacency: onRing(findAdjacency),
  weld: onRing((mesh) => weldVertices(mesh, { tolerance: 1e-6 })),
  split: onRing((mesh) => splitMesh(mesh, { maxVertices: 2000 })),
  'vertex cache': onRing(optimizeMesh),
  tessellation(faces) {
    const patches = createNPatches(bumpyRing(faces / 25));
    return () => tessellate(patches, { level: 5 });
  },
};

/** A closed torus with bumps of several sizes. Making it leaves no garbage to raise the peak. */
function bumpyRing(faces) {
  const rows = Math.round(Math.sqrt(faces / 4));
  const columns = rows * 2;
  const position = new Float32Array(rows * columns * 3);
  const indices = new Uint32Array(rows * columns * 6);
  for (let at = 0; at < rows * columns; at++) {
    const column = at % columns;
    const row = (at - column) / columns;
    const u = (column / columns) * 2 * Math.PI;
    const v = (row / rows) * 2 * Math.PI;
    const tube = 0.4 + 0.05 * Math.sin(7 * u) * Math.sin(5 * v) + 0.005 * Math.sin(31 * u + 17 * v);
    position[at * 3] = (1 + tube * Math.cos(v)) * Math.cos(u);
    position[at * 3 + 1] = tube * Math.sin(v);
    position[at * 3 + 2] = (1 + tube * Math.cos(v)) * Math.sin(u);
    const right = row * columns + ((column + 1) % columns);
    indices[at * 6] = at;
    indices[at * 6 + 1] = indices[at * 6 + 4] = (at + columns) % (rows * columns);
    indices[at * 6 + 2] = indices[at * 6 + 3] = right;
    indices[at * 6 + 5] = (right + columns) % (rows * columns);
  }
  return { attributes: { position }, indices };
}

async function measure(job, faces, runs) {
  // So that the compiler's memory is not counted.
  await job(2000)();
  const run = job(faces);
  const peakMiB = watchMemory();
  const times = [await cpuTime(run)];
  const extraMiB = peakMiB();
  while (times.length < runs) {
    globalThis.gc();
    times.push(await cpuTime(run));
  }
  return { ms: median(times), extraMiB };
}

async function race() {
  const corpus = process.env.MORTISE_CORPUS;
  const mesh = corpus
    ? readBareObj(readFileSync(join(corpus, 'obj/boot/boot.obj'), 'utf8'))
    : bumpyRing(40_000);
  await MeshoptSimplifier.ready;
  const faces = 2000;
  const simplify = () =>
    MeshoptSimplifier.simplify(mesh.indices, mesh.attributes.position, 3, faces * 3, 1)[0];
  const progressive = createProgressiveMesh(mesh);
  const step = Math.round(progressive.maxFaces / 100);
  // Down the whole range and up again, so that every change is of faces that are not in the cache.
  const counts = Array.from({ length: 198 }, (_, at) => (1 + Math.abs(98 - at)) * step);
  const sweep = () => counts.forEach((count) => progressive.setFaceCount(count));

  const rounds = [];
  while (rounds.length < 21) {
    rounds.push({
      meshoptMs: await cpuTime(simplify),
      buildMs: await cpuTime(() => createProgressiveMesh(mesh)),
      changeMs: (await cpuTime(sweep)) / counts.length,
    });
  }
  const medianOf = (name) => [name, median(rounds.map((round) => round[name]))];
  return {
    model: corpus ? 'boot' : 'generated',
    faces: progressive.maxFaces,
    ...Object.fromEntries(Object.keys(rounds[0]).map(medianOf)),
    distances: {
      mortise: surfaceDistance(mesh, progressive.toMesh({ faces }).mesh),
      meshoptimizer: surfaceDistance(mesh, { ...mesh, indices: simplify() }),
    },
  };
}

const [name, faces, runs] = process.argv.slice(2);
if (name === 'race') console.log(JSON.stringify(await race()));
else if (name) console.log(JSON.stringify(await measure(jobs[name], +faces, +runs)));
else console.log(JSON.stringify(Object.keys(jobs)));
