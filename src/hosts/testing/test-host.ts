import { AssetLoaders } from '../../interfaces/asset-loader.js';
import { AudioOutputs } from '../../interfaces/audio-output.js';
import { Device } from '../../interfaces/device.js';
import { Display } from '../../interfaces/display.js';
import { Files } from '../../interfaces/files.js';
import { FrameSource } from '../../interfaces/frame-source.js';
import { GpuSource } from '../../interfaces/gpu-source.js';
import { InputSource } from '../../interfaces/input-source.js';
import { LogSink } from '../../interfaces/log-sink.js';
import { Seed } from '../../interfaces/random.js';
import { SaveBackends } from '../../interfaces/saves.js';
import { screenshots } from '../../modules/screenshots.js';
import { bind, contribute } from '../../wiring/bind.js';
import type { Module } from '../../wiring/module.js';
import { AdapterSource, noAdapter, type GpuOptions } from '../shared/adapter-source.js';
import { moduleCheck } from '../shared/module-check.js';
import {
  OffscreenDisplay,
  VirtualWindow,
  type WindowOptions,
} from '../shared/offscreen-display.js';
import { ScriptedInput } from '../shared/scripted-input.js';
import { softwareImageLoader } from '../shared/software-image-loader.js';
import { EngineWatch, engineWatch } from './checks/open-engines.js';
import { MockGpu } from './gpu/mock-gpu.js';
import { ManualClock } from './manual-clock.js';
import { MemoryFiles, type FileContents } from './memory-files.js';
import { MemorySaves } from './memory-saves.js';
import { RecordedAudio } from './recorded-audio.js';
import { RecordedLog } from './recorded-log.js';

/** The options of `testHost`. */
export interface TestHostOptions extends GpuOptions, WindowOptions {
  /** What `host.files` holds at first, by path. For real files, override `Files` with `diskFiles`. */
  readonly files?: Readonly<Record<string, FileContents>>;
  /** A mock with other features or limits. */
  readonly gpu?: MockGpu;
  /** The saves of an earlier host, to play on from them. */
  readonly saves?: MemorySaves;
  /** 1 if left out, so that every run is the same. */
  readonly seed?: number;
  /** Stops logged errors from being printed, for a test that expects them. */
  readonly quiet?: boolean;
}

/** A host whose every part a test can drive and inspect. Make one for each engine. */
export interface TestHost extends Module {
  readonly gpu: MockGpu;
  readonly clock: ManualClock;
  readonly input: ScriptedInput;
  readonly files: MemoryFiles;
  readonly log: RecordedLog;
  readonly audio: RecordedAudio;
  readonly saves: MemorySaves;
  readonly window: VirtualWindow;
}

/**
 * Runs a game with no GPU, DOM or real time.
 *
 * @example
 * const host = testHost();
 * const engine = await createEngine({ host, modules: [shooter] });
 * host.input.press('Space');
 * engine.step(60);
 * expect(host.gpu.lastFrame.draws).toHaveLength(1);
 */
export function testHost(options: TestHostOptions = {}): TestHost {
  const { gpu = new MockGpu(), saves = new MemorySaves(), seed = 1 } = options;
  const clock = new ManualClock();
  const input = new ScriptedInput();
  const files = new MemoryFiles(options.files);
  const log = new RecordedLog(options.quiet);
  const audio = new RecordedAudio();
  const window = new VirtualWindow(options);
  const findAdapter = async (): Promise<GPUAdapter> => {
    const adapter = await gpu.requestAdapter();
    if (adapter) return adapter;
    throw noAdapter('The mock has available set to false.');
  };
  return {
    name: 'test host',
    needs: [screenshots, moduleCheck],
    ...{ gpu, clock, input, files, log, audio, saves, window },
    bindings: [
      bind(EngineWatch).toResult(engineWatch()),
      bind(LogSink).toValue(log),
      bind(Seed).toValue(seed),
      bind(Files).toValue(files),
      bind(FrameSource).toValue(clock),
      bind(GpuSource).toResult(() => new AdapterSource(findAdapter, options)),
      bind(Display).toResult((device) => new OffscreenDisplay(device, window, gpu), [Device]),
      bind(InputSource).toValue(input),
      contribute(AudioOutputs).toValue(audio),
      contribute(SaveBackends).toValue(saves),
      contribute(AssetLoaders).toValue(softwareImageLoader),
    ],
  };
}
