import ts from 'typescript';
import { isHidden, statementsOf } from './surface.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The report of one entry point. It names no source file, so moving code does not change it. */
export function printEntry({ name, exports, reached }) {
  const describe = (item) =>
    item.home === name ? printItem(item) : `export { ${item.name} } from '${item.home}';`;
  const sections = [
    `// The public API of '${name}'. Written by \`npm run api\`.`,
    ...exports.map(describe),
    ...(reached.length > 0 ? ['// Not exported: the shapes are promised, and the names not.'] : []),
    ...reached.map(printItem),
  ];
  return `${sections.join('\n\n')}\n`;
}

function printItem({ name, symbol, typeOnly }) {
  if (symbol.flags & ts.SymbolFlags.ValueModule) {
    const members = [...symbol.exports.values()].flatMap(statementsOf).map(printStatement);
    return [`namespace ${name} {`, ...members.map((text) => `  ${text}`), '}'].join('\n');
  }
  const notes = [
    ...(name === symbol.name ? [] : [`// Exported as ${name}`]),
    ...(typeOnly && symbol.flags & ts.SymbolFlags.Value ? ['// Exported as a type only'] : []),
  ];
  return [...notes, ...statementsOf(symbol).map(printStatement)].join('\n');
}

/** The printer indents by four, and spreads a tuple over several lines. */
function printStatement(node) {
  const shown = ts.isClassDeclaration(node)
    ? ts.factory.updateClassDeclaration(
        node,
        node.modifiers,
        node.name,
        node.typeParameters,
        node.heritageClauses,
        node.members.filter((member) => !isHidden(member)),
      )
    : node;
  return printer
    .printNode(ts.EmitHint.Unspecified, shown, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("\.[^"]*"\)\./g, '')
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/(?<=,)\n */g, ' ')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}
