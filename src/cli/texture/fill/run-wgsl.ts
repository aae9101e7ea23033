import { decodeLegacyText } from '../../../text/decode-legacy-text.js';
import type { FillRunner } from './fill-request.js';
import { runOnGpu } from './run-on-gpu.js';

export const runWgsl: FillRunner = ({ path, bytes }, request) =>
  runOnGpu({ wgsl: decodeLegacyText(bytes), entry: request.entry, file: path }, request);
