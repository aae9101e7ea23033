import { BasicEffect, Camera, Mesh, MeshInstance, rgb } from 'mortise';
import type { Random, World } from 'mortise';

/** The metres that the camera sees from the bottom to the top, where the shells burst. */
export const SKY_HEIGHT = 70;
const DISTANCE = 110;
/** Enough for the widest screen. */
const REACH = 300;

/** A camera, a glow on the horizon, and a town for the shells to rise behind. */
export function buildNight(world: World, random: Random): void {
  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 2 * Math.atan(SKY_HEIGHT / 2 / DISTANCE) }));
  eye.position.set(0, SKY_HEIGHT / 2, DISTANCE);

  const cards = new Cards();
  cards.add([-REACH, -10, REACH, 25], -30, 0x4a3058, 0x1c2044);
  cards.add([-REACH, 25, REACH, 85], -30, 0x1c2044, 0x0c1028);
  for (let left = -REACH / 2; left < REACH / 2;) {
    const right = left + random.integer(3, 7);
    const top = random.range(4, 9) + random.next() ** 4 * 8;
    cards.add([left, 0, right, top], 5, 0x12121e, 0x12121e);
    for (let x = left + 0.7; x < right - 0.7; x++) {
      for (let y = 2; y < top - 1; y += 1.1) {
        if (random.next() < 0.16) cards.add([x, y, x + 0.4, y + 0.45], 5.1, 0xe0a860, 0xe0a860);
      }
    }
    left = right;
  }
  const unlit = new BasicEffect({ vertexColorEnabled: true });
  world.create('town').add(new MeshInstance(cards.toMesh(), unlit));
}

/** Upright rectangles, each shaded from its bottom to its top. */
class Cards {
  private readonly positions: number[] = [];
  private readonly colors: number[] = [];
  private readonly indices: number[] = [];

  add([left, bottom, right, top]: number[], z: number, below: number, above: number): void {
    const first = this.positions.length / 3;
    this.positions.push(left, bottom, z, right, bottom, z, right, top, z, left, top, z);
    this.colors.push(...[below, below, above, above].flatMap((color) => [...rgb(color), 1]));
    this.indices.push(...[0, 1, 2, 0, 2, 3].map((corner) => first + corner));
  }

  toMesh(): Mesh {
    const [position, color] = [this.positions, this.colors].map((list) => Float32Array.from(list));
    return new Mesh({ attributes: { position, color }, indices: Uint16Array.from(this.indices) });
  }
}
