import { MortiseError } from 'mortise';
import type { Files, ReadOptions } from 'mortise';

/** One of the user's files. Its path includes any folders that came with it. */
export interface DroppedFile {
  readonly path: string;
  read(): Promise<Uint8Array>;
}

/** Where the dropped files appear among the host's. */
export const DROP_FOLDER = 'dropped/';

/** The files that are being opened. */
export class Drop {
  files: readonly DroppedFile[] = [];

  /** A file picker loses folders, and Windows ignores case, so failing all else a name will do. */
  find(path: string): DroppedFile | undefined {
    const nameOf = (whole: string): string => whole.replace(/.*\//, '').toLowerCase();
    return (
      this.files.find((file) => file.path === path) ??
      this.files.find((file) => file.path.toLowerCase() === path.toLowerCase()) ??
      this.files.find((file) => nameOf(file.path) === nameOf(path))
    );
  }
}

/** Wraps the host's files, so that every loader can read dropped ones, and those beside them. */
export class FilesWithDrop implements Files {
  constructor(
    private readonly host: Files,
    private readonly drop: Drop,
  ) {}

  resolve(path: string, beside?: string): string {
    if (!(beside ?? path).startsWith(DROP_FOLDER)) return this.host.resolve(path, beside);
    if (beside === undefined) return path;
    // Whatever a dropped file names stays within the drop, so it can fetch nothing.
    const names = beside.slice(DROP_FOLDER.length).split('/').slice(0, -1);
    for (const name of path.split('/')) {
      if (name === '..') names.pop();
      else if (name !== '.') names.push(name);
    }
    return DROP_FOLDER + names.join('/');
  }

  async read(path: string, options?: ReadOptions): Promise<Uint8Array> {
    if (!path.startsWith(DROP_FOLDER)) return this.host.read(path, options);
    const wanted = path.slice(DROP_FOLDER.length);
    const file = this.drop.find(wanted);
    if (file) return file.read();
    throw new MortiseError(
      'file-missing',
      `"${wanted}" was not among the files. Drop it with the model.`,
    );
  }
}
