// A loader for functions.js, which has a size budget and shows no help: it drops that from each declaration.
const ts = require('typescript');

const HELP = ['summary', 'formula', 'notes', 'source', 'example'];

module.exports = function withoutHelp(source) {
  if (!source.includes('declare({')) return source;
  const dropped = [];
  function visit(node) {
    if (ts.isCallExpression(node) && node.expression.text === 'declare')
      dropped.push(...node.arguments[0].properties.filter(({ name }) => HELP.includes(name?.text)));
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest));
  return dropped.reduceRight(
    (text, { pos, end }) => text.slice(0, pos) + text.slice(end).replace(/^,/, ''),
    source,
  );
};
