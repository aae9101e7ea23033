import { Painting } from './painting.js';
import { vertical } from './paints.js';
import { grown, polygon } from './shapes.js';

/** A mortise and its tenon. */
export function logo() {
  const mortise = polygon([-84, -84, -9, -84, -9, -36, -48, -36, -48, 36, -9, 36, -9, 84, -84, 84]);
  const tenon = polygon([9, -84, 84, -84, 84, 84, 9, 84, 9, 18, -30, 18, -30, -18, 9, -18]);
  return new Painting(256)
    .glow(grown(mortise, 5), 0xff8a3d, 36, 0.45)
    .glow(grown(tenon, 5), 0x3db4ff, 36, 0.45)
    .plate(grown(mortise, 5), vertical(-90, 0xffc857, 90, 0xf2543d), 7)
    .plate(grown(tenon, 5), vertical(-90, 0x62e6ff, 90, 0x4a5cf0), 7);
}
