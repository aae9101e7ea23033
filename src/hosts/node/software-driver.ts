import { existsSync, realpathSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

/** Chrome and Chromium ship SwiftShader, a Vulkan driver that needs no GPU, and a loader for it. */
const BROWSER_FOLDERS = [
  '/usr/lib/chromium',
  '/usr/lib64/chromium-browser',
  '/usr/lib/chromium-browser',
  '/opt/google/chrome',
];
const DRIVER = 'vk_swiftshader_icd.json';
const LOADER = 'libvulkan.so.1';

/** Linux's flag that keeps a library loaded once it is closed. Node has no name for it. */
const RTLD_NODELETE = 0x1000;

/** Points Vulkan at SwiftShader, unless the user has chosen another driver. Returns whether it did. */
export function useSoftwareDriver(): boolean {
  const { env } = process;
  const folder = browserFolders().find((one) => existsSync(join(one, DRIVER)));
  if (process.platform !== 'linux' || !folder) return false;
  const driver = join(folder, DRIVER);
  if ((env.VK_DRIVER_FILES || env.VK_ICD_FILENAMES || driver) !== driver) return false;
  env.VK_ICD_FILENAMES = driver;
  // Mesa's layer for choosing among GPUs looks for a desktop, and prints errors without one.
  env.NODEVICE_SELECT ??= '1';
  preload(join(folder, LOADER));
  return true;
}

function browserFolders(): string[] {
  const chosen = process.env.CHROME_PATH;
  if (!chosen || !existsSync(chosen)) return BROWSER_FOLDERS;
  return [...BROWSER_FOLDERS, dirname(realpathSync(chosen))];
}

/**
 * Dawn asks for the loader by name, and it is too late to set `LD_LIBRARY_PATH`. But a library
 * that is already in the process answers to its name.
 */
function preload(library: string): void {
  try {
    process.dlopen({ exports: {} }, library, constants.dlopen.RTLD_LAZY | RTLD_NODELETE);
  } catch {
    // Node always objects that it is no addon. If it is missing, the system's may serve.
  }
}
