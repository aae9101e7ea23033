import { checkLimit } from '../../errors/file-limits.js';
import { Tally } from '../tally.js';
import type { Model } from './model.js';
import type { ReadSideFile } from './side-files.js';

/** What one file has asked for so far. Each amount is added before it is allocated. */
export class ModelBudget extends Tally {
  /** @param what What is measured. Each has a total of its own. */
  bytes(amount: number, what = 'decoded data'): void {
    this.add('bytes', amount, `The size of its ${what}`);
  }

  elements(amount: number, kind: 'vertices' | 'corners' | 'keys'): void {
    this.add('elements', amount, `The number of ${kind}`);
  }

  objects(amount: number, kind: string): void {
    this.add('objects', amount, `The number of ${kind}`);
  }

  /** The same reader, which now counts what it reads. */
  metered(read: ReadSideFile): ReadSideFile {
    const readAndCount = async (path: string): Promise<Uint8Array> => {
      this.add('sideFiles', 1, 'The number of files that it looks for');
      const bytes = await read(path);
      this.bytes(bytes.length, 'side files');
      return bytes;
    };
    return Object.assign(readAndCount, { matchCase: read.matchCase });
  }

  /** Gives the model, unless its lists or its hierarchy are more than a game should spawn. */
  checked(model: Model): Model {
    const { limits } = this;
    for (const [kind, list] of Object.entries(model) as [string, unknown[]][]) {
      if (kind !== 'warnings') checkLimit(limits, 'objects', list.length, `The number of ${kind}`);
    }
    const depths: number[] = [];
    let placed = 0;
    for (const { parent, mesh, instances } of model.nodes) {
      const depth = parent === undefined ? 1 : depths[parent] + 1;
      checkLimit(limits, 'nesting', depth, 'The depth of its nodes');
      depths.push(depth);
      if (mesh !== undefined) placed += model.meshes[mesh].parts.length * (instances?.length ?? 1);
    }
    this.objects(placed, 'placed meshes');
    return model;
  }
}
