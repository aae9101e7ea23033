import type { SampleBatch } from './sample-batch.js';
import { SampleTracer } from './sample-tracer.js';
import type { TraceScene } from './trace-scene.js';

/** A worker is sent its scene, and then batches. It answers each message, in order. */
export type WorkerRequest = TraceScene | SampleBatch;

export interface WorkerListener {
  readonly onAnswer: (values: Float32Array) => void;
  /** The worker could not load, or threw, or ended by itself. */
  readonly onFailure: (cause: unknown) => void;
}

export interface BakeWorker {
  post(request: WorkerRequest): void;
  /** Ends it at once, whatever it is doing. */
  stop(): Promise<unknown>;
}

/** What a bake needs of its platform. */
export interface Threads {
  readonly cores: number;
  /** Starts a worker that passes its messages to `createAnswerer`. It throws if there are none. */
  start(listener: WorkerListener): BakeWorker;
  /** Lets the calling thread's other work run, if that has waited long enough. */
  pause(): Promise<void>;
}

/** The whole of a worker's job. */
export function createAnswerer(): (request: WorkerRequest) => Float32Array {
  let tracer: SampleTracer | undefined;
  return (request) => {
    if ('bvh' in request) tracer = new SampleTracer(request);
    else if (tracer) return tracer.trace(request);
    return new Float32Array();
  };
}
