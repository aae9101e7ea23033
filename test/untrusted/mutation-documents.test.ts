import { describe, it } from 'vitest';
import { expectRefusesEveryCut, expectSurvivesMutation } from '../support/mutation.js';
import { DOCUMENTS } from './document-samples.js';
import { openers } from './openers.js';

/** Keeps a mutant that is merely large from being slow. */
const limits = { bytes: 2 ** 20 };

describe.each(DOCUMENTS)('$name', ({ kind, file, path, cut = file }) => {
  it('survives mutation', async () => {
    const open = await openers(limits);
    const text = typeof file === 'string';
    await expectSurvivesMutation(Buffer.from(file), (bytes) => open(kind, bytes, path), { text });
  });

  it('is refused by name when cut', async () => {
    const open = await openers(limits);
    const read = (bytes: Uint8Array) => open(kind, bytes, path);
    await expectRefusesEveryCut(Buffer.from(cut), read, path ?? 'sample');
  });
});
