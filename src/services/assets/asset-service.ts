import { resolveLimits, type Limits } from '../../errors/file-limits.js';
import { errorFrom, invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { AssetFile, AssetLoader, AssetType } from '../../interfaces/asset-loader.js';
import type { Assets, LoadOptions } from '../../interfaces/assets.js';
import type { FileLimits } from '../../interfaces/file-limits.js';
import type { Files, Progress, ReadOptions } from '../../interfaces/files.js';
import { fileIn, isWithin } from './is-within.js';
import { LoadCounter } from './load-counter.js';
import { SharedLoads } from './shared-loads.js';

export class AssetService implements Assets {
  readonly limits: Limits;
  readonly progress = new LoadCounter();
  private readonly loads = new SharedLoads<unknown>();
  /** Numbers the types, for keys: two may share a name. */
  private readonly types: AssetType<unknown>[] = [];
  /** The loads that each running load has asked for. A loop among them would wait for ever. */
  private readonly parts = new Map<string, Set<string>>();

  constructor(
    private readonly files: Files,
    private readonly loaders: readonly AssetLoader[],
    limits: FileLimits,
    private readonly roots: readonly string[],
  ) {
    this.limits = resolveLimits(limits);
  }

  resolve(path: string, beside?: string): string {
    if (typeof path !== 'string') throw invalidArgument('A path', 'a string', path);
    let cause: unknown = 'it is outside the asset roots. Contribute its folder to AssetRoots.';
    try {
      const full = this.files.resolve(path, beside);
      if (!beside || /^(data|blob):/.test(full)) return full;
      const places = [...[...this.roots, '.'].map(fileIn), beside];
      if (places.some((place) => isWithin(this.files, full, place))) return full;
    } catch (malformed) {
      cause = beside?.startsWith('blob:') ? 'a blob has no folder.' : malformed;
    }
    throw errorFrom('file-invalid', `Cannot load "${path}"`, cause);
  }

  load<T>(type: AssetType<T>, path: string, options: LoadOptions = {}): Promise<T> {
    return this.request(type, path, options);
  }

  dispose(): void {
    this.loads.dispose();
  }

  /** @param referrer The key of the load that needs this one. */
  private async request<T>(
    type: AssetType<T>,
    name: string,
    options: LoadOptions,
    referrer?: string,
  ): Promise<T> {
    const path = this.resolve(name, options.beside);
    if (!this.types.includes(type)) this.types.push(type);
    const key = `${this.types.indexOf(type)} ${path}`;
    if (referrer) {
      if (this.waitsFor(key, referrer)) {
        throw new MortiseError('file-invalid', `"${path}" refers to itself.`);
      }
      this.parts.get(referrer)?.add(key);
    }
    const start = (shared: Required<ReadOptions>): Promise<unknown> =>
      this.run(key, type, path, shared);
    return this.loads.join({ ...options, key, name: path, start }) as Promise<T>;
  }

  private waitsFor(key: string, other: string): boolean {
    return (
      key === other || [...(this.parts.get(key) ?? [])].some((part) => this.waitsFor(part, other))
    );
  }

  private async run(
    key: string,
    type: AssetType<unknown>,
    path: string,
    { signal, onProgress }: Required<ReadOptions>,
  ): Promise<unknown> {
    const share = this.progress.begin();
    const report = (progress: Progress): void => {
      if (progress.total) share.fraction = Math.min(progress.loaded / progress.total, 1);
      onProgress(progress);
    };
    const parts = new Set<string>();
    this.parts.set(key, parts);
    try {
      const bytes = await this.files.read(path, {
        signal,
        onProgress: report,
        limits: this.limits,
      });
      signal.throwIfAborted();
      // A signal for each part, since Node warns of a leak at the eleventh listener to one.
      const load: AssetFile['load'] = (partType, part) =>
        this.request(partType, part, { beside: path, signal: AbortSignal.any([signal]) }, key);
      return await this.decode(type, { path, bytes, load });
    } finally {
      // A cancelled load may end after its retry has begun.
      if (this.parts.get(key) === parts) this.parts.delete(key);
      this.progress.end(share);
    }
  }

  async decode<T>(type: AssetType<T>, given: Omit<AssetFile, 'limits'>): Promise<T> {
    const file = { ...given, limits: this.limits };
    try {
      const loader = this.loaders.findLast(
        (one) => one.type === type && (one.accepts?.(file) ?? true),
      );
      if (loader) return (await loader.load(file)) as T;
      if (type.load) return await type.load(file);
      throw new MortiseError('format-unsupported', `no ${type.name} loader here reads its format.`);
    } catch (cause) {
      // This file is there, so a part that is not must not pass for this one being missing.
      const keepsCode = cause instanceof MortiseError && cause.code !== 'file-missing';
      throw errorFrom(keepsCode ? cause.code : 'file-invalid', `Cannot load "${file.path}"`, cause);
    }
  }
}
