import type { JsonValue } from '../json/json-value.js';
import type { ModelBudget } from '../model/model-budget.js';
import { extraOf } from './extensions.js';

/** A name for each of a mesh's morph targets, if it has any. */
export function readTargetNames(mesh: JsonValue): string[] | undefined {
  let length = 0;
  for (const primitive of mesh.get('primitives').items()) {
    length = Math.max(length, primitive.get('targets').items().length);
  }
  if (length === 0) return undefined;
  const names = extraOf(mesh, 'targetNames');
  return Array.from({ length }, (_, index) => {
    const name: unknown = Array.isArray(names) ? names[index] : undefined;
    return typeof name === 'string' ? name : '';
  });
}

/** A node's morph weights at rest: its own, or else its mesh's, or else zeros. */
export function readMorphWeights(
  node: JsonValue,
  mesh: JsonValue,
  targets: readonly string[],
  budget: ModelBudget,
  warnings: string[],
): number[] {
  const json = node.get('weights').optional ?? mesh.get('weights');
  const weights = json.items();
  budget.objects(Math.max(weights.length, targets.length), 'morph weights');
  if (json.exists && weights.length !== targets.length) {
    warnings.push(
      `${json.path} has ${weights.length} weights for ${targets.length} morph targets.`,
    );
  }
  return targets.map((_, index) => weights.at(index)?.number() ?? 0);
}
