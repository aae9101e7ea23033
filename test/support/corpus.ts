import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';

/** A folder of third-party test files, which are not part of this repository. */
export interface CorpusFolder {
  path(name: string): string;
  read(name: string): Uint8Array;
}

/**
 * Declares a suite on one folder of the corpus that MORTISE_CORPUS names. Without the variable
 * the suite is skipped, and says so. Read files inside tests: a skipped suite is still declared.
 */
export function describeCorpus(folder: string, declare: (corpus: CorpusFolder) => void): void {
  const root = process.env.MORTISE_CORPUS;
  if (!root) {
    // Not the console, whose output Vitest may hide.
    process.stderr.write(
      `Skipped the corpus tests on ${folder}/: set MORTISE_CORPUS to the folder of test files.\n`,
    );
  }
  const path = (name: string) => join(root ?? '', folder, name);
  describe.skipIf(!root)(`the corpus folder ${folder}/`, () => {
    declare({ path, read: (name) => new Uint8Array(readFileSync(path(name))) });
  });
}
