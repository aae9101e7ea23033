import { invalidArgument } from '../../errors/mortise-error.js';
import { AssetLoaders } from '../../interfaces/asset-loader.js';
import { Device } from '../../interfaces/device.js';
import { Display } from '../../interfaces/display.js';
import { Files } from '../../interfaces/files.js';
import { FrameSource } from '../../interfaces/frame-source.js';
import { GpuSource } from '../../interfaces/gpu-source.js';
import { InputSource } from '../../interfaces/input-source.js';
import { LogSink } from '../../interfaces/log-sink.js';
import { Seed } from '../../interfaces/random.js';
import { bind, contribute } from '../../wiring/bind.js';
import type { Module } from '../../wiring/module.js';
import { AdapterSource, type GpuOptions } from '../shared/adapter-source.js';
import { consoleSink } from '../shared/console-sink.js';
import { randomSeed } from '../shared/random-seed.js';
import { animationFrames } from './animation-frames.js';
import { bitmapLoader } from './bitmap-loader.js';
import { browserAdapters } from './browser-adapter.js';
import { CanvasDisplay, type CanvasOptions } from './canvas-display.js';
import { isElement, scopeOf } from './canvas-window.js';
import { DomInput } from './dom-input.js';
import { noInput } from './no-input.js';
import { urlFiles } from './url-files.js';

/** The options of `browserHost`. */
export interface BrowserHostOptions extends GpuOptions, CanvasOptions {
  /** The folder that relative paths start from: the page's, if left out. */
  readonly root?: string | URL;
  /** A different one each time, if left out. */
  readonly seed?: number;
}

/**
 * Runs a game on a canvas, in a page or a worker.
 *
 * @example
 * const engine = await createEngine({ host: browserHost(canvas), modules: [game] });
 */
export function browserHost(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  options: BrowserHostOptions = {},
): Module {
  if (!(canvas as Partial<OffscreenCanvas> | null)?.getContext) {
    throw invalidArgument("browserHost's first argument", 'a canvas', canvas);
  }
  const scope = scopeOf(canvas);
  const page = isElement(canvas) ? canvas.ownerDocument.baseURI : scope.location.href;
  const root = options.root ? new URL(String(options.root).replace(/\/?$/, '/'), page).href : page;
  return {
    name: 'browser host',
    bindings: [
      bind(LogSink).toValue(consoleSink),
      bind(Seed).toValue(options.seed ?? randomSeed()),
      bind(Files).toValue(urlFiles(root)),
      bind(FrameSource).toValue(animationFrames(scope)),
      bind(GpuSource).toResult(() => new AdapterSource(browserAdapters(scope), options)),
      bind(Display).toResult((device) => new CanvasDisplay(device, canvas, options), [Device]),
      bind(InputSource).toResult(
        (display) => (isElement(canvas) ? new DomInput(display, canvas) : noInput),
        [Display],
      ),
      contribute(AssetLoaders).toValue(bitmapLoader),
    ],
  };
}
