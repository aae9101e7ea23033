import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import { isUnavailable } from '../gltf/uris.js';
import type { ReadSideFile } from '../model/side-files.js';
import type { Tally } from '../tally.js';
import { openTiledFile } from './open-tiled-file.js';
import type { TiledElement, WrittenImage } from './tiled-element.js';
import type { TiledImage } from './tiled-map.js';

/** A drive letter, a URL or a root. */
const ABSOLUTE = /^([a-z][\w+.-]*:|\/)/i;

/** What a file counts for at least, so that many small ones add up. */
const LEAST_INCLUDED = 1000;

/** A map, or a file that it leads to. It turns the paths in that file into paths from the map. */
export class TiledFile {
  constructor(
    private readonly read: ReadSideFile,
    readonly tally: Tally,
    readonly path = '',
    private readonly referrer?: TiledFile,
  ) {}

  resolve(written: string): string {
    const path = written.replaceAll('\\', '/');
    if (!path || ABSOLUTE.test(path)) return path;
    const names = this.path.split('/').slice(0, -1);
    for (const name of path.split('/')) {
      if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
      else if (name !== '.') names.push(name);
    }
    return names.join('/');
  }

  image(written: WrittenImage | undefined): TiledImage | undefined {
    if (!written) return undefined;
    const { path, bytes, transparentColor } = written;
    return { path: this.resolve(path), bytes, transparentColor };
  }

  /** Reads the file that a field names, and adds that file's name to the faults found in it. */
  async follow<T>(
    element: TiledElement,
    field: 'source' | 'template',
    interpret: (root: TiledElement, file: TiledFile) => Promise<T>,
  ): Promise<T> {
    const path = this.resolve(element.string(field));
    if (this.#leadsFrom(path)) throw element.fault(field, `leads back to "${path}"`);
    const { tally } = this;
    const include = (length: number): void =>
      tally.add('includedCharacters', length, 'The length of its tilesets and templates');
    include(LEAST_INCLUDED);
    const bytes = await this.read(path).catch((cause: unknown) => {
      if (!isUnavailable(cause)) throw cause;
      const reason = cause.message.replace(/\.$/, '');
      throw element.fault(field, `names "${path}", which cannot be read (${reason})`, { cause });
    });
    include(Math.max(bytes.length - LEAST_INCLUDED, 0));
    const kind = field === 'source' ? 'tileset' : field;
    try {
      const root = openTiledFile(bytes, kind, tally.limits);
      return await interpret(root, new TiledFile(this.read, tally, path, this));
    } catch (cause) {
      throw cause instanceof MortiseError
        ? errorFrom(cause.code, `In the ${kind} "${path}"`, cause)
        : cause;
    }
  }

  #leadsFrom(path: string): boolean {
    return this.path === path || (this.referrer !== undefined && this.referrer.#leadsFrom(path));
  }
}
