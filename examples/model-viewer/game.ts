import {
  bind,
  cameraControls,
  Clock,
  contribute,
  CubeTextures,
  defineModule,
  Environment,
  Files,
  MeshRenderer,
  Models,
  Surface,
  Systems,
  withServices,
  World,
  wrap,
} from 'mortise';
import { gltf } from 'mortise/gltf';
import { importers } from 'mortise/importers';
import { ClipPlayer } from './clip-player.js';
import { Drop, FilesWithDrop } from './drop.js';
import { Eye } from './eye.js';
import { ModelStand } from './model-stand.js';
import { Sky } from './sky.js';
import { Viewer } from './viewer.js';

export const game = defineModule({
  name: 'model-viewer',
  needs: [gltf, importers, cameraControls],
  bindings: [
    bind(Drop).toClass(Drop),
    wrap(Files).withClass(FilesWithDrop, [Drop]),
    bind(Eye).toClass(Eye, [World, Clock, Surface]).perScene(),
    contribute(Systems).toAlias(Eye).perScene(),
    bind(ModelStand).toClass(ModelStand, [Models, MeshRenderer, World, Eye]).perScene(),
    bind(Sky).toClass(Sky, [CubeTextures, Environment]).perScene(),
    bind(ClipPlayer).toClass(ClipPlayer).perScene(),
    bind(Viewer).toClass(Viewer, [Drop, ModelStand, Sky, ClipPlayer]).perScene(),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.background = { color: 0x141a36 };
    surface.samples = 4;
  }),
  scenes: [{ name: 'viewer', start: withServices([Viewer], (viewer) => viewer.openOwnArt()) }],
});
