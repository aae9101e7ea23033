import { startMortise } from '../sprites/mortise-game.js';
import { draw } from '../sprites/mortise.js';
import { createSprites } from '../sprites/scene.js';
import { spriteCount } from './scene.js';

export const setUp = (canvas) => startMortise(canvas, createSprites(spriteCount), draw);
