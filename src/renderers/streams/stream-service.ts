import { checkOptionNames } from '../../errors/options.js';
import type { Device } from '../../interfaces/device.js';
import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { Frame } from '../../interfaces/frame.js';
import type { Material } from '../../interfaces/material.js';
import type {
  DrawAutoOptions,
  StreamBuffer,
  StreamBufferOptions,
  StreamRunOptions,
  Streams,
  StreamSource,
} from '../../interfaces/streams.js';
import { checkMaterial } from '../materials/flat-programs.js';
import { bufferShape } from './buffer-shape.js';
import { GpuStream } from './gpu-stream.js';
import type { ImmediateDraws } from './immediate-draws.js';
import type { ImmediateRuns } from './immediate-runs.js';

const DEFAULTS = {};
const RUN_OPTIONS = ['append', 'pass', 'world', 'view', 'projection'];
const DRAW_OPTIONS = ['target', 'viewport', 'world', 'view', 'projection'];

export class StreamService implements Streams {
  constructor(
    private readonly runs: ImmediateRuns,
    private readonly draws: ImmediateDraws,
    private readonly device: Device,
    private readonly frame: Frame,
  ) {}

  createBuffer(options: StreamBufferOptions): StreamBuffer {
    return new GpuStream(this.device, this.frame, bufferShape(options));
  }

  run(
    material: Material,
    source: StreamSource,
    target: StreamBuffer | readonly StreamBuffer[],
    options: StreamRunOptions = DEFAULTS,
  ): void {
    checkMaterial('The material of a run', material);
    checkOptionNames('a run', options, RUN_OPTIONS);
    if (this.device.state === 'ready') this.runs.run(material, source, target, options);
  }

  drawAuto(material: Material, source: StreamSource, options: DrawAutoOptions = DEFAULTS): void {
    checkMaterial('The material of drawAuto', material);
    checkOptionNames('drawAuto', options, DRAW_OPTIONS);
    if (this.device.state === 'ready') this.draws.draw(material, source, options);
  }

  async prepareRun(
    material: Material,
    source: StreamSource,
    target: StreamBuffer | readonly StreamBuffer[],
    options: StreamRunOptions = DEFAULTS,
  ): Promise<void> {
    checkMaterial('The material of a run', material);
    checkOptionNames('a run', options, RUN_OPTIONS);
    await this.runs.prepare(material, source, target, options);
  }

  async prepareDraw(material: Material, source: StreamSource, target: DrawTarget): Promise<void> {
    checkMaterial('The material of drawAuto', material);
    await this.draws.prepare(material, source, target);
  }
}
