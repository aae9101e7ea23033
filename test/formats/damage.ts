import fc from 'fast-check';
import { expect } from 'vitest';
import { MortiseError } from '../../src/errors/mortise-error.js';

type Read = (bytes: Uint8Array) => unknown;

/** Every start of the file that is shorter than `needed` must be refused. */
export async function expectCutsRefused(file: Uint8Array, read: Read, needed = file.length) {
  for (let length = 0; length < needed; length++) {
    const outcome = await outcomeOf(file.slice(0, length), read);
    expect(outcome, `cut to ${length} bytes`).toBe('file-invalid');
  }
}

/** With a few bytes changed, the file must give a value or a MortiseError. */
export async function expectMutationsHandled(file: Uint8Array, read: Read, count = 300) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 128, 255));
  const edits = fc.array(fc.tuple(fc.nat(file.length - 1), byte), { minLength: 1, maxLength: 3 });
  const outcomes = new Set<string>();
  for (const changes of fc.sample(fc.noBias(edits), { seed: 6, numRuns: count })) {
    const mutant = file.slice();
    for (const [at, value] of changes) mutant[at] = value;
    outcomes.add(await outcomeOf(mutant, read));
  }
  expect(outcomes).toContain('file-invalid');
}

async function outcomeOf(bytes: Uint8Array, read: Read): Promise<string> {
  try {
    await read(bytes);
    return 'read';
  } catch (error) {
    if (error instanceof MortiseError) return error.code;
    throw error;
  }
}
