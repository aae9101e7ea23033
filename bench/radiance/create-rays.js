import { computeBoundingSphere } from 'mortise/geometry';
import { vec3d } from 'wgpu-matrix';

const RAYS = 100_000;
const FROM_A_VERTEX = 256;

/** Sets of rays in random directions, with an origin and a unit direction for each. */
export function createRays(mesh) {
  const { position, normal } = mesh.attributes;
  const { center, radius } = computeBoundingSphere(mesh);
  let state = 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  function onSphere() {
    const [z, angle] = [random() * 2 - 1, random() * 2 * Math.PI];
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  }
  function fill(rayAt) {
    const rays = new Float64Array(RAYS * 6);
    for (let ray = 0; ray < RAYS; ray++) {
      const [origin, direction] = rayAt(ray);
      rays.set([...origin, ...vec3d.normalize(direction)], ray * 6);
    }
    return rays;
  }
  return {
    // As a bake casts them: cosine-weighted, from just above the surface.
    surface: fill((ray) => {
      const at = Math.floor(((ray - (ray % FROM_A_VERTEX)) / RAYS) * (position.length / 3)) * 3;
      const up = normal.subarray(at, at + 3);
      const origin = vec3d.addScaled(position.subarray(at, at + 3), up, radius * 1e-5);
      return [origin, vec3d.add(up, onSphere())];
    }),
    // From all round the mesh, towards its middle.
    outside: fill(() => {
      const origin = vec3d.addScaled(center, onSphere(), radius * 2);
      return [
        origin,
        vec3d.sub(vec3d.addScaled(center, onSphere(), (random() * radius) / 2), origin),
      ];
    }),
  };
}
