import { token } from 'mortise';
import type { Atlas, Atlases } from 'mortise';

export type Team = 'blue' | 'red';

/** The names of each team's clips. */
export const CLIPS = {
  blue: { walk: 'blue walk', stand: 'blue stand', sail: 'blue sail' },
  red: { walk: 'red walk', stand: 'red stand', sail: 'red sail' },
};

export const Uniforms = token<Atlas>('Uniforms');

export function loadUniforms(atlases: Atlases): Promise<Atlas> {
  return atlases.grid('art/soldiers.png', {
    frameWidth: 48,
    frameHeight: 48,
    mips: true,
    clips: {
      [CLIPS.blue.walk]: { frames: [0, 1, 2, 3, 4, 5] },
      [CLIPS.blue.stand]: { frames: [6] },
      [CLIPS.blue.sail]: { frames: [7, 8], frameDuration: 0.4 },
      [CLIPS.red.walk]: { frames: [9, 10, 11, 12, 13, 14] },
      [CLIPS.red.stand]: { frames: [15] },
      [CLIPS.red.sail]: { frames: [16, 17], frameDuration: 0.4 },
    },
  });
}
