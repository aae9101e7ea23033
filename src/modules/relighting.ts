import { Device } from '../interfaces/device.js';
import { Environment } from '../interfaces/environment.js';
import { Frame } from '../interfaces/frame.js';
import { EnvironmentFilter } from '../renderers/environment/environment-filter.js';
import { VisibleLights } from '../renderers/lighting/visible-lights.js';
import { MeshPainters } from '../renderers/meshes/mesh-painter.js';
import { Relighting, SceneRelighting } from '../renderers/radiance/relighting.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { meshes } from './meshes.js';

/** A place for the code that relights, which `radianceTransfer` or a baked model fills. */
export const relighting = defineModule({
  name: 'relighting',
  needs: [meshes],
  bindings: [
    bind(Relighting).toClass(Relighting, [Device, Frame, EnvironmentFilter]),
    contribute(MeshPainters)
      .toClass(SceneRelighting, [Relighting, Environment, VisibleLights])
      .perScene(),
  ],
});
