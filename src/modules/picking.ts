import { Picker } from '../interfaces/picker.js';
import { Surface } from '../interfaces/surface.js';
import { CameraList } from '../scene/cameras/camera-list.js';
import { MeshTable } from '../scene/meshes/mesh-table.js';
import { ScenePicker } from '../scene/picking/scene-picker.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { meshes } from './meshes.js';

/** Turns on `Picker`. */
export const picking = defineModule({
  name: 'picking',
  needs: [meshes],
  bindings: [bind(Picker).toClass(ScenePicker, [MeshTable, CameraList, Surface]).perScene()],
});
