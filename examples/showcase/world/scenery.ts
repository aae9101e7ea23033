import { PbrEffect, Terrain } from 'mortise';
import type { World } from 'mortise';
import type { HeightField } from 'mortise/geometry';
import { Collider3D } from 'mortise/physics';
import { hash } from '../../terrain/noise.js';
import { MEADOW, ROCKS, RUIN, STEPPING_STONES, STONE, TREES } from '../layout.js';
import { paintGround, SEA_BED } from './ground.js';
import { rock, ruin, STEPPING_STONE, tree, tuft } from './models.js';
import type { Props } from './props.js';

const TUFTS = 420;

/** All that never moves. A collider with no body is fixed. */
export function buildScenery(world: World, props: Props, ground: HeightField): void {
  const heightAt = (x: number, z: number): number => ground.heightAt(x, z) ?? SEA_BED;

  const land = world.create('ground');
  const soil = new PbrEffect({ roughness: 1 });
  land.add(new Terrain(ground, soil, { decorate: paintGround, morph: false, tolerance: 1 }));
  land.add(new Collider3D({ shape: 'terrain', field: ground }));

  TREES.forEach(({ x, z }, seed) => {
    const trunk = new Collider3D({ shape: 'cylinder', radius: 0.25, height: 8 });
    props.build('tree', [x, heightAt(x, z), z], tree(seed)).add(trunk);
  });

  ROCKS.forEach(({ x, z }, seed) => {
    const height = Math.max(heightAt(x, z), -0.2);
    const width = (height > 0.5 ? 1.2 : 2.2) + hash(seed, 1);
    const bulk = new Collider3D({ shape: 'sphere', radius: width * 0.42 });
    props.build('rock', [x, height, z], rock(seed, width)).add(bulk);
  });

  for (const { x, z } of STEPPING_STONES) {
    props.build('stepping stone', [x, STONE.top, z], STEPPING_STONE).add(
      new Collider3D({
        shape: 'cylinder',
        radius: STONE.radius,
        height: 3,
        offset: [0, -1.5, 0],
      }),
    );
  }

  const rise = RUIN.top - MEADOW;
  props.build('ruin', [RUIN.x, MEADOW, RUIN.z], ruin()).add(
    new Collider3D({
      shape: 'box',
      size: [RUIN.width, rise, RUIN.depth],
      offset: [0, rise / 2, 0],
    }),
  );

  for (let seed = 0; seed < TUFTS; seed++) {
    const [x, z] = [hash(seed, 7) * 32 - 16, hash(seed, 8) * 32 - 16];
    if (heightAt(x, z) > 0.95) props.build('tuft', [x, heightAt(x, z), z], tuft(seed));
  }
}
