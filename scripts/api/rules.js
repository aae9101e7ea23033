import ts from 'typescript';

/** What a new user meets first. Each needs an `@example`. */
const MAIN_EXPORTS = [
  ...['createEngine', 'defineModule', 'defineScene', 'token', 'bind', 'contribute', 'wrap'],
  ...['browserHost', 'nodeHost', 'testHost', 'mortise', 'replay', 'inspect'],
  ...['Assets', 'Audio', 'Clock', 'Device', 'Effects', 'Input', 'Logger', 'SaveStore', 'Scenes'],
  ...['World', 'Script', 'TextureCache', 'Sprite', 'SpriteBatch', 'Shapes', 'Text', 'TileMaps'],
  ...['Camera', 'Camera2D', 'Mesh', 'MeshInstance', 'Models', 'Animator', 'ParticleEmitter'],
  ...['BasicEffect', 'PbrEffect', 'ShaderMaterial', 'wgslEffect', 'compileHlsl'],
  ...['Body2D', 'Body3D', 'decodeImage', 'simplifyMesh', 'bakeModel'],
];

/** Lists the exports that lack a doc comment or an example, and names with two meanings. */
export function checkExports(entries, checker) {
  const faults = [];
  const homes = new Map();
  for (const entry of entries) {
    for (const { name, alias, symbol, home } of entry.exports) {
      if (home !== entry.name) continue;
      const report = (fault) => faults.push(`${home}: ${name} ${fault}`);
      if (homes.has(name)) report(`is another thing in ${homes.get(name)}`);
      homes.set(name, home);
      if (!isDocumented(alias, checker)) report('has no doc comment');
      const hasExample = symbol.getJsDocTags(checker).some((tag) => tag.name === 'example');
      if (MAIN_EXPORTS.includes(name) && !hasExample) report('has no @example');
    }
  }
  const gone = MAIN_EXPORTS.filter((name) => !homes.has(name));
  return [...faults, ...gone.map((name) => `${name} is listed as a main export, but is none`)];
}

/** A token and its interface are one symbol, so a comment on either serves. */
function isDocumented(symbol, checker) {
  if (!(symbol.flags & ts.SymbolFlags.Alias)) {
    return symbol.getDocumentationComment(checker).length > 0;
  }
  const [node] = symbol.declarations;
  // That of `export * as Name` is on the statement, and not on the module.
  if (ts.isNamespaceExport(node)) return ts.getJSDocCommentsAndTags(node.parent).length > 0;
  return isDocumented(checker.getImmediateAliasedSymbol(symbol), checker);
}
