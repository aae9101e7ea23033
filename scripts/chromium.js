import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google/Chrome/Application/chrome.exe')),
];

// Linux machines often have no GPU, so there the browser always draws with SwiftShader.
const softwareGpuFlags = [
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
];
const flags = [
  '--enable-unsafe-webgpu',
  ...(process.platform === 'linux' ? softwareGpuFlags : []),
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const installAdvice =
  'Chrome or Chromium is needed. Install one (Debian: apt-get install chromium libvulkan1; ' +
  'macOS: brew install --cask google-chrome; Windows: winget install Google.Chrome), ' +
  'or set CHROME_PATH to its executable.';

/** The path of the browser, or undefined. */
export function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  const onPath = commands.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name)));
  return (CHROME_PATH ? [CHROME_PATH] : [...onPath, ...usualPlaces]).find(existsSync);
}

/** Starts a headless browser that has WebGPU. */
export async function launchChromium(extraFlags = []) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(installAdvice);
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: [...flags, ...extraFlags] });
}
