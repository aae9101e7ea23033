import { posix } from 'node:path';
import ts from 'typescript';

/** A folder imports only from rows below its own and, without a cycle, from its own row. */
export const rows = [
  [
    'index.ts',
    'testing.ts',
    'node.ts',
    'geometry.ts',
    'gltf.ts',
    'importers.ts',
    'wgsl.ts',
    'hlsl.ts',
    'vite.ts',
    'imaging.ts',
    'physics.ts',
    'radiance.ts',
    'bake.ts',
    'textures.ts',
    'inspector.ts',
  ],
  ['cli', 'vite', 'harness'],
  ['composition-root.ts'],
  ['hosts', 'modules'],
  ['renderers', 'physics'],
  ['services', 'scene', 'effects'],
  ['interfaces'],
  ['wiring', 'formats'],
  ['geometry', 'imaging', 'radiance', 'hlsl'],
  ['math', 'text'],
  ['errors'],
];

const root = 'composition-root.ts';
const mayUseNode = /^(cli|vite|hosts\/node)\//;
const nodeEntries = ['node.ts', 'vite.ts'];
const folderOf = (path) => path.split('/')[0];
const rowOf = (path) => rows.findIndex((row) => row.includes(folderOf(path)));

/** Lists what breaks the layering and container rules. `sources` maps paths under src/ to text. */
export function checkArchitecture(sources) {
  const faults = [];
  const fileEdges = [];
  const folderEdges = [];
  for (const [path, text] of Object.entries(sources)) {
    const report = (message) => faults.push(`${path}: ${message}`);
    if (rowOf(path) < 0) report('is in no layer');
    const { imports, namesContainer } = read(path, text);
    if (namesContainer && path !== root) report('names the Container');
    if (namesContainer === 'in a class') report('names the Container in a class');

    for (const { specifier, typeOnly } of imports) {
      if (/^(inversify|reflect-metadata)/.test(specifier) && !typeOnly && path !== root) {
        report(`loads ${specifier}`);
      }
      if (/^(node:|webgpu$)/.test(specifier) && !mayUseNode.test(path)) {
        report(`needs Node for ${specifier}`);
      }
      if (!specifier.startsWith('.')) continue;
      if (!specifier.endsWith('.js')) report(`imports ${specifier} without .js`);
      const target = posix.join(posix.dirname(path), specifier).replace(/\.js$/, '.ts');
      if (rowOf(target) < rowOf(path)) report(`imports ${target}, from a higher layer`);
      if (mayUseNode.test(target) && !mayUseNode.test(path) && !nodeEntries.includes(path)) {
        report(`needs Node for ${target}`);
      }
      if (!typeOnly) fileEdges.push([path, target]);
      if (rowOf(target) === rowOf(path) && folderOf(target) !== folderOf(path)) {
        folderEdges.push([path, target].map(folderOf));
      }
    }
  }
  return [...faults, ...cyclesIn(folderEdges), ...cyclesIn(fileEdges)];
}

function read(path, text) {
  const imports = [];
  let namesContainer = false;
  const visit = (node, inClass) => {
    if ((ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier) {
      imports.push({
        specifier: node.moduleSpecifier.text,
        typeOnly: node.isTypeOnly || node.importClause?.isTypeOnly,
      });
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      imports.push({ specifier: node.arguments[0].text ?? '' });
    } else if (ts.isIdentifier(node) && node.text === 'Container') {
      namesContainer = inClass ? 'in a class' : namesContainer || true;
    }
    ts.forEachChild(node, (child) => visit(child, inClass || ts.isClassLike(node)));
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest), false);
  return { imports, namesContainer };
}

function cyclesIn(edges) {
  const cycles = new Set();
  const done = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) {
      cycles.add(`cycle: ${[...trail.slice(trail.indexOf(node)), node].join(' → ')}`);
    }
    if (trail.includes(node) || done.has(node)) return;
    for (const [from, to] of edges) if (from === node) visit(to, [...trail, node]);
    done.add(node);
  };
  for (const [from] of edges) visit(from, []);
  return cycles;
}
