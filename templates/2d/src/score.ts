import { token } from 'mortise';

export interface Score {
  points: number;
}
export const Score = token<Score>('Score');
