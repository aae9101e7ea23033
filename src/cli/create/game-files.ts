import { builtinModules } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { ownManifest, PACKAGE_ROOT, readFolder, type NamedFile } from './own-package.js';

export const TEMPLATES = ['2d', '3d'] as const;

const TOOLS = ['@types/node', 'typescript', 'vite', 'vitest'];
const TAKEN = ['mortise', ...TOOLS, ...builtinModules];
const LONGEST_NAME = 214;

/** The files of a new game: the shared ones, the template's, and a package.json. */
export async function gameFiles(
  folder: string,
  template: string,
  engine: string,
): Promise<NamedFile[]> {
  const name = packageName(basename(resolve(folder)));
  const { engines, devDependencies } = await ownManifest();
  const manifest = {
    name,
    version: '0.1.0',
    private: true,
    type: 'module',
    engines,
    scripts: {
      start: 'vite',
      test: 'vitest run',
      build: 'tsc && vite build',
      preview: 'vite preview',
    },
    dependencies: { mortise: engine },
    devDependencies: Object.fromEntries(TOOLS.map((tool) => [tool, devDependencies[tool]])),
  };
  const files: NamedFile[] = [
    ['package.json', Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`)],
  ];
  for (const part of ['common', template]) {
    for (const [path, bytes] of await readFolder(join(PACKAGE_ROOT, 'templates', part))) {
      const named = /\.(md|html)$/.test(path)
        ? Buffer.from(new TextDecoder().decode(bytes).replaceAll('{{name}}', name))
        : bytes;
      // npm leaves a .gitignore out of a package.
      files.push([path === 'gitignore' ? '.gitignore' : path, named]);
    }
  }
  return files;
}

function packageName(folderName: string): string {
  const name = folderName
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, LONGEST_NAME)
    .replace(/^-|-$/g, '');
  return TAKEN.includes(name) ? `${name}-game` : name || 'game';
}
