import type { Files } from '../../interfaces/files.js';

/** Whether a resolved path leads into the folder of the file `beside`. */
export function isWithin(files: Files, path: string, beside: string): boolean {
  // By way of a name in it, the folder keeps the separator that sets it apart from "folder2".
  const [folder, real] = [files.resolve('_', beside).slice(0, -1), path].map(
    (one) => files.realPath?.(one) ?? one,
  );
  // Some servers take an escaped slash for a real one, and would then follow a "..".
  return real.startsWith(folder) && !/^[^?]*%(2f|5c)/i.test(real.slice(folder.length));
}

/** A name to resolve paths beside, so that they start from `folder`. */
export function fileIn(folder: string): string {
  return (folder || '.').replace(/\/?$/, '/_');
}
