// A bundle follows this order. Like code is kept together, with the GPU's last, to compress well.
import 'reflect-metadata/lite';
import { Container, type ContainerModule } from 'inversify';
import { MortiseError } from './errors/mortise-error.js';
import { AssetLoaders } from './interfaces/asset-loader.js';
import { AssetRoots, Assets } from './interfaces/assets.js';
import { Clock } from './interfaces/clock.js';
import { Device } from './interfaces/device.js';
import { Display } from './interfaces/display.js';
import { EffectDescriptions, EffectLoaders, Effects } from './interfaces/effects.js';
import type { Engine, EngineOptions } from './interfaces/engine.js';
import { FailurePolicy } from './interfaces/failure-policy.js';
import { FileLimits } from './interfaces/file-limits.js';
import { Files } from './interfaces/files.js';
import { FrameSource } from './interfaces/frame-source.js';
import { Frame } from './interfaces/frame.js';
import { GpuSource } from './interfaces/gpu-source.js';
import { InputSource } from './interfaces/input-source.js';
import { Input, InputMaps } from './interfaces/input.js';
import { LogSink } from './interfaces/log-sink.js';
import { Logger } from './interfaces/logger.js';
import { RenderPasses } from './interfaces/render-pass.js';
import { Scenes } from './interfaces/scenes.js';
import { Surface } from './interfaces/surface.js';
import { Systems } from './interfaces/system.js';
import { TextureCache } from './interfaces/texture-cache.js';
import { World } from './interfaces/world.js';
import { bind, contribute } from './wiring/bind.js';
import type { Binding } from './wiring/binding.js';
import { declarationsOf, SceneStart } from './wiring/declarations.js';
import { DisposalStack } from './wiring/disposal-stack.js';
import { Spawner } from './wiring/factory.js';
import { ForeignBindings } from './wiring/foreign-bindings.js';
import { failedToStart, instantiate, resolveOnce } from './wiring/instantiate.js';
import { inDependencyOrder, type AnyModule, type Module } from './wiring/module.js';
import { planWiring, type WiringPlan } from './wiring/plan-wiring.js';
import type { ScopePlan } from './wiring/scope-plan.js';
import { graphOf } from './wiring/service-graph.js';
import { isList, nameOf, type ServiceId } from './wiring/token.js';
import { WiringError } from './wiring/wiring-error.js';
import { EntityWorld } from './scene/entity-world.js';
import { Guard } from './scene/guard.js';
import { SceneFactory, SceneManager } from './scene/scene-manager.js';
import { ScriptSystem } from './scene/script-system.js';
import { Stage } from './scene/stage.js';
import { AssetService } from './services/assets/asset-service.js';
import { GameClock } from './services/time/game-clock.js';
import { GameLoop } from './services/time/game-loop.js';
import { LogFirstFailure } from './services/logging/log-first-failure.js';
import { ScopedLogger } from './services/logging/scoped-logger.js';
import { InputState } from './services/input/input-state.js';
import { MappedInput } from './services/input/mapped-input.js';
import { DisplaySurface } from './services/gpu/display-surface.js';
import { FrameRecorder } from './services/gpu/frame-recorder.js';
import { Presenter } from './services/gpu/presenter.js';
import { openDevice } from './services/gpu/recovering-device.js';
import { noReader, TextureReader } from './services/gpu/texture-reader.js';
import { EffectLibrary } from './effects/effect-library.js';
import { CountedTextureCache } from './services/textures/counted-texture-cache.js';
import { blitEffect, PixelUploader, Uploader } from './services/textures/texture-uploader.js';

/**
 * The services of every game. Where the loop drives a service through more than its interface, the
 * class is bound too and the interface is an alias of it, so a fake needs only the interface.
 */
function coreModule(scenes: SceneFactory): Module {
  // prettier-ignore
  const bindings = [
    bind(Logger).toClass(ScopedLogger, [LogSink]),
    bind(FailurePolicy).toClass(LogFirstFailure, [Logger]),
    bind(Guard).toClass(Guard, [FailurePolicy]),

    bind(Device).toAsyncResult(openDevice, [GpuSource, Logger, Guard]),
    bind(Effects).toClass(EffectLibrary, [Device, EffectDescriptions, EffectLoaders]),
    bind(FrameRecorder).toClass(FrameRecorder, [Device, Guard]),
    bind(Frame).toAlias(FrameRecorder),
    bind(TextureReader).toValue(noReader),
    bind(Surface).toClass(DisplaySurface, [Device, Display, Frame, TextureReader, Guard]),
    bind(Presenter).toClass(Presenter, [Device, Display, Surface, FrameRecorder]),

    bind(FileLimits).toValue({}),
    bind(Assets).toClass(AssetService, [Files, AssetLoaders, FileLimits, AssetRoots]),
    bind(Uploader).toClass(PixelUploader, [Device, Effects]),
    contribute(EffectDescriptions).toValue(blitEffect),
    bind(TextureCache).toClass(CountedTextureCache, [Assets, Uploader]),

    bind(InputState).toClass(InputState, [InputSource]),
    bind(Input).toClass(MappedInput, [InputState, InputSource, InputMaps]),
    contribute(Systems).toAlias(InputState),

    bind(GameClock).toClass(GameClock),
    bind(Clock).toAlias(GameClock),

    bind(EntityWorld).toClass(EntityWorld, [Guard]).perScene(),
    bind(World).toAlias(EntityWorld).perScene(),
    bind(Spawner).toAlias(World).perScene(),
    contribute(Systems).toClass(ScriptSystem, [EntityWorld]).perScene(),
    bind(Stage).toClass(Stage, [EntityWorld, Systems, RenderPasses, Guard]).perScene(),
    bind(SceneFactory).toValue(scenes),
    bind(SceneManager).toClass(SceneManager, [SceneFactory, Logger]),
    bind(Scenes).toAlias(SceneManager),
    bind(GameLoop).toClass(GameLoop, [FrameSource, GameClock, SceneManager, Presenter]),
  ];
  return { name: 'core', bindings };
}

/**
 * Checks a game's wiring, makes its services, starts its modules and opens its first scene. If any
 * of that fails, all that was made is disposed.
 *
 * @example
 * const engine = await createEngine({ host: browserHost(canvas), modules: [shooter] });
 * engine.start();
 */
export async function createEngine(options: EngineOptions): Promise<Engine> {
  const { host, modules = [], overrides = [] } = options;
  const container = new Container();
  const lifetime = new DisposalStack();
  const core = coreModule({
    get names() {
      return [...plan.scenes.keys()];
    },
    open: (name, onOpen) => openScene(container, name, plan.scenes.get(name) as ScopePlan, onOpen),
  });
  const plan: WiringPlan = await planGame(
    container,
    inDependencyOrder([host, core, ...modules]),
    overrides,
  );

  await fill(container, plan.engine, lifetime);
  const loop = container.get(GameLoop);
  const scenes = container.get(SceneManager);
  lifetime.push('The scene', () => scenes.close());
  await lifetime.orDispose(() => scenes.enter(options.scene ?? plan.firstScene));

  let disposal: Promise<void> | undefined;
  const alive = <T>(value: T): T => {
    if (disposal) throw new MortiseError('disposed', 'The engine has been disposed.');
    return value;
  };
  return {
    graph: graphOf(plan),
    start: () => alive(loop).start(),
    stop: () => loop.stop(),
    step: (frames = 1) => alive(loop).step(frames),
    get: (id) => alive(scenes).active?.get(id) as never,
    dispose: () => (disposal ??= loop.close(() => lifetime.dispose())),
  };
}

/** Loads the user's own `ContainerModule`s, then plans all the rest around them. */
async function planGame(
  container: Container,
  all: readonly AnyModule[],
  overrides: readonly Binding[],
): Promise<WiringPlan> {
  const modules = all.filter((module): module is Module => !('load' in module));
  const foreign = new ForeignBindings(
    new Set(modules.flatMap(declarationsOf).map((one) => one.token)),
  );
  for (const module of all.filter((one) => 'load' in one)) {
    const load: ContainerModule['load'] = (options) => module.load(foreign.observe(options));
    // These are all its members, and only games that use the class then carry it.
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment
    await container.loadAsync({ id: module.id, load } as ContainerModule);
  }

  // Mortise's tokens are not bound yet. With stand-ins for them, inversify can say who needs which.
  const probe = new Container({ parent: container });
  for (const id of [
    ...foreign.placeholders(),
    ...overrides.filter(({ role }) => role === 'service').map((one) => one.token),
  ]) {
    probe.rebind(id).toConstantValue(undefined);
  }
  const found = foreign.describe((id) => probe.inspectCurrentPlan(id, { isMultiple: true }));

  const plan = planWiring(
    [...modules, { name: 'ContainerModule', bindings: found.bindings }],
    [...found.overrides, ...overrides],
  );
  const faults = [...plan.faults, ...foreign.faults];
  if (faults.length > 0) throw new WiringError(faults);
  return plan;
}

async function openScene(
  parent: Container,
  name: string,
  plan: ScopePlan,
  onOpen: Parameters<SceneFactory['open']>[1],
): Promise<void> {
  const container = new Container({ parent });
  const lifetime = new DisposalStack();
  await fill(container, plan, lifetime, () => {
    const stage = container.get(Stage);
    // Scripts go first, while every service that their `dispose` may use is still there.
    lifetime.push('The entities', () => stage.world.clear());
    onOpen({
      name,
      stage,
      get: (id) => lookUp(container, id),
      start: () => container.get(SceneStart, { optional: true })?.(),
      dispose: () => lifetime.dispose(),
    });
  });
}

/** Binds a plan and makes all of it. With nothing to wait for, it is done before it returns. */
function fill(
  container: Container,
  plan: ScopePlan,
  lifetime: DisposalStack,
  onReady?: () => void,
): Promise<void> {
  const factoryServices: (() => unknown)[] = [];
  for (const node of plan.nodes) {
    const { key, recipe } = node;
    const keys = plan.dependenciesOf(node).map((need) => need.key);
    if (recipe.kind === 'value') {
      container.bind(key).toConstantValue(recipe.value);
    } else if (recipe.kind === 'factory') {
      const services = resolveOnce(node, () => keys.map((need) => container.get(need)));
      container.bind(key).toConstantValue(recipe.make(services));
      factoryServices.push(services);
    } else if (recipe.kind !== 'foreign') {
      const make = (...services: unknown[]): unknown =>
        instantiate(node, recipe.make, services, lifetime);
      container.bind(key).toResolvedValue(make, keys).inSingletonScope();
    }
  }
  for (const [id, { key }] of plan.bound) if (id !== key) container.rebind(id).toService(key);

  const waits = !plan.parent || plan.nodes.some(({ recipe }) => recipe.kind === 'async');
  return lifetime.orDispose(async () => {
    for (const node of plan.buildOrder()) {
      if (node.recipe.kind === 'foreign') {
        if (plan.parent) continue;
        if (node.recipe.singleton) await container.getAllAsync(node.key).catch(failedToStart(node));
        lifetime.push(node.name, () => container.unbindAsync(node.key));
      } else if (waits) await container.getAsync(node.key);
      else container.get(node.key);
    }
    // Now, so that spawning never touches the container.
    for (const resolve of factoryServices) resolve();
    onReady?.();
  });
}

function lookUp<T>(container: Container, id: ServiceId<T>): T {
  if (container.isBound(id)) return container.get(id);
  if (isList(id)) return [] as T;
  throw new MortiseError(
    'unknown-name',
    `Nothing binds ${nameOf(id)}. Is its module among the modules?`,
  );
}
