import ts from 'typescript';

/**
 * Lists each entry point's `exports`, and the types that they reach but no entry point exports,
 * as `reached`. A thing that two entry points share is described at the first, its `home`.
 */
export function surfaceOf({ checker, entries, isOurs }) {
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const homes = new Map();

  const listed = entries.map(({ name: entry, file }) => ({
    name: entry,
    exports: checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((alias) => {
      const symbol = resolve(alias);
      if (!homes.has(symbol)) homes.set(symbol, entry);
      const typeOnly = alias.declarations.some(ts.isTypeOnlyExportDeclaration);
      return { name: alias.name, alias, symbol, typeOnly, home: homes.get(symbol) };
    }),
  }));

  return listed.map(({ name, exports }) => {
    const reached = [];
    const visit = (node) => {
      const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const symbol = found && resolve(found);
      if (symbol && !homes.has(symbol) && symbol.declarations?.some(isOurStatement)) {
        homes.set(symbol, name);
        reached.push({ name: symbol.name, symbol, home: name });
        statementsOf(symbol).forEach(visit);
      }
      if (!isHidden(node)) ts.forEachChild(node, visit);
    };
    for (const { symbol } of exports.sort(byName)) statementsOf(symbol).forEach(visit);
    return { name, exports, reached: reached.sort(byName) };
  });

  function isOurStatement(node) {
    return isOurs(node) && !ts.isSourceFile(node) && ts.isSourceFile(statementOf(node).parent);
  }
}

const byName = (a, b) => Number(a.name > b.name) - Number(a.name < b.name);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

export const statementsOf = (symbol) => (symbol.declarations ?? []).map(statementOf);

/** A private constructor is not hidden: that it cannot be called is part of the promise. */
export const isHidden = (node) =>
  ts.isClassElement(node) &&
  node.name !== undefined &&
  (ts.isPrivateIdentifier(node.name) ||
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0);
