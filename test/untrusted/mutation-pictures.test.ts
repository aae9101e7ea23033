import { describe, it } from 'vitest';
import { expectRefusesEveryCut, expectSurvivesMutation } from '../support/mutation.js';
import { openers } from './openers.js';
import { packPng, PICTURES, repairPng, unpackedPng } from './picture-samples.js';

/** Keeps a mutant that is merely large from being slow. */
const limits = { bytes: 2 ** 20 };

describe.each(PICTURES.map(([name, file, spare = 0]) => ({ name, file, spare })))(
  '$name',
  ({ name, file, spare }) => {
    it('survives mutation', async () => {
      const open = await openers(limits);
      const repair = name.startsWith('PNG') ? repairPng : undefined;
      // Each Basis file starts a transcoder of its own.
      const share = /ETC1S|UASTC/.test(name) ? 0.15 : 1;
      await expectSurvivesMutation(file, (bytes) => open('picture', bytes), { repair, share });
    });

    it('is refused by name when cut', async () => {
      const open = await openers(limits);
      const read = (bytes: Uint8Array) => open('picture', bytes);
      await expectRefusesEveryCut(file, read, 'sample', file.length - spare);
    });
  },
);

it('survives the mutation of what a PNG compresses', async () => {
  const open = await openers(limits);
  await expectSurvivesMutation(unpackedPng(), (bytes) => open('picture', packPng(bytes)));
});
