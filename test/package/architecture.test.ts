import { describe, expect, it } from 'vitest';
import { checkArchitecture } from '../../scripts/architecture.js';

describe('the architecture check', () => {
  it('passes imports downwards and along a row, and inversify in the root', () => {
    const sources = {
      'composition-root.ts': "import { Container } from 'inversify'; import './services/a.js';",
      'services/a.ts': "import '../scene/b.js'; import type { Newable } from 'inversify';",
      'hosts/node/c.ts': "import 'node:fs';",
    };
    expect(checkArchitecture(sources)).toEqual([]);
  });

  it.each([
    [{ 'wiring/a.ts': "import type { B } from '../interfaces/b.js';" }, 'from a higher layer'],
    [{ 'math/a.ts': "await import('../scene/b.js');" }, 'from a higher layer'],
    [
      { 'scene/a.ts': "import '../services/b.js';", 'services/c.ts': "import '../scene/d.js';" },
      'cycle: scene → services → scene',
    ],
    [
      { 'scene/a.ts': "import './b.js';", 'scene/b.ts': "export * from './a.js';" },
      'cycle: scene/a.ts',
    ],
    [{ 'services/a.ts': "import { inject } from 'inversify';" }, 'loads inversify'],
    [
      { 'services/a.ts': "import type { Container as Box } from 'inversify';" },
      'names the Container',
    ],
    [{ 'composition-root.ts': 'class Locator { held?: Container }' }, 'in a class'],
    [{ 'hosts/browser/a.ts': "import '../node/b.js';" }, 'needs Node'],
    [{ 'services/a.ts': "import './b';" }, 'without .js'],
    [{ 'utils/a.ts': '' }, 'no layer'],
  ])('fails %o', (sources, text) => {
    expect(checkArchitecture(sources)).toEqual([expect.stringContaining(text)]);
  });
});
