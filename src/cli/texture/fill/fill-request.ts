import type { FillLayout } from '../../../imaging/synthesis/fill-shape.js';
import type { PlainFormat, TextureData } from '../../../imaging/texture-data.js';
import type { FillParameters } from '../../../interfaces/texture-tools.js';
import type { Job } from '../../run-file-job.js';

export interface FillRequest {
  readonly layout: FillLayout;
  /** A runner that cannot make this gives floats. */
  readonly format: PlainFormat;
  readonly entry: string | undefined;
  readonly parameters: FillParameters | undefined;
  /** For HLSL's preprocessor. */
  readonly defines: Readonly<Record<string, string>>;
  readonly folders: readonly string[];
}

/** Runs code in one language for every texel, and gives its values with straight alpha. */
export type FillRunner = (job: Job, request: FillRequest) => Promise<TextureData>;
