// Turns what a browser hands over into `DroppedFile`s.
import type { DroppedFile } from './drop.js';

export function pickedFiles(files: FileList): DroppedFile[] {
  return Array.from(files, (file) => fromFile(file, file.webkitRelativePath || file.name));
}

/** Call it during the drop event: the browser empties `transfer` afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<DroppedFile[]> {
  const entries = Array.from(transfer.items, (item) => item.webkitGetAsEntry());
  const onDisk = entries.filter((entry) => entry !== null);
  return onDisk.length > 0 ? filesUnder(onDisk) : pickedFiles(transfer.files);
}

function fromFile(file: File, path: string): DroppedFile {
  return { path, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

async function filesUnder(entries: readonly FileSystemEntry[]): Promise<DroppedFile[]> {
  const found = entries.map(async (entry) => {
    if (entry.isDirectory) return filesUnder(await list(entry as FileSystemDirectoryEntry));
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [fromFile(file, entry.fullPath.slice(1))];
  });
  return (await Promise.all(found)).flat();
}

/** A reader gives a folder's entries some at a time. */
async function list(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (some.length === 0) return entries;
    entries.push(...some);
  }
}
