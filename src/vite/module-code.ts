import type { BuiltEffect } from './build-effect.js';

/** Every run of the module exports the first run's effect, having brought it up to date. */
const HOT_RELOAD = `if (import.meta.hot?.data) {
  import.meta.hot.data.effect?.replace(effect);
  effect = import.meta.hot.data.effect ??= liveEffect(effect);
  import.meta.hot.accept();
}`;

/** The JavaScript module that stands for an effect file. */
export function moduleCode({ entry, imports, expression }: BuiltEffect, isHot: boolean): string {
  const names = isHot ? [...imports, 'liveEffect'] : imports;
  return [
    names.length > 0 ? `import { ${names.join(', ')} } from '${entry}';` : '',
    `let effect = ${expression};`,
    isHot ? HOT_RELOAD : '',
    'export default effect;',
  ].join('\n');
}
