import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Application } from 'typedoc';
import { beforeAll, describe, expect, it } from 'vitest';
import { codeBlocks } from './code-blocks.js';
import { compileDocs, entryPoints, exportsOf } from './compile-docs.js';

const pages = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

describe('the code in the docs', () => {
  const MISTAKES = [
    ['world.creat();', "Property 'creat' does not exist"],
    ['new Sprite(42);', "not assignable to parameter of type 'Texture'"],
    ['nobody.home();', "Cannot find name 'nobody'"],
    ["import { Nothing } from 'mortise';", 'no exported member'],
    ['// whole.ts\nexport const clock = Clock;', "Cannot find name 'Clock'"],
    ['const open = (;', 'Expression expected'],
  ];
  let faults: string[];
  beforeAll(() => {
    faults = compileDocs([
      ...['README.md', ...pages].flatMap((page) => codeBlocks(page)),
      ...MISTAKES.flatMap(([code], index) =>
        codeBlocks(`mistake-${index}`, `\`\`\`ts\n${code}\n\`\`\``),
      ),
    ]);
  });

  it('compiles against the package', () => {
    expect(faults.filter((fault) => !fault.startsWith('mistake-')).join('\n')).toBe('');
  });

  it.each(MISTAKES)('would not with %j', (code, message) => {
    const index = MISTAKES.findIndex(([one]) => one === code);
    expect(faults.find((fault) => fault.startsWith(`mistake-${index}:`))).toContain(message);
  });
});

it('the table of XNA names gives only names that are exported', () => {
  const cells = readFileSync('docs/from-xna.md', 'utf8').match(/(?<=\| )`[^|]+(?=\|$)/gm);
  expect(cells.length).toBeGreaterThan(50);
  for (const cell of cells) {
    const names = cell.match(/(?<=`)\w+(?=`)/g);
    const exported = exportsOf(/mortise\/\w+/.exec(cell)?.[0] ?? 'mortise');
    expect(names.filter((name) => !exported.includes(name))).toEqual([]);
  }
});

it('the API reference is set up for every entry point, and TypeDoc converts one', async () => {
  const typedoc = await Application.bootstrap({ logLevel: 'Error' });
  const configured = typedoc.options.getValue('entryPoints').map((path) => resolve(path));
  expect(configured).toEqual([...entryPoints.values()]);

  typedoc.options.setValue('entryPoints', [entryPoints.get('mortise/bake')]);
  const { children } = await typedoc.convert();
  expect(children.map(({ name }) => name).sort()).toEqual(exportsOf('mortise/bake').sort());
});
