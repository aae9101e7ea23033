import { Picker } from '../interfaces/picker.js';
import { Surface } from '../interfaces/surface.js';
import { Systems } from '../interfaces/system.js';
import { Terrains } from '../interfaces/terrains.js';
import { World } from '../interfaces/world.js';
import { CameraList } from '../scene/cameras/camera-list.js';
import { Guard } from '../scene/guard.js';
import { ChunkChooser } from '../scene/terrain/chunk-chooser.js';
import { SceneTerrains } from '../scene/terrain/scene-terrains.js';
import { TerrainSystem } from '../scene/terrain/terrain-system.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { picking } from './picking.js';

/** Draws `Terrain` components, and turns on `Terrains`. */
export const terrain = defineModule({
  name: 'terrain',
  needs: [picking],
  bindings: [
    bind(ChunkChooser).toClass(ChunkChooser, [CameraList, Surface]).perScene(),
    bind(Terrains).toClass(SceneTerrains, [World, Picker]).perScene(),
    contribute(Systems).toClass(TerrainSystem, [World, ChunkChooser, Guard]).perScene(),
  ],
});
