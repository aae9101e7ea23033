import { withIncludes } from '../../../effects/loading/with-includes.js';
import { compileHlslFill } from '../../../hlsl/compile-hlsl-fill.js';
import { searchFrom, sourceFiles } from '../../../hosts/node/source-files.js';
import type { FillRunner } from './fill-request.js';
import { runOnGpu } from './run-on-gpu.js';

export const runHlsl: FillRunner = async ({ path: file, bytes }, request) => {
  const { entry, defines, folders, parameters } = request;
  const code = await withIncludes(searchFrom(sourceFiles('.'), file, folders), (include) =>
    compileHlslFill(bytes, { file, entry, defines, include, parameters }),
  );
  return runOnGpu(code, request);
};
