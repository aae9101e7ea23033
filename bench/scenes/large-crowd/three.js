import { setUp as setUpCrowd } from '../crowd/three.js';
import { characterCount } from './scene.js';

export const setUp = (canvas) => setUpCrowd(canvas, characterCount);
