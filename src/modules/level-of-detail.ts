import { DetailSettings } from '../interfaces/detail-settings.js';
import { Surface } from '../interfaces/surface.js';
import { CameraList } from '../scene/cameras/camera-list.js';
import { DetailChooser } from '../scene/detail/detail-chooser.js';
import { DetailMembers } from '../scene/detail/detail-members.js';
import { Magnifier } from '../scene/detail/magnifier.js';
import { MeshMagnifier } from '../scene/detail/mesh-magnifier.js';
import { SceneDetailSettings } from '../scene/detail/scene-detail-settings.js';
import { EntityWorld } from '../scene/entity-world.js';
import { MeshTable } from '../scene/meshes/mesh-table.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { meshes } from './meshes.js';

/** Runs `LevelOfDetail` components. */
export const levelOfDetail = defineModule({
  name: 'levelOfDetail',
  needs: [meshes],
  bindings: [
    bind(DetailSettings).toClass(SceneDetailSettings).perScene(),
    bind(DetailMembers).toClass(DetailMembers, [EntityWorld, MeshTable]).perScene(),
    bind(Magnifier).toClass(Magnifier, [CameraList, Surface]).perScene(),
    bind(MeshMagnifier).toClass(MeshMagnifier, [Magnifier, MeshTable]).perScene(),
    bind(DetailChooser)
      .toClass(DetailChooser, [MeshTable, DetailMembers, MeshMagnifier, DetailSettings])
      .perScene(),
  ],
});
