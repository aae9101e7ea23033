import type { FloatPixels } from './float-pixels.js';

const WIDTH = 256;
const HEIGHT = 128;

/** Soft boxes: where they stand (longitude from +X towards +Z, latitude), their size, their light. */
const LAMPS = [
  { longitude: 2.2, latitude: 0.7, width: 0.42, height: 0.26, light: 7 },
  { longitude: 0.3, latitude: 0.25, width: 0.2, height: 0.34, light: 3.2 },
  { longitude: -1.3, latitude: 0.6, width: 0.5, height: 0.14, light: 5 },
  { longitude: -2.7, latitude: 0.15, width: 0.12, height: 0.3, light: 2.5 },
];

/** A grey room with a darker floor and a few lamps: light that flatters a model and tints nothing. */
export function studioPanorama(): FloatPixels {
  const data = new Float32Array(WIDTH * HEIGHT * 4).fill(1);
  for (let y = 0; y < HEIGHT; y++) {
    const latitude = (0.5 - (y + 0.5) / HEIGHT) * Math.PI;
    const room = 0.2 + 0.22 * ramp(latitude / 0.16 + 0.5) + 0.12 * Math.sin(latitude);
    for (let x = 0; x < WIDTH; x++) {
      const longitude = ((x + 0.5) / WIDTH - 0.5) * 2 * Math.PI;
      let light = room;
      for (const lamp of LAMPS) {
        const across = lamp.width - Math.abs(longitude - lamp.longitude);
        const up = lamp.height - Math.abs(latitude - lamp.latitude);
        light += lamp.light * ramp(across / 0.08 + 0.5) * ramp(up / 0.08 + 0.5);
      }
      data.fill(light, (y * WIDTH + x) * 4, (y * WIDTH + x) * 4 + 3);
    }
  }
  return { width: WIDTH, height: HEIGHT, data };
}

function ramp(value: number): number {
  const t = Math.min(Math.max(value, 0), 1);
  return t * t * (3 - 2 * t);
}
