import { findTechnique } from '../../effects/choose-passes.js';
import { effectFromCompiled } from '../../effects/hlsl/effect-from-compiled.js';
import { effectName, isWgslFile } from '../../effects/loading/effect-name.js';
import { withIncludes } from '../../effects/loading/with-includes.js';
import { wgslEffect } from '../../effects/wgsl/wgsl-effect.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { compileHlsl } from '../../hlsl/compile-hlsl.js';
import { searchFrom, sourceFiles } from '../../hosts/node/source-files.js';
import { writeTypes } from '../../hosts/node/write-types.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import type { Terminal } from '../command.js';
import { readInput } from '../read-input.js';
import { effectJson, effectSummary } from './effect-report.js';

interface FxRequest {
  readonly defines: Readonly<Record<string, string>>;
  readonly folders: readonly string[];
  readonly json: boolean;
  readonly types: boolean;
}

export async function runFx(path: string, request: FxRequest, terminal: Terminal): Promise<void> {
  const effect = await compile(path, request);
  // Throws, with every reason, if there is none to draw with.
  findTechnique(effect);
  const types = request.types ? await writeTypes(path, effect) : undefined;
  const report = request.json
    ? JSON.stringify({ ...effectJson(effect), types })
    : [
        ...(isWgslFile(path) ? [] : effectSummary(effect)),
        ...(types ? [`Wrote ${types}`] : []),
      ].join('\n');
  for (const { text } of effect.warnings ?? []) terminal.printError(`mortise: warning: ${text}`);
  for (const { name, unsupported } of effect.techniques) {
    if (!unsupported) continue;
    terminal.printError(
      `mortise: warning: Technique "${name}" is unsupported.\n${unsupported.text}`,
    );
  }
  terminal.print(report);
}

async function compile(file: string, { defines, folders }: FxRequest): Promise<ShaderEffect> {
  const source = await readInput(file);
  if (isWgslFile(file)) {
    return wgslEffect({ name: effectName(file), wgsl: decodeLegacyText(source), file });
  }
  const compiled = await withIncludes(searchFrom(sourceFiles('.'), file, folders), (include) =>
    compileHlsl(source, { file, defines, include }),
  );
  return effectFromCompiled(compiled);
}
