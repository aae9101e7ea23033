export { Terrains, type TerrainHit } from '../interfaces/terrains.js';
export { Terrain, type TerrainOptions } from '../scene/terrain/terrain.js';
export { terrain } from './terrain.js';
