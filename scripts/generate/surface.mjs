import { readFileSync, readdirSync } from 'node:fs';
import ts from 'typescript';

const namesOf = (items = []) => items.map(({ name }) => name).sort();

/**
 * What each entry point exports, types included, and the members of its classes and interfaces. It
 * reads the build.
 */
function entryPoints() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const typed = Object.entries(exports).filter(([name, { types }]) => types && !name.includes('*'));
  const program = ts.createProgram(
    typed.map(([, { types }]) => types),
    { module: ts.ModuleKind.NodeNext, skipLibCheck: true },
  );
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => !node.getSourceFile().fileName.includes('node_modules'));
  const members = {};
  const describe = (given) => {
    const symbol = given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
    // The members of an element are listed under its tag.
    if (
      symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) &&
      !/register|(form-[\w-]+|builder)\/element/.test(
        symbol.declarations[0].getSourceFile().fileName,
      )
    ) {
      const own = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs);
      members[given.name] = namesOf(own).filter((name) => !/^(__|#)/.test(name));
    }
    return given.name;
  };
  const listed = typed.map(([name, { types }]) => [
    name,
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      // By Angular's convention, these are for its compiler alone.
      .filter((symbol) => !symbol.name.startsWith('ɵ'))
      .map(describe)
      .sort(),
  ]);
  return {
    paths: Object.keys(exports),
    exports: Object.fromEntries(listed),
    members: Object.fromEntries(Object.entries(members).sort()),
  };
}

/** Everything that a program may rely on, by name. */
export function surface(elements) {
  const tag = ({ tagName, attributes, members, events, slots, cssParts, cssStates }) => [
    tagName,
    {
      attributes: namesOf(attributes),
      members: namesOf(members),
      events: namesOf(events),
      slots: namesOf(slots),
      parts: namesOf(cssParts),
      states: namesOf(cssStates),
    },
  ];
  return {
    ...entryPoints(),
    locales: readdirSync('dist/locales').filter((name) => name.endsWith('.js')),
    themes: readdirSync('dist/themes'),
    tokens: namesOf(elements.flatMap(({ cssProperties = [] }) => cssProperties)),
    tags: Object.fromEntries(elements.map(tag)),
  };
}
