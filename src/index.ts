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
export { Assets, type AssetProgress, type LoadOptions } from './interfaces/assets.js';
export { BytesAsset, JsonAsset, TextAsset } from './services/assets/basic-assets.js';
export { ImageAsset, type DecodedImage } from './interfaces/image-asset.js';
export {
  SceneTextures,
  TextureCache,
  type TextureLoader,
  type TextureLoadOptions,
  type TextureOptions,
} from './interfaces/texture-cache.js';
export type { Texture } from './interfaces/texture.js';

// Graphics
export { Device, type GpuResource, type ResourceInfo } from './interfaces/device.js';
export type {
  Background,
  DrawTarget,
  RenderTarget,
  RenderTargetOptions,
  TargetFormat,
} from './interfaces/draw-target.js';
export {
  EffectDescriptions,
  Effects,
  type Effect,
  type EffectDescription,
} from './interfaces/effects.js';
export { Frame } from './interfaces/frame.js';
export { BufferUsage, MapMode, ShaderStage, TextureUsage } from './interfaces/gpu-flags.js';
export { RenderPasses, type RenderPass } from './interfaces/render-pass.js';
export type {
  BlendName,
  CullName,
  DepthName,
  RenderState,
  SamplerName,
} from './interfaces/render-state.js';
export { Surface } from './interfaces/surface.js';

// Scenes
export type { ComponentType, Entity, EntityFactory } from './interfaces/entity.js';
export { Scenes } from './interfaces/scenes.js';
export type { Script } from './interfaces/script.js';
export { Systems, type System } from './interfaces/system.js';
export type { Rotation, Vector3, Xyz, Xyzw } from './interfaces/transform.js';
export { World, type Query } from './interfaces/world.js';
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
export { sprites } from './modules/sprites.js';
export { Sprite } from './renderers/sprites/sprite.js';

// Models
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
  ModelTransform,
} from './formats/model/model.js';
export { ModelAsset } from './interfaces/model-asset.js';
