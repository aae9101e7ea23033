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
import { SaveBackends, type SaveBackend } from '../../interfaces/saves.js';
import { screenshots } from '../../modules/screenshots.js';
import { bind, contribute } from '../../wiring/bind.js';
import type { Module } from '../../wiring/module.js';
import { AdapterSource, type GpuOptions } from '../shared/adapter-source.js';
import { consoleSink } from '../shared/console-sink.js';
import { moduleCheck } from '../shared/module-check.js';
import {
  OffscreenDisplay,
  VirtualWindow,
  type WindowOptions,
} from '../shared/offscreen-display.js';
import { randomSeed } from '../shared/random-seed.js';
import { ScriptedInput } from '../shared/scripted-input.js';
import { SilentOutput } from '../shared/silent-output.js';
import { softwareImageLoader } from '../shared/software-image-loader.js';
import { Dawn, type DawnBackend } from './dawn.js';
import { diskFiles } from './disk-files.js';
import { diskSaves } from './disk-saves.js';
import { timerFrames } from './timer-frames.js';

/** The options of `nodeHost`. */
export interface NodeHostOptions extends GpuOptions, WindowOptions {
  readonly backend?: DawnBackend;
  /** The folder that relative paths start from: the working folder, if left out. */
  readonly root?: string | URL;
  /** The folder for saves, or a back end: `saves` in the working folder, if left out. */
  readonly saves?: string | URL | SaveBackend;
  /** A different one each time, if left out. */
  readonly seed?: number;
}

/** A host with real pixels, whose input and window a script drives. */
export interface NodeHost extends Module {
  readonly input: ScriptedInput;
  readonly window: VirtualWindow;
}

/**
 * Runs a game in Node on Dawn, drawing to a texture. It needs the `webgpu` package.
 *
 * @example
 * const engine = await createEngine({ host: nodeHost({ width: 640, height: 480 }), modules: [game] });
 * engine.step(60);
 * await writeFile('frame.png', encodePng(await engine.get(Surface).read()));
 */
export function nodeHost(options: NodeHostOptions = {}): NodeHost {
  const { saves = 'saves' } = options;
  const input = new ScriptedInput();
  const window = new VirtualWindow(options);
  return {
    name: 'node host',
    needs: [screenshots, moduleCheck],
    input,
    window,
    bindings: [
      bind(LogSink).toValue(consoleSink),
      bind(Seed).toValue(options.seed ?? randomSeed()),
      bind(Files).toValue(diskFiles(options.root)),
      bind(FrameSource).toValue(timerFrames),
      bind(Dawn).toResult(() => new Dawn(options.backend)),
      bind(GpuSource).toResult(
        (dawn) => new AdapterSource((wanted) => dawn.requestAdapter(wanted), options),
        [Dawn],
      ),
      bind(Display).toResult((device) => new OffscreenDisplay(device, window), [Device]),
      bind(InputSource).toValue(input),
      contribute(AudioOutputs).toClass(SilentOutput),
      contribute(SaveBackends).toValue(
        typeof saves === 'string' || saves instanceof URL ? diskSaves(saves) : saves,
      ),
      contribute(AssetLoaders).toValue(softwareImageLoader),
    ],
  };
}
