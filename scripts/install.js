// Installs whatever is missing: the packages, the browser (--browser), the peer engines (--bench).
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, installAdvice } from './chromium.js';

// Output goes to standard error, which leaves standard output to the command that follows.
const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] });
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

function installPackages(folder) {
  const { packages } = readJson(join(folder, 'package-lock.json'));
  const upToDate = Object.entries(packages).every(
    ([path, { version, optional }]) =>
      !path || optional || readJson(join(folder, path, 'package.json'))?.version === version,
  );
  if (!upToDate) run('npm ci --include=dev --ignore-scripts', folder);
}

function installBrowser() {
  if (existsSync('/etc/debian_version') && process.getuid() === 0) {
    // Dawn draws with the browser's software driver, through a loader that the browser lacks.
    const hasLoader = String(execSync('/sbin/ldconfig -p')).includes('libvulkan.so.1');
    const missing = [...(findChromium() ? [] : ['chromium']), ...(hasLoader ? [] : ['libvulkan1'])];
    if (missing.length > 0) {
      run('apt-get update');
      run(`DEBIAN_FRONTEND=noninteractive apt-get install -y ${missing.join(' ')}`);
    }
  }
  if (!findChromium()) {
    console.error(installAdvice);
    process.exit(1);
  }
}

installPackages('.');
if (process.argv.includes('--browser')) installBrowser();
if (process.argv.includes('--bench')) installPackages('bench');
