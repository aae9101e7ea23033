import type { Files } from '../../interfaces/files.js';
import { fetchBytes } from '../shared/fetch-bytes.js';

/** @param root The URL that relative paths start from. */
export function urlFiles(root: string): Files {
  return {
    resolve: (path, beside = root) => new URL(path, new URL(beside, root)).href,
    read: fetchBytes.bind(undefined, []),
  };
}
