import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const pages = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

describe('the docs', () => {
  it('explain every error code, and no other', () => {
    expect(captures(read('docs/errors.md'), /^\| `([\w-]+)`/gm)).toEqual(
      captures(read('src/errors/error-code.ts'), /\| '([\w-]+)'/g),
    );
  });

  it('are all listed in the README', () => {
    expect(captures(read('README.md'), /\]\((docs\/[^)#]+\.md)/g)).toEqual(
      expect.arrayContaining(pages),
    );
  });

  it.each(['README.md', ...pages])('%s links only to files and headings that exist', (page) => {
    const broken = captures(read(page), /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
      const [file, anchor] = link.split('#');
      const target = file ? join(dirname(page), file) : page;
      const anchors = () =>
        captures(read(target), /^#+ (.+)/gm).map((heading) =>
          heading.toLowerCase().replaceAll(' ', '-'),
        );
      return !existsSync(target) || (anchor && !anchors().includes(anchor));
    });
    expect(broken).toEqual([]);
  });
});
