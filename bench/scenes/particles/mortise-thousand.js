import { startSwarm } from './swarm.js';

export const setUp = (canvas) => startSwarm(canvas, 1000);
