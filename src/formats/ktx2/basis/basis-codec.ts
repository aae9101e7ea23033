import type { Transcoder } from './transcoder.js';

/** One picture of one level, and where its texels go. */
export interface PictureJob {
  readonly level: number;
  readonly picture: number;
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly rows: number;
  /** The transcoder's number for the format. */
  readonly target: number;
  readonly output: Uint8Array;
  /** The blocks, or plain texels, that `output` holds. */
  readonly capacity: number;
}

export interface BasisCodec {
  readonly hasAlpha: boolean;
  /** Readies a new transcoder. This and `transcode` give false for damaged data. */
  prepare(transcoder: Transcoder): boolean;
  transcode(transcoder: Transcoder, job: PictureJob): boolean;
}

/** The arguments that start the transcoder's call for either codec. */
export function leadingArguments(job: PictureJob, input: Uint8Array): (number | Uint8Array)[] {
  const { target, output, capacity, columns, rows, width, height, level } = job;
  return [target, output, capacity, input, columns, rows, width, height, level];
}
