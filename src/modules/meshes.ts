import { Linker } from '../effects/linking/linker.js';
import { Assets } from '../interfaces/assets.js';
import { CubeTextures } from '../interfaces/cube-textures.js';
import { Device } from '../interfaces/device.js';
import { Effects } from '../interfaces/effects.js';
import { Environment } from '../interfaces/environment.js';
import { Frame } from '../interfaces/frame.js';
import { Logger } from '../interfaces/logger.js';
import { MeshRenderer } from '../interfaces/mesh-renderer.js';
import { PostEffects } from '../interfaces/post-effect.js';
import { RenderPasses } from '../interfaces/render-pass.js';
import { ShadowSettings } from '../interfaces/shadow-settings.js';
import { Surface } from '../interfaces/surface.js';
import { World } from '../interfaces/world.js';
import { Backdrop } from '../renderers/environment/backdrop.js';
import { CubeMaker } from '../renderers/environment/cube-maker.js';
import { CubePainter } from '../renderers/environment/cube-painter.js';
import { EnvironmentFilter } from '../renderers/environment/environment-filter.js';
import { FrameData } from '../renderers/frame-data.js';
import { LightWriter } from '../renderers/lighting/light-writer.js';
import { LightingGroups } from '../renderers/lighting/lighting-groups.js';
import { VisibleLights } from '../renderers/lighting/visible-lights.js';
import { MaterialBinder } from '../renderers/materials/material-binder.js';
import { CameraCanvas } from '../renderers/meshes/camera-canvas.js';
import { CameraGuests } from '../renderers/meshes/camera-guest.js';
import { CameraOverlays } from '../renderers/meshes/camera-overlay.js';
import { CameraRenderer } from '../renderers/meshes/camera-renderer.js';
import { Drawables } from '../renderers/meshes/drawables.js';
import { GeometryPool } from '../renderers/meshes/geometry-pool.js';
import { Looks } from '../renderers/meshes/looks.js';
import { MeshEncoder } from '../renderers/meshes/mesh-encoder.js';
import { MeshPainters } from '../renderers/meshes/mesh-painter.js';
import { MeshPass } from '../renderers/meshes/mesh-pass.js';
import { ObjectBuffer } from '../renderers/meshes/object-buffer.js';
import { RecordScatter } from '../renderers/meshes/record-scatter.js';
import { PostChain } from '../renderers/post/post-chain.js';
import { ScreenPainter } from '../renderers/post/screen-painter.js';
import { ScratchTargets } from '../renderers/scratch-targets.js';
import { ShadowMaps } from '../renderers/shadows/shadow-maps.js';
import { ShadowRenderer } from '../renderers/shadows/shadow-renderer.js';
import { CameraList } from '../scene/cameras/camera-list.js';
import { EntityWorld } from '../scene/entity-world.js';
import { Guard } from '../scene/guard.js';
import { MeshTable } from '../scene/meshes/mesh-table.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { fullScreen } from './full-screen.js';

const studio = (): Environment => ({
  map: undefined,
  intensity: 1,
  rotation: 0,
  skybox: false,
  skyboxBlur: 0,
});
const usualShadows = (): ShadowSettings => ({
  size: 2048,
  cascades: 4,
  distance: 50,
  bias: 1.5,
  maxMaps: 16,
});

// prettier-ignore
const shared = [
  bind(Looks).toClass(Looks, [Linker]),
  bind(GeometryPool).toClass(GeometryPool, [Device]),
  bind(RecordScatter).toClass(RecordScatter, [Device, FrameData]),
  bind(CubePainter).toClass(CubePainter, [Device, Effects]),
  bind(CubeTextures).toClass(CubeMaker, [CubePainter, Assets]),
  bind(EnvironmentFilter).toClass(EnvironmentFilter, [CubePainter, CubeTextures]),
];

// prettier-ignore
const ofEachScene = [
  bind(MeshTable).toClass(MeshTable, [EntityWorld]),
  bind(Drawables).toClass(Drawables, [MeshTable, GeometryPool, Looks, Guard, MeshPainters]),
  bind(ObjectBuffer).toClass(ObjectBuffer, [Device, MeshTable, RecordScatter]),
  bind(MeshEncoder).toClass(MeshEncoder, [Drawables, ObjectBuffer, MaterialBinder, FrameData]),

  bind(Environment).toResult(studio),
  bind(ShadowSettings).toResult(usualShadows),
  bind(ShadowMaps).toClass(ShadowMaps, [Device, Frame]),
  bind(ShadowRenderer).toClass(ShadowRenderer, [ShadowSettings, ShadowMaps, MeshEncoder, Logger]),
  bind(VisibleLights).toClass(VisibleLights, [World]),
  bind(LightWriter).toClass(LightWriter, [FrameData, VisibleLights, ShadowRenderer, Environment]),
  bind(LightingGroups).toClass(LightingGroups, [Device, Effects, LightWriter, Environment, EnvironmentFilter]),
  bind(Backdrop).toClass(Backdrop, [Environment, EnvironmentFilter]),

  bind(PostChain).toClass(PostChain, [PostEffects, ScreenPainter, Guard]),
  bind(CameraList).toClass(CameraList, [World]),
  bind(CameraCanvas).toClass(CameraCanvas, [Frame, ScratchTargets, PostChain]),
  bind(CameraRenderer).toClass(CameraRenderer, [MeshEncoder, CameraCanvas, LightingGroups, Backdrop, CameraOverlays, CameraGuests]),
  bind(MeshPass).toClass(MeshPass, [CameraList, CameraRenderer, Surface, Guard, Logger]),
  bind(MeshRenderer).toAlias(MeshPass),
  contribute(RenderPasses).toAlias(MeshPass),
];

/** Turns on 3D: meshes, cameras, lights, shadows, the environment and the post chain. */
export const meshes = defineModule({
  name: 'meshes',
  needs: [fullScreen],
  bindings: [...shared, ...ofEachScene.map((binding) => binding.perScene())],
});
