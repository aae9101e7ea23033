import { codeOf } from '../../errors/mortise-error.js';
import { isRefused, isUnavailable, uriToPath } from '../gltf/uris.js';
import type { ModelImage } from './model.js';

/** Reads a path, with forward slashes and no escapes, from the model's folder. */
export interface ReadSideFile {
  (path: string): Promise<Uint8Array>;
  /** The path as it is really spelled, if it is there in any letter case. Needs a host that lists. */
  readonly matchCase?: (path: string) => Promise<string | undefined>;
}

export interface SideFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** A drive letter, a URL, a network share or a root. */
const ELSEWHERE = /^([a-z][\w+.-]*:|\/)/i;

/**
 * Finds a file that a model names, as people's files do name them: with backslashes, `file://`,
 * percent escapes, another machine's folders or the wrong letter case. Warns if it had to guess,
 * or if it finds nothing.
 */
export async function findSideFile(
  written: string,
  read: ReadSideFile,
  warnings: string[],
): Promise<SideFile | undefined> {
  let reason = '.';
  for (const path of localPaths(written)) {
    try {
      return { path, bytes: await read(path) };
    } catch (error) {
      if (isRefused(error)) reason = `: ${error.message}`;
      else if (!isUnavailable(error)) throw error;
    }
  }
  const found = await guessSideFile(written, read, warnings);
  if (!found) warnings.push(`"${written}" is missing${reason}`);
  return found;
}

/** The same for a picture. One that is missing has no bytes, and is drawn as a placeholder. */
export async function findImage(
  written: string,
  read: ReadSideFile,
  warnings: string[],
): Promise<ModelImage> {
  const found = await findSideFile(written, read, warnings);
  return found ? { name: found.path, bytes: found.bytes } : { name: written };
}

/** Looks for a file that is not where the model says. Warns only if it finds one. */
export async function guessSideFile(
  written: string,
  read: ReadSideFile,
  warnings: string[],
): Promise<SideFile | undefined> {
  const tried = new Set(localPaths(written));
  for await (const path of guesses(written, read)) {
    if (!path || tried.has(path)) continue;
    tried.add(path);
    const found = await tryGuess(path, read);
    if (!found) continue;
    warnings.push(`"${written}" is not there as written, so "${path}" is used.`);
    return found;
  }
  return undefined;
}

/** Escapes what a URL would take for more than a part of a name. */
export function pathToUri(path: string): string {
  return path.replace(/[^\w./\x80-\uffff-]/g, encodeURIComponent);
}

/** What the name may mean as it stands: a `%` is an escape in one file, and itself in another. */
function localPaths(written: string): string[] {
  const paths = [uriToPath(written), written.replaceAll('\\', '/')].map((path) =>
    path.trim().replace(/^(\.\/+)+/, ''),
  );
  return ELSEWHERE.test(paths[0]) ? [] : [...new Set(paths)].filter(Boolean);
}

/** The likeliest first, and few, since in a browser each is a request. */
async function* guesses(written: string, read: ReadSideFile): AsyncGenerator<string | undefined> {
  const local = localPaths(written);
  const names = uriToPath(written.trim())
    .replace(/^(file:\/*)?([a-z][:|])?/i, '')
    .split(/[/:]/)
    .filter((name) => !/^\.*$/.test(name));
  const tails = [3, 2, 1].map((count) => names.slice(-count).join('/'));
  for (const path of new Set([...local, ...tails].filter(Boolean))) {
    yield path;
    yield await read.matchCase?.(path);
  }
  for (const path of [local[0] ?? tails[1], tails[2]]) {
    yield path.toLowerCase();
    yield path.replace(/\.\w+$/, (end) =>
      /[a-z]/.test(end) ? end.toUpperCase() : end.toLowerCase(),
    );
    yield path.replace(/[^/]+$/, (name) => name[0].toUpperCase() + name.slice(1).toLowerCase());
    yield path.replace(/[^/]+$/, (name) => name.toUpperCase());
  }
}

/** Some servers answer 403 for what they lack, so a guess that fails does not fail the model. */
async function tryGuess(path: string, read: ReadSideFile): Promise<SideFile | undefined> {
  try {
    return { path, bytes: await read(path) };
  } catch (error) {
    if (codeOf(error)?.startsWith('file-')) return undefined;
    throw error;
  }
}
