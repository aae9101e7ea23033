import { requireFinite } from './arguments.js';
import type { DeviceState } from './device-state.js';
import { fail } from './misuse.js';
import { MockShaderModule } from './mock-shader-module.js';
import type { EntryPoint, Stage } from './wgsl-scan.js';

/** One stage of a pipeline, found in its module. */
export interface ResolvedStage {
  readonly module: MockShaderModule;
  readonly entry: EntryPoint;
}

export function resolveStage(
  owner: DeviceState,
  stage: Stage,
  { module: given, entryPoint, constants = {} }: GPUProgrammableStage,
): ResolvedStage {
  const module = owner.accept(given, MockShaderModule);
  const entries = module.outline.entryPoints.filter(
    (it) => it.stage === stage && it.name === (entryPoint ?? it.name),
  );
  if (entries.length === 0) {
    fail(`${module.title} has no ${stage} entry point${entryPoint ? ` "${entryPoint}"` : ''}`);
  }
  if (entries.length > 1) fail(`${module.title} has several ${stage} entry points; name one`);
  const [entry] = entries;

  const { overrides } = module.outline;
  requireFinite('Override constants', Object.values(constants).map(Number));
  for (const key of Object.keys(constants)) {
    if (!overrides.some((it) => it.key === key)) fail(`${module.title} has no override "${key}"`);
  }
  for (const { name, key, hasDefault } of overrides) {
    if (!hasDefault && entry.uses.has(name) && !Object.hasOwn(constants, key)) {
      fail(`the override "${name}" of ${module.title} needs a value`);
    }
  }
  return { module, entry };
}
