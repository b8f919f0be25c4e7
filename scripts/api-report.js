// Writes the library's public types to one committed file, which the package ships. `--check` only compares.
// Types are spelt out, not copied: `Case` is inferred from a Zod schema, and users have no Zod.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const ENTRY = 'src/library/index.ts';
const REPORT = 'src/library/api.d.ts';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, '.');
const program = ts.createProgram([ENTRY], options);
const checker = program.getTypeChecker();

const exported = checker
  .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))
  .map((symbol) => ({
    name: symbol.name,
    symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }))
  .sort((a, b) => (a.name < b.name ? -1 : 1));
const types = exported.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Type);
const names = new Map(types.map(({ name, symbol }) => [checker.getDeclaredTypeOfSymbol(symbol), name]));

function comment(symbol) {
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  return text ? `/** ${text.replaceAll('\n', ' ')} */\n` : '';
}

const refer = (type) => names.get(type) ?? spell(type);
const isBuiltIn = ({ symbol }) =>
  symbol?.flags & ts.SymbolFlags.Interface &&
  symbol.declarations.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

/** Sorted, since the checker's own order shifts with unrelated edits. */
function union(members) {
  let rest = members.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
  const parts = [];
  for (const [type, name] of names) {
    if (!type.isUnion() || type.types === members || !type.types.every((one) => rest.includes(one))) continue;
    rest = rest.filter((one) => !type.types.includes(one));
    parts.push(name);
  }
  return [...parts, ...rest.map(refer)].sort().join(' | ').replace('false | true', 'boolean');
}

function field(symbol, optional) {
  const type = checker.getTypeOfSymbol(symbol);
  return `${symbol.name}${optional ? '?' : ''}: ${refer(type)}`;
}

function signature(call, arrow) {
  const fields = call.parameters.map((one) => field(one, checker.isOptionalParameter(one.valueDeclaration)));
  return `(${fields.join(', ')})${arrow} ${refer(call.getReturnType())}`;
}

/** The fields of an object, less those that it inherits from `bases`. */
function body(type, bases = []) {
  const fields = checker
    .getPropertiesOfType(type)
    .filter(({ name }) => !bases.some((base) => base.getProperty(name)))
    .map((one) => `${comment(one)}${field(one, one.flags & ts.SymbolFlags.Optional)};`);
  const indexes = checker.getIndexInfosOfType(type).map((index) => `[key: string]: ${refer(index.type)};`);
  return `{\n${[...fields, ...indexes].join('\n')}\n}`;
}

function spell(type) {
  if (type.isUnion()) return union(type.types);
  if (type.isIntersection()) return type.types.map(refer).join(' & ');
  if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
  if (checker.isArrayType(type)) return `(${refer(checker.getTypeArguments(type)[0])})[]`;
  if (type.symbol?.name === 'Promise') return `Promise<${refer(checker.getTypeArguments(type)[0])}>`;
  if (isBuiltIn(type)) return type.symbol.name;
  const [call] = type.getCallSignatures();
  return call ? `(${signature(call, ' =>')})` : body(type);
}

function declaration({ name, symbol }) {
  if (symbol.flags & ts.SymbolFlags.Value) {
    const type = checker.getTypeOfSymbol(symbol);
    const [call] = type.getCallSignatures();
    return call
      ? `declare function ${name}${signature(call, ':')};`
      : `declare const ${name}: ${refer(type)};`;
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (!(symbol.flags & ts.SymbolFlags.Interface)) return `type ${name} = ${spell(type)};`;
  const bases = type.getBaseTypes().filter((base) => names.has(base));
  return `interface ${name} ${bases.length > 0 ? `extends ${bases.map(refer).join(', ')}` : ''} ${body(type, bases)}`;
}

const report = await format(
  [
    '// The public API of headwater-studio, written by `npm run api`. A changed or deleted line may break a user.',
    ...exported.map((entry) => `${comment(entry.symbol)}export ${declaration(entry)}`),
  ].join('\n\n'),
  { ...(await resolveConfig(REPORT)), filepath: REPORT },
);

if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
else if (readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n') !== report) {
  console.error(`The library's API has changed. Run \`npm run api\`, and read the diff of ${REPORT}.`);
  process.exitCode = 1;
}
