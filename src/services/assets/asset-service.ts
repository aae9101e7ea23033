import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { AssetFile, AssetLoader, AssetType } from '../../interfaces/asset-loader.js';
import type { Assets, LoadOptions } from '../../interfaces/assets.js';
import type { Files, Progress, ReadOptions } from '../../interfaces/files.js';
import { LoadCounter } from './load-counter.js';
import { SharedLoads } from './shared-loads.js';

export class AssetService implements Assets {
  readonly progress = new LoadCounter();
  private readonly loads = new SharedLoads<unknown>();

  constructor(
    private readonly files: Files,
    private readonly loaders: readonly AssetLoader[],
  ) {}

  resolve(path: string, beside?: string): string {
    return this.files.resolve(path, beside);
  }

  load<T>(type: AssetType<T>, path: string, options: LoadOptions = {}): Promise<T> {
    return this.loadFor([], type, path, options);
  }

  dispose(): void {
    this.loads.dispose();
  }

  /** @param referrers The keys of the loads that are waiting for this one. */
  private async loadFor<T>(
    referrers: readonly string[],
    type: AssetType<T>,
    relativePath: string,
    options: LoadOptions,
  ): Promise<T> {
    const path = this.resolve(relativePath, options.beside);
    const typeIndex = this.loaders.findIndex((loader) => loader.type === type);
    if (typeIndex < 0) {
      const advice = 'Contribute one to AssetLoaders, or add the module that does.';
      throw new MortiseError(
        'format-unsupported',
        `"${path}": there is no ${type.name} loader. ${advice}`,
      );
    }
    const key = `${typeIndex} ${path}`;
    if (referrers.includes(key))
      throw new MortiseError('file-invalid', `"${path}" refers to itself.`);
    return this.loads.join({
      ...options,
      key,
      name: path,
      start: (shared) => this.run([...referrers, key], type, path, shared),
    }) as Promise<T>;
  }

  private async run(
    referrers: readonly string[],
    type: AssetType<unknown>,
    path: string,
    { signal, onProgress }: Required<ReadOptions>,
  ): Promise<unknown> {
    const share = this.progress.begin();
    const report = (progress: Progress): void => {
      if (progress.total) share.fraction = Math.min(progress.loaded / progress.total, 1);
      onProgress(progress);
    };
    try {
      const bytes = await this.files.read(path, { signal, onProgress: report });
      signal.throwIfAborted();
      const load: AssetFile['load'] = (partType, part) =>
        this.loadFor(referrers, partType, part, { beside: path, signal });
      return await this.decode(type, { path, bytes, load });
    } finally {
      this.progress.end(share);
    }
  }

  private async decode(type: AssetType<unknown>, file: AssetFile): Promise<unknown> {
    try {
      const loader = this.loaders.findLast(
        (one) => one.type === type && (one.accepts?.(file) ?? true),
      );
      if (loader) return await loader.load(file);
      throw new MortiseError(
        'format-unsupported',
        `it is in no ${type.name} format that this host reads.`,
      );
    } catch (cause) {
      // This file is there, so a part that is not must not pass for this one being missing.
      const keepsCode = cause instanceof MortiseError && cause.code !== 'file-missing';
      throw errorFrom(keepsCode ? cause.code : 'file-invalid', `Cannot load "${file.path}"`, cause);
    }
  }
}
