import type { GpuResource } from '../../interfaces/device.js';
import type { Environment } from '../../interfaces/environment.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import type { Texture } from '../../interfaces/texture.js';
import type { EnvironmentFilter } from '../environment/environment-filter.js';
import type { FrameData } from '../frame-data.js';
import { LIGHT_WORDS } from '../lighting/light-layout.js';
import type { VisibleLights } from '../lighting/visible-lights.js';
import type { ComputeEffect } from '../streams/compute-effect.js';
import { COEFFICIENTS } from './harmonics.wgsl.js';
import { JOB } from './job.js';

/** A frustum that holds everything: a lamp out of view may reach the centre of a mesh in view. */
const EVERYWHERE = new Float64Array(24);

/** A scene's environment and lights, as the shader that relights takes them. */
export class SceneLight {
  /** The environment's coefficients. They never leave the GPU, so no frame waits for them. */
  readonly sky: GpuResource<GPUBuffer>;
  readonly #skyWords = new Float32Array(3);
  #source: Texture | undefined;
  #revision: number | undefined;
  #firstLight = 0;

  constructor(
    private readonly environment: Environment,
    private readonly lights: VisibleLights,
    private readonly filter: EnvironmentFilter,
    private readonly projection: ComputeEffect,
  ) {
    this.sky = filter.painter.device.create('sky harmonics', (gpu, label) => {
      const size = COEFFICIENTS * 3 * 4;
      const buffer = gpu.createBuffer({ label, size, usage: BufferUsage.STORAGE });
      if (this.#source?.resource.disposed === false) this.#project(this.#source, buffer);
      return buffer;
    });
  }

  /** Catches up with the scene, and puts its lights in the frame's data. */
  gather(data: FrameData): void {
    const { environment, lights } = this;
    this.#followSky();
    this.#skyWords[0] = Math.cos(environment.rotation);
    this.#skyWords[1] = Math.sin(environment.rotation);
    this.#skyWords[2] = environment.intensity > 0 ? environment.intensity : 0;
    lights.gather(EVERYWHERE);
    const words = lights.count * LIGHT_WORDS;
    const first = (this.#firstLight = data.reserve(words, 1));
    for (let word = 0; word < words; word++) data.floats[first + word] = lights.rows[word];
  }

  /** Fills in its part of the job at that word. */
  describe({ ints, floats }: FrameData, job: number): void {
    const { lights } = this;
    floats.set(this.#skyWords, job + JOB.sky);
    ints[job + JOB.firstLight] = this.#firstLight;
    ints[job + JOB.directionalLights] = lights.directional;
    ints[job + JOB.lights] = lights.count;
  }

  /** Projects the environment now, rather than in the first frame that it lights. */
  async prepare(): Promise<void> {
    await this.projection.prepare('project');
    if (this.sky.disposed) return;
    this.#followSky();
    this.sky.prepare();
  }

  #followSky(): void {
    if (!(this.environment.intensity > 0)) return;
    const { source } = this.filter.of(this.environment.map);
    if (source === this.#source && source.revision === this.#revision) return;
    this.#source = source;
    this.#revision = source.revision;
    this.sky.invalidate();
  }

  #project(source: Texture, buffer: GPUBuffer): void {
    const { filter, projection } = this;
    const { device } = filter.painter;
    filter.withRadiance(source, ({ view }) => {
      const resources = [view, device.gpu.createSampler(), { buffer }];
      const entries = resources.map((resource, binding) => ({ binding, resource }));
      // Apart from the frame, whose commands a faulty shader may spoil: these are not sent again.
      const encoder = device.beginCommands(projection.name);
      const pass = encoder.beginComputePass();
      pass.setPipeline(projection.pipeline('project'));
      pass.setBindGroup(0, device.gpu.createBindGroup({ layout: projection.layout(0), entries }));
      pass.dispatchWorkgroups(1);
      pass.end();
      device.submit(encoder);
    });
  }
}
