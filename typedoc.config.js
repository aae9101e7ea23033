import { readFileSync } from 'node:fs';

const { exports } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

export default {
  entryPoints: Object.values(exports)
    .filter((entry) => entry.types)
    .map(({ types }) => types.replace('./dist/', './src/').replace('.d.ts', '.ts')),
  tsconfig: 'tsconfig.build.json',
  out: 'docs/api',
  readme: 'none',
  excludeInternal: true,
  disableSources: true,
  // `npm run check` does that.
  skipErrorChecking: true,
  validation: { notExported: false },
};
