/// <reference types="@webgpu/types" preserve="true" />

export { createEngine } from './composition-root.js';
export type { Engine, EngineOptions } from './interfaces/engine.js';
export { MortiseError } from './errors/mortise-error.js';
export type { ErrorCode } from './errors/error-code.js';

// Wiring
export { bind, contribute, wrap, type Binder, type Wrapper } from './wiring/bind.js';
export type { Binding, Lifetime, OpenBinding } from './wiring/binding.js';
export type { Factory } from './wiring/factory.js';
export { withServices, type Hook } from './wiring/hook.js';
export { defineModule, defineScene, type Module, type SceneDefinition } from './wiring/module.js';
export type { GraphNode, ServiceGraph } from './wiring/service-graph.js';
export { toMermaid } from './wiring/to-mermaid.js';
export { listToken, token, type ListToken, type Token } from './wiring/token.js';
export { WiringError, type WiringFault } from './wiring/wiring-error.js';

// Hosts, and what a host of your own must bind
export { browserHost, type BrowserHostOptions } from './hosts/browser/browser-host.js';
export { Display } from './interfaces/display.js';
export { FileLimits } from './interfaces/file-limits.js';
export type { LimitOptions } from './formats/limit-options.js';
export { Files, type Progress, type ReadOptions } from './interfaces/files.js';
export { FrameSource } from './interfaces/frame-source.js';
export { GpuSource, type OpenedGpu } from './interfaces/gpu-source.js';
export { InputSource, type InputChange } from './interfaces/input-source.js';
export { LogSink, type LogEntry } from './interfaces/log-sink.js';

// Time, input and logging
export { Clock } from './interfaces/clock.js';
export { FailurePolicy } from './interfaces/failure-policy.js';
export {
  Input,
  InputMaps,
  type AxisBinding,
  type InputMap,
  type Pointer,
  type TouchPoint,
} from './interfaces/input.js';
export { Logger, type LogLevel } from './interfaces/logger.js';
export { Random, Seed } from './interfaces/random.js';
export type { Signal } from './interfaces/signal.js';
export { SceneTimers, Timers, type Timer } from './interfaces/timers.js';
export { random } from './modules/random.js';
export { timers } from './modules/timers.js';

// Assets
export type { Pixels } from './imaging/pixels.js';
export {
  AssetLoaders,
  assetType,
  type AssetFile,
  type AssetLoader,
  type AssetType,
} from './interfaces/asset-loader.js';
export { AssetRoots, Assets, type AssetProgress, type LoadOptions } from './interfaces/assets.js';
export { BytesAsset, JsonAsset, TextAsset } from './services/assets/basic-assets.js';
export { ImageAsset, type DecodedImage } from './interfaces/image-asset.js';
export {
  SceneTextures,
  TextureCache,
  type TextureImage,
  type TextureLoader,
  type TextureLoadOptions,
  type TextureOptions,
} from './interfaces/texture-cache.js';
export { sceneTextures } from './modules/scene-textures.js';
export type { Texture } from './interfaces/texture.js';

// Graphics
export { Device, type GpuResource, type ResourceInfo } from './interfaces/device.js';
export type {
  Attachments,
  Background,
  DrawTarget,
  PipelineTarget,
  RenderTarget,
  RenderTargetOptions,
  TargetFormat,
} from './interfaces/draw-target.js';
export {
  EffectDescriptions,
  Effects,
  type Effect,
  type EffectDescription,
  type EffectLoadOptions,
} from './interfaces/effects.js';
export { Frame } from './interfaces/frame.js';
export { BufferUsage, MapMode, ShaderStage, TextureUsage } from './interfaces/gpu-flags.js';
export { RenderPasses, type RenderPass } from './interfaces/render-pass.js';
export type {
  BlendName,
  CullName,
  DepthName,
  DepthState,
  RenderState,
  SamplerName,
} from './interfaces/render-state.js';
export { RenderTargets } from './interfaces/render-targets.js';
export { renderTargets } from './modules/render-targets.js';
export { screenshots } from './modules/screenshots.js';
export { Surface } from './interfaces/surface.js';

// Scenes
export type { ComponentType, Entity, EntityFactory } from './interfaces/entity.js';
export { Scenes } from './interfaces/scenes.js';
export type { Script } from './interfaces/script.js';
export { Systems, type System } from './interfaces/system.js';
export type { Point3D, Rotation, Vector3, Xyz, Xyzw } from './interfaces/transform.js';
export type { MutableXy, MutableXyz, Point2D, Xy } from './math/points.js';
export { World, type Query } from './interfaces/world.js';
export { Messages } from './interfaces/messages.js';
export { messages } from './modules/messages.js';
export { watchQuery } from './scene/watch-query.js';
export { interpolation } from './modules/interpolation.js';
export { Interpolated } from './scene/interpolation.js';

// Sprites
export {
  SpriteBatch,
  SpriteView,
  type BatchOptions,
  type Rectangle,
  type SpriteLook,
  type SpriteOptions,
  type SpriteSort,
} from './interfaces/sprite-batch.js';
export { spriteEffects } from './modules/sprite-effects.js';
export { sprites } from './modules/sprites.js';
export { Sprite } from './renderers/sprites/sprite.js';
export { Drawers, type Drawer } from './interfaces/drawer.js';

// Shapes
export { Polygon } from './geometry/polygon.js';
export {
  Shapes,
  type ArcOptions,
  type Borders,
  type CircleOptions,
  type DistanceFieldOptions,
  type LineOptions,
  type NineSliceOptions,
  type PolygonOptions,
  type PolylineOptions,
  type RectangleOptions,
  type TiledOptions,
} from './interfaces/shapes.js';
export type { LineCap, LineJoin } from './interfaces/stroke.js';
export { Lines3D, type Line3DOptions } from './interfaces/lines-3d.js';
export { lines3D } from './modules/lines-3d.js';
export {
  Streams,
  type DrawAutoOptions,
  type StreamBuffer,
  type StreamBufferOptions,
  type StreamContents,
  type StreamMatrices,
  type StreamRunOptions,
  type StreamSource,
  type StreamStatistics,
  type StreamType,
  type StreamValues,
} from './interfaces/streams.js';
export type { Primitives, StreamAttribute } from './hlsl/compiled-effect.js';
export { streams } from './modules/streams.js';
export { StreamInstance, type StreamInstanceOptions } from './renderers/streams/stream-instance.js';
export { shapes } from './modules/shapes.js';

// Text
export type { GlyphDescription, KerningPair } from './formats/fonts/font-data.js';
export { webFonts } from './hosts/browser/web-fonts/web-fonts.js';
export {
  Fonts,
  type Font,
  type FontDescription,
  type FontLoadOptions,
  type Glyph,
} from './interfaces/font.js';
export {
  Text,
  type TextAlign,
  type TextOptions,
  type TextSize,
  type TextStyle,
  type VerticalAlign,
} from './interfaces/text.js';
export { WebFonts, type WebFontOptions } from './interfaces/web-fonts.js';
export { Label } from './renderers/text/label.js';
export { text } from './modules/text.js';

// 2D cameras
export { transformation2D, type Transformation2DOptions } from './math/transformation-2d.js';
export { Camera2D, type Camera2DOptions } from './scene/cameras/camera-2d.js';
export { SceneCameras2D } from './scene/cameras/scene-cameras-2d.js';
export { sceneCamera2D } from './modules/scene-camera-2d.js';

// Atlases
export {
  Atlases,
  type Atlas,
  type AtlasFrame,
  type AtlasLoadOptions,
  type AtlasOptions,
  type AtlasSlice,
  type GridOptions,
  type PackOptions,
  type SpriteClip,
  type SpriteClipOptions,
} from './interfaces/atlases.js';
export { AnimatedSprite } from './renderers/atlases/animated-sprite.js';
export { AtlasSprite } from './renderers/atlases/atlas-sprite.js';
export type { FrameEvent, SpritePlayOptions } from './renderers/atlases/sprite-play-options.js';
export type { SpritePlayback } from './renderers/atlases/sprite-playback.js';
export { atlases } from './modules/atlases.js';

// Tile maps
export type { MapOrientation, MapProperties, MapProperty } from './formats/tiled/tiled-map.js';
export type {
  GroupLayer,
  ImageLayer,
  MapLayer,
  MapObject,
  MapView,
  ObjectLayer,
  Tile,
  TileFlips,
  TileLayer,
} from './interfaces/tile-layers.js';
export {
  TileMaps,
  type ObjectFactories,
  type SpawnOptions,
  type TileMap,
} from './interfaces/tile-maps.js';
export { TileMapInstance } from './renderers/tiles/tile-map-instance.js';
export { tileMaps } from './modules/tile-maps.js';

// Materials
export { PbrEffect } from './effects/pbr/pbr-effect.js';
export { ShaderMaterial } from './effects/shader-material.js';
export { AlphaTestEffect } from './effects/stock/alpha-test-effect.js';
export { BasicEffect } from './effects/stock/basic-effect.js';
export { hasFog, hasLights, hasSkinning } from './effects/stock/capabilities.js';
export { DualTextureEffect } from './effects/stock/dual-texture-effect.js';
export { EnvironmentMapEffect } from './effects/stock/environment-map-effect.js';
export { NormalMapEffect } from './effects/stock/normal-map-effect.js';
export { SkinnedEffect } from './effects/stock/skinned-effect.js';
export type { StockOptions } from './effects/stock/stock-material.js';
export type {
  EffectFog,
  EffectLight,
  EffectLights,
  EffectSkinning,
  Rgb,
} from './interfaces/effect-capabilities.js';
export type { Material } from './interfaces/material.js';
export type {
  EffectGlobal,
  ParameterValue,
  ParameterValues,
  ShaderEffect,
  Technique,
} from './interfaces/shader-effect.js';
export { linearRgb, rgb } from './math/color.js';
export { uvTransform, type UvTransformOptions } from './math/uv-transform.js';

// Meshes, cameras and lights
export type { Bounds, MeshData } from './geometry/mesh-data.js';
export { Mesh, type MeshOptions, type MeshSource } from './geometry/mesh.js';
export type { FloatPixels } from './imaging/float-pixels.js';
export { CubeTextures, type CubeTexture } from './interfaces/cube-textures.js';
export { Environment } from './interfaces/environment.js';
export { MeshRenderer, type MeshPart, type MeshStats } from './interfaces/mesh-renderer.js';
export { ShadowSettings } from './interfaces/shadow-settings.js';
export type { ToneMapping } from './interfaces/tone-mapping.js';
export { cameraControls } from './modules/camera-controls.js';
export { meshes } from './modules/meshes.js';
export { aimAt } from './scene/cameras/aim-at.js';
export { Camera, type CameraOptions, type ViewEdges } from './scene/cameras/camera.js';
export { FlyController } from './scene/cameras/fly-controller.js';
export { OrbitController, type OrbitOptions } from './scene/cameras/orbit-controller.js';
export { DirectionalLight, PointLight, SpotLight } from './scene/lights.js';
export { MeshInstance, type MeshInstanceOptions } from './scene/meshes/mesh-instance.js';

// Animation
export { animation } from './modules/animation.js';
export type {
  AnimationLayer,
  ClipChoice,
  AnimationLayerOptions,
} from './scene/animation/animation-layer.js';
export { Animator, type RootMotionOptions } from './scene/animation/animator.js';
export type { LoopMode } from './scene/animation/clip-time.js';
export type { ClipEvent, PlayOptions } from './scene/animation/play-options.js';
export type { Playback } from './scene/animation/playback.js';
export { Morphs } from './scene/skinning/morphs.js';
export { Skin } from './scene/skinning/skin.js';

// Post-processing
export { FullScreen, type FullScreenOptions } from './interfaces/full-screen.js';
export { Bloom, Fxaa, PostEffects, type PostEffect } from './interfaces/post-effect.js';
export { bloom } from './modules/bloom.js';
export { fullScreen } from './modules/full-screen.js';
export { fxaa } from './modules/fxaa.js';

// Picking
export {
  Picker,
  type CameraChoice,
  type PickHit,
  type RayOptions,
  type SelectOptions,
} from './interfaces/picker.js';
export { picking } from './modules/picking.js';

// Models
export { pbrEffectFactory } from './effects/pbr/pbr-effect-factory.js';
export { basicEffectFactory } from './effects/stock/basic-effect-factory.js';
export {
  EffectFactory,
  type LoadedMap,
  type MapName,
  type MaterialContext,
} from './interfaces/effect-factory.js';
export { Models, type Prefab, type PrefabOptions } from './interfaces/models.js';
export { models } from './modules/models.js';
export { ModelNodes } from './scene/models/model-nodes.js';
export type {
  MapSampler,
  MaterialMap,
  ModelMaterial,
  UvTransform,
} from './formats/model/material.js';
export type {
  Model,
  ModelCamera,
  ModelClip,
  ModelImage,
  ModelLight,
  ModelMesh,
  ModelNode,
  ModelPart,
  ModelSkin,
  ModelTrack,
  ModelTransform,
} from './formats/model/model.js';
export { ModelAsset } from './interfaces/model-asset.js';

// Radiance transfer
export {
  RadianceEffect,
  type RadianceDrawing,
  type RadianceOptions,
  type RadianceView,
} from './effects/radiance/radiance-effect.js';
export { radianceTransfer } from './modules/radiance-transfer.js';

// Level of detail
export { DetailSettings } from './interfaces/detail-settings.js';
export { DetailChain, type DetailLevel } from './scene/detail/detail-chain.js';
export { detailOf, type DetailOptions } from './scene/detail/detail-of.js';
export { LevelOfDetail, type LevelOfDetailOptions } from './scene/detail/level-of-detail.js';
export { levelOfDetail } from './modules/level-of-detail.js';

// Audio
export { WebAudioOutput } from './hosts/browser/audio/web-audio-output.js';
export {
  AudioOutput,
  AudioOutputs,
  SoundAsset,
  type OutputVoice,
  type StreamedTrack,
  type VoiceMix,
} from './interfaces/audio-output.js';
export {
  Audio,
  type Bus,
  type Sound,
  type SoundDescription,
  type SoundOptions,
  type Voice,
  type VoiceOptions,
} from './interfaces/audio.js';
export { audio } from './hosts/browser/audio/audio.js';
export { SoundListener } from './services/audio/sound-listener.js';
export { SoundSource, type SoundSourceOptions } from './services/audio/sound-source.js';

// Terrain
export { Terrains, type TerrainHit } from './interfaces/terrains.js';
export { Terrain, type TerrainOptions } from './scene/terrain/terrain.js';
export { terrain } from './modules/terrain.js';

// Particles
export type {
  DeathEmitter,
  ParticleAttractor,
  ParticleDescription,
  ParticleForces,
  ParticleGradient,
  ParticleRange,
  ParticleShape,
  ParticleTurbulence,
  ParticleVector,
  ParticleVortex,
  ScheduledBurst,
  TrailEmitter,
} from './interfaces/particle-description.js';
export {
  Particles,
  type BurstOptions,
  type ParticleCounts,
  type ParticlePool,
  type ParticleState,
} from './interfaces/particles.js';
export { particles2D } from './modules/particles-2d.js';
export { particles } from './modules/particles.js';
export {
  ParticleEmitter,
  type ParticleEmitterOptions,
} from './renderers/particles/particle-emitter.js';
export { liveTextures } from './modules/live-textures.js';
export type { WatchFile } from './services/textures/live-uploader.js';

// Saves
export { browserSaves } from './hosts/browser/browser-saves.js';
export { saves } from './hosts/browser/saves.js';
export {
  SaveBackend,
  SaveBackends,
  SaveStore,
  type Save,
  type SaveWriteOptions,
} from './interfaces/saves.js';
export { createSaveStore } from './services/saves/versioned-saves.js';

// Record and replay, and the two seams of the loop that they wrap
export { recording } from './hosts/shared/recording.js';
export { replaying } from './hosts/shared/replaying.js';
export {
  Recorder,
  RecordingSettings,
  Replay,
  StateProbes,
  type ReplayDifference,
  type StateHash,
  type StateProbe,
} from './interfaces/recorder.js';
export { SceneFactory, type OpenScene } from './scene/scene-manager.js';
export type { ReplayScreen } from './services/recording/tape-reader.js';
export { GameClock } from './services/time/game-clock-token.js';
