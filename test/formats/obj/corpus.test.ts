import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sideFileReader } from '../../../src/cli/read-input.js';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { readModel } from '../../../src/formats/read-model.js';
import { describeCorpus } from '../../support/corpus.js';

for (const [folder, count] of [
  ['obj', 5],
  ['fbx', 14],
]) {
  describeCorpus(folder, (corpus) => {
    it('reads every OBJ, with all its faces and pictures', async () => {
      const names = readdirSync(corpus.path(''), { recursive: true }).filter((name) =>
        name.endsWith('.obj'),
      );
      expect(names).toHaveLength(count);
      for (const name of names) {
        const bytes = corpus.read(name);
        const model = await readModel(bytes, '', sideFileReader(corpus.path(name)));
        const faces = new TextDecoder().decode(bytes).match(/^f .*/gm);
        const triangles = faces.reduce((sum, face) => sum + face.trim().split(/\s+/).length - 3, 0);
        expect(measureModel(model).triangles, name).toBe(triangles);
        expect(model.warnings, name).toEqual([]);
        expect(
          model.images.filter((image) => !image.bytes),
          name,
        ).toEqual([]);
      }
    });
  });
}
