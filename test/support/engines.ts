import {
  createEngine,
  type Binding,
  type EngineOptions,
  type LogEntry,
  LogSink,
  bind,
  Device,
  GpuSource,
} from 'mortise';
import { nodeHost, type NodeHostOptions } from 'mortise/node';
import { MemorySaves, testHost, type TestHostOptions } from 'mortise/testing';
import { expect, onTestFinished } from 'vitest';
import { BorrowedGpu } from './shared-gpu.js';

/** A game's options, and a shorthand for one small module. */
export type Game = Omit<EngineOptions, 'host'> & { bindings?: Binding[] };

function modulesOf({ modules = [], bindings }: Game) {
  return bindings ? [...modules, { name: 'game', bindings }] : modules;
}

/**
 * An engine on the mock GPU, disposed with the test. A validation error fails the test, and so does
 * a logged error unless the host is `quiet`.
 */
export async function onMock(game: Game = {}, options: TestHostOptions = {}) {
  const host = testHost(options);
  const engine = await createEngine({ ...game, host, modules: modulesOf(game) });
  onTestFinished(async () => {
    await engine.dispose();
    expect(host.gpu.errors).toEqual([]);
    if (!options.quiet) expect(host.log.errors).toEqual([]);
  });
  return { engine, host };
}

const GPU_OPTIONS = ['backend', 'device', 'requiredFeatures', 'optionalFeatures', 'requiredLimits'];

/**
 * The same on Dawn, with real pixels. Any error left in `errors` fails the test. The device is a
 * borrowed one, unless an option such as `backend: 'auto'` says what it should be.
 */
export async function onDawn(game: Game = {}, options: NodeHostOptions = {}) {
  const host = nodeHost({ width: 32, height: 32, seed: 1, saves: new MemorySaves(), ...options });
  const errors: string[] = [];
  const write = ({ level, message }: LogEntry) => level === 'error' && errors.push(message);
  const gpu = new BorrowedGpu();
  const overrides = [
    bind(LogSink).toValue({ write }),
    ...(GPU_OPTIONS.some((name) => name in options) ? [] : [bind(GpuSource).toValue(gpu)]),
    ...(game.overrides ?? []),
  ];
  const engine = await createEngine({ ...game, host, modules: modulesOf(game), overrides });
  const device = engine.get(Device);
  onTestFinished(async () => {
    // Dawn reports errors as it gets to them.
    await device.gpu.queue.onSubmittedWorkDone().catch(() => undefined);
    await engine.dispose();
    await gpu.giveBack();
    expect(errors).toEqual([]);
  });
  return { engine, host, errors };
}
