import { setUp as setUpCrowd } from '../crowd/mortise.js';
import { characterCount } from './scene.js';

export const setUp = (canvas) => setUpCrowd(canvas, characterCount);
