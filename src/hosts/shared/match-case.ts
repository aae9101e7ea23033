/** macOS writes an accent apart from its letter, where others write one character. */
const fold = (name: string): string => name.normalize().toLowerCase();

/**
 * `Files.matchCase`, for a host that can list a folder.
 *
 * @param list The names in a folder, which is given as `path` is, and ends in `/` unless empty.
 */
export async function matchCase(
  path: string,
  list: (folder: string) => Promise<string[]> | string[],
): Promise<string | undefined> {
  let folder = '';
  for (const wanted of path.split('/').filter(Boolean)) {
    const names = /^\.\.?$/.test(wanted) ? [wanted] : await list(folder);
    const name = names.includes(wanted)
      ? wanted
      : names.sort().find((one) => fold(one) === fold(wanted));
    if (name === undefined) return undefined;
    folder += `${name}/`;
  }
  return folder.slice(0, -1);
}
