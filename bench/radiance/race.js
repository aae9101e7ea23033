import { buildBvh, createMeshHit, hitsMesh, intersectMesh } from 'mortise/geometry';
import { BufferAttribute, BufferGeometry, DoubleSide, Ray, Vector3 } from 'three';
import { MeshBVH, SAH } from 'three-mesh-bvh';
import { cpuTime } from '../harness/costs.js';
import { median } from '../harness/median.js';
import { createRays } from './create-rays.js';

const ROUNDS = 5;
/** The peer races with each, and its fastest counts. */
const LEAF_SIZES = [1, 4, 10];

// Each caster writes a number for each ray: the distance or −1, or for a shadow ray 1 or 0.

function ourCasters(mesh) {
  const bvh = buildBvh(mesh);
  const ray = { origin: new Float64Array(3), direction: new Float64Array(3) };
  const hit = createMeshHit();
  function aim(rays, at) {
    for (let axis = 0; axis < 3; axis++) {
      ray.origin[axis] = rays[at * 6 + axis];
      ray.direction[axis] = rays[at * 6 + 3 + axis];
    }
    return ray;
  }
  return {
    nearest(rays, out) {
      for (let at = 0; at < out.length; at++) {
        out[at] = intersectMesh(aim(rays, at), bvh, hit) ? hit.distance : -1;
      }
    },
    shadow(rays, out) {
      for (let at = 0; at < out.length; at++) out[at] = hitsMesh(aim(rays, at), bvh) ? 1 : 0;
    },
  };
}

function peerCasters({ attributes, indices }, targetLeafSize) {
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(attributes.position, 3))
    .setIndex(new BufferAttribute(indices.slice(), 1));
  const bvh = new MeshBVH(geometry, { strategy: SAH, targetLeafSize });
  const [ray, point] = [new Ray(), new Vector3()];
  function aim(rays, at) {
    ray.origin.fromArray(rays, at * 6);
    ray.direction.fromArray(rays, at * 6 + 3);
    return ray;
  }
  const untilFirst = {
    intersectsBounds: (box) => ray.intersectsBox(box),
    intersectsTriangle: ({ a, b, c }) => ray.intersectTriangle(a, b, c, false, point) !== null,
  };
  return {
    nearest(rays, out) {
      for (let at = 0; at < out.length; at++) {
        out[at] = bvh.raycastFirst(aim(rays, at), DoubleSide)?.distance ?? -1;
      }
    },
    // It has no any-hit query, so it is given both ways of making one.
    shadows: [
      (rays, out) => {
        for (let at = 0; at < out.length; at++) {
          aim(rays, at);
          out[at] = bvh.shapecast(untilFirst) ? 1 : 0;
        }
      },
      (rays, out) => {
        for (let at = 0; at < out.length; at++) {
          out[at] = bvh.raycastFirst(aim(rays, at), DoubleSide) ? 1 : 0;
        }
      },
    ],
  };
}

/** Rays a second of the process's own time, in turns. The first caster is ours. */
async function compare(rays, casters) {
  const count = rays.length / 6;
  const runs = casters.map((cast) => ({ cast, out: new Float64Array(count), times: [] }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { cast, out, times } of runs) times.push(await cpuTime(() => cast(rays, out)));
  }
  const [mortise, ...peers] = runs.map(({ times }) => (count / median(times.slice(1))) * 1000);
  const ours = runs[0].out;
  const differs = (value, at) =>
    runs.some(({ out }) => !(Math.abs(out[at] - value) <= 1e-9 * Math.abs(value)));
  return {
    mortise,
    peer: Math.max(...peers),
    hitShare: ours.filter((value) => value > 0).length / count,
    disagreements: ours.filter(differs).length,
  };
}

export async function race(mesh) {
  const ours = ourCasters(mesh);
  const peers = LEAF_SIZES.map((size) => peerCasters(mesh, size));
  const casters = {
    nearest: [ours.nearest, ...peers.map((peer) => peer.nearest)],
    'any-hit': [ours.shadow, ...peers.flatMap((peer) => peer.shadows)],
  };
  const sets = Object.entries(createRays(mesh));
  const rows = [];
  for (const query of Object.keys(casters)) {
    for (const [set, rays] of sets) {
      rows.push({ query, rays: set, ...(await compare(rays, casters[query])) });
    }
  }
  return { rows };
}
