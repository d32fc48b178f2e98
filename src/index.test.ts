import { join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ENTRY = join(import.meta.dirname, 'index.ts');
const OPTIONS = { module: ts.ModuleKind.Preserve, lib: ['lib.es2023.d.ts'], types: [] };

const fileOf = ({ declarations }) =>
  relative(import.meta.dirname, declarations[0].getSourceFile().fileName);

const isOurs = (symbol) => !!symbol?.declarations && !fileOf(symbol).startsWith('..');

/** The checker forgets the name of a type such as `keyof typeof TABLE`, but a declaration has it. */
function namesWrittenIn(checker, node) {
  if (!node || ts.isIndexedAccessTypeNode(node)) return [];
  if (ts.isTypeReferenceNode(node) && !node.typeArguments) {
    const symbol = checker.getSymbolAtLocation(node.typeName);
    return [symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol];
  }
  const takesPart = /^(Pick|Omit)$/.test(node.typeName?.text);
  return takesPart ? [] : node.getChildren().flatMap((child) => namesWrittenIn(checker, child));
}

/** The types of ours that have a name, and that can be reached from `types` at any depth. */
function namedTypesIn(checker, types) {
  // A set's loop also visits what is added during it.
  const reached = new Set(types);
  const named = new Set();
  for (const type of reached) {
    const isInterface = type.symbol?.flags & ts.SymbolFlags.Interface;
    const properties = type.getProperties().filter(isOurs);
    const names = [
      type.aliasSymbol ?? (isInterface ? type.symbol : undefined),
      ...properties.flatMap(({ declarations }) => namesWrittenIn(checker, declarations[0].type)),
    ];
    for (const name of names.filter(isOurs))
      if (!(name.flags & ts.SymbolFlags.TypeParameter)) named.add(name);

    const union = type.origin ?? type;
    const members = union.isUnionOrIntersection() ? union.types : [];
    const isGeneric = type.objectFlags & ts.ObjectFlags.Reference;
    const parts = [
      ...members,
      ...(isGeneric ? checker.getTypeArguments(type) : []),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
      ...properties.map((each) => checker.getTypeOfSymbol(each)),
    ];
    for (const part of parts) reached.add(part);
  }
  return [...named];
}

test('every type that a public result names is exported', () => {
  const program = ts.createProgram([ENTRY], OPTIONS);
  const checker = program.getTypeChecker();
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))
    .map((symbol) => checker.getAliasedSymbol(symbol));
  const results = exported
    .flatMap((symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures())
    .map((signature) => signature.getReturnType());

  const named = namedTypesIn(checker, results);
  expect(named.map(({ name }) => name)).toEqual(expect.arrayContaining(['Market', 'IsoDate']));
  const missingLines = named
    .filter((symbol) => !exported.includes(symbol))
    .map((symbol) => `export type { ${symbol.name} } from './${fileOf(symbol)}';`);
  expect(missingLines).toEqual([]);
});
