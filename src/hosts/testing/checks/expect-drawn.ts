import { invalidArgument } from '../../../errors/mortise-error.js';
import { checkOptionNames } from '../../../errors/options.js';
import type { Texture } from '../../../interfaces/texture.js';
import type { DrawRecord } from '../gpu/frame-record.js';
import type { TestHost } from '../test-host.js';
import {
  amountMatches,
  expectMatches,
  nameMatches,
  type Amount,
  type NamePattern,
} from './matching.js';

/** Which draw calls to look for. What is left out matches every one. */
export interface DrawFilter {
  /** A texture that is bound, or its label: for a loaded one, its path. */
  readonly texture?: Texture | NamePattern;
  readonly pipeline?: NamePattern;
  /** The label of the pass, which is usually its target's. */
  readonly pass?: NamePattern;
  readonly instances?: Amount;
  /** Vertices, or indices if the draw is indexed. */
  readonly count?: Amount;
  /** How many draws must match: at least 1, if left out. */
  readonly times?: Amount;
}

const FIELDS = ['texture', 'pipeline', 'pass', 'instances', 'count', 'times'];

/**
 * Checks the draw calls of the last frame, and gives those that match. A failure lists them all.
 *
 * @example
 * expectDrawn(host, { texture: 'ship.png' });
 * expectDrawn(host, { times: { max: 3 } });
 */
export function expectDrawn(host: Pick<TestHost, 'gpu'>, filter: DrawFilter = {}): DrawRecord[] {
  if (!('gpu' in Object(host))) {
    throw invalidArgument("expectDrawn's first argument", 'a test host', host);
  }
  checkOptionNames('expectDrawn', filter, FIELDS);
  return expectMatches({
    noun: 'draw',
    heading: 'The last frame drew',
    all: host.gpu.lastFrame.draws,
    filter,
    matches: (draw) =>
      uses(draw, filter.texture) &&
      nameMatches(filter.pipeline, draw.pipeline) &&
      nameMatches(filter.pass, draw.pass.label) &&
      amountMatches(filter.instances, draw.instances) &&
      amountMatches(filter.count, draw.count),
    describe: ({ pipeline, pass, count, instances, textures }) =>
      `pipeline "${pipeline}", pass "${pass.label}", count ${count}, instances ${instances}, ` +
      `textures ${[...new Set(textures)].map(({ label }) => `"${label}"`).join(' ') || 'none'}`,
  });
}

function uses({ textures }: DrawRecord, wanted: DrawFilter['texture']): boolean {
  if (wanted === undefined) return true;
  if (typeof wanted === 'string' || wanted instanceof RegExp) {
    return textures.some(({ label }) => nameMatches(wanted, label));
  }
  return !wanted.resource.disposed && textures.includes(wanted.resource.current);
}
