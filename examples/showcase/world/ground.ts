import { linearRgb } from 'mortise';
import { HeightField } from 'mortise/geometry';
import type { MeshData } from 'mortise/geometry';
import { ease, mix, noise } from '../../terrain/noise.js';
import { BEACON, distance, MEADOW, RUIN } from '../layout.js';
import type { Spot } from '../layout.js';

export const SIDE = 64;
export const SEA_BED = -2.6;
const SAMPLES = 129;
const CENTRE = { x: 0, z: 0 };
/** Level ground, for the crates to slide on. */
const YARD = { x: RUIN.x, z: RUIN.z + 2.5 };

function heightOf(spot: Spot): number {
  const bays = noise(spot.x / 6 + 3, spot.z / 6 + 8) * 1.5;
  const land = mix(SEA_BED, MEADOW, ease(26, 13.5, distance(spot, CENTRE) + bays));
  const hill = (BEACON.y - MEADOW) * ease(9, 2.4, distance(spot, BEACON));
  const bumps = noise(spot.x / 3.5, spot.z / 3.5) * 0.16;
  return mix(land + hill + bumps, MEADOW, ease(7, 4.5, distance(spot, YARD)));
}

/** Only arithmetic goes into it, so the hero meets the very same ground on every machine. */
export function createGround(): HeightField {
  const place = (index: number): number => (index / (SAMPLES - 1) - 0.5) * SIDE;
  const heights = Float32Array.from({ length: SAMPLES * SAMPLES }, (_, at) =>
    heightOf({ x: place(at % SAMPLES), z: place(Math.floor(at / SAMPLES)) }),
  );
  return new HeightField({ columns: SAMPLES, rows: SAMPLES, heights }, { width: SIDE });
}

/** Gives a chunk of the ground its sand, grass and path, as vertex colours. */
export function paintGround(mesh: MeshData): MeshData {
  const { position } = mesh.attributes;
  const color = new Float32Array((position.length / 3) * 4).fill(1);
  for (let vertex = 0; vertex < position.length / 3; vertex++) {
    const [x, y, z] = position.subarray(vertex * 3, vertex * 3 + 3);
    const coat = (paint: number, share: number): void => {
      linearRgb(paint).forEach((part, channel) => {
        color[vertex * 4 + channel] = mix(color[vertex * 4 + channel], part, share);
      });
    };
    const patches = noise(x / 3, z / 3) + 0.5 * noise(x, z);
    const grass = ease(0.7, 0.95, y + patches * 0.1);
    const offPath = Math.abs(x - mix(BEACON.x, 1, ease(-9, 12, z)) - Math.sin(z / 2.6) * 0.9);
    coat(0xb89868, 1);
    coat(0xf4dca4, ease(0.05, 0.35, y));
    coat(0x6aa03c, grass);
    coat(0xa8b844, grass * ease(-0.4, 1, patches));
    coat(0xdcbc80, grass * ease(1.1, 0.4, offPath) * ease(BEACON.z - 1, BEACON.z, z));
  }
  return { ...mesh, attributes: { ...mesh.attributes, color } };
}
