import { listToken } from '../../wiring/token.js';

/** What differs between 2D and 3D. Each module that draws particles contributes one. */
export interface ParticleSpace {
  readonly name: '2d' | '3d';
  readonly flat: boolean;
  readonly up: readonly number[];
  /** The usual size of a particle, its speed, and the width of an eddy. */
  readonly size: number;
  readonly speed: number;
  readonly eddy: number;
}

export const ParticleSpaces = listToken<ParticleSpace>('ParticleSpaces');

export const PIXELS: ParticleSpace = {
  name: '2d',
  flat: true,
  up: [0, -1, 0],
  size: 10,
  speed: 100,
  eddy: 100,
};
export const METERS: ParticleSpace = {
  name: '3d',
  flat: false,
  up: [0, 1, 0],
  size: 0.1,
  speed: 1,
  eddy: 1,
};
