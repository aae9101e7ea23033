import { MortiseError } from '../../errors/mortise-error.js';

export function batchMisuse(method: 'begin' | 'draw' | 'end'): MortiseError {
  const problem =
    method === 'begin' ? 'inside a batch. Call end()' : 'outside a batch. Call begin()';
  return new MortiseError('batch-state', `SpriteBatch.${method}() was called ${problem} first.`);
}
