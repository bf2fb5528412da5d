// Reads what the entry points export, with the comments of the source. It reads the build's
// declaration files, which have inferred types written out and all that is `@internal` left out.
import ts from 'typescript';

const { Class, Interface, TypeAlias, Alias } = ts.SymbolFlags;

/** The file of an entry point such as `engine`. */
const fileOf = (entry) => `dist/${entry}/index.d.ts`;

const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules/');

function isPublic(node) {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  return !(ts.getCombinedModifierFlags(node) & hidden) && !node.name?.getText().startsWith('#');
}

function textOf(node) {
  const text = node.getText().replace(/^(export )?(declare )?/, '');
  return ts.isVariableDeclaration(node) ? `const ${text}` : text;
}

/** The compiler spreads an inline object type over several lines. */
const oneLineOf = (node) => textOf(node).replace(/\s*\n\s*(\* )?/g, ' ');

/** A class or an interface up to its opening brace, since its members are listed one by one. */
const headOf = (node) =>
  textOf(node)
    .slice(0, node.members.pos - node.end - 1)
    .trim();

class Reader {
  #program;
  #checker;

  constructor(entries) {
    this.#program = ts.createProgram(entries.map(fileOf), {
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts'],
      types: [],
    });
    this.#checker = this.#program.getTypeChecker();
  }

  #resolve(symbol) {
    return symbol.flags & Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  #commentOf(symbol) {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.#checker));
  }

  /** A property that a constructor's parameter declares is described by that parameter's tag. */
  #parameterCommentOf(owner, { name }) {
    const parameters = owner.members.get('__constructor')?.declarations[0].parameters;
    const parameter = parameters?.find((it) => it.name.getText() === name);
    return parameter ? this.#commentOf(parameter.symbol).replace(/^- /, '') : '';
  }

  exportsOf(entry) {
    const module = this.#checker.getSymbolAtLocation(this.#program.getSourceFile(fileOf(entry)));
    return this.#checker.getExportsOfModule(module).map((symbol) => this.#resolve(symbol));
  }

  /** The members of a class or an interface, inherited and static ones too. */
  #membersOf(symbol) {
    if (!(symbol.flags & (Class | Interface))) return [];
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const unnamed = ['__constructor', '__call', '__index'].map((key) => symbol.members.get(key));
    const members = [...unnamed, ...(symbol.exports?.values() ?? []), ...type.getProperties()];
    return members.filter((member) =>
      member?.declarations?.every((it) => isOurs(it) && isPublic(it)),
    );
  }

  /** The package's own types that the declaration of a symbol names. */
  typesNamedBy(symbol) {
    const found = new Set();
    const visit = (node) => {
      const named =
        ts.isTypeReferenceNode(node) && this.#checker.getSymbolAtLocation(node.typeName);
      const type = named && this.#resolve(named);
      if (type?.flags & (Interface | TypeAlias) && type.declarations?.every(isOurs)) {
        found.add(type);
      }
      ts.forEachChild(node, visit);
    };
    for (const { declarations } of [symbol, ...this.#membersOf(symbol)]) {
      declarations.forEach(visit);
    }
    return [...found];
  }

  /** A symbol as `{ name, kind, comment, code, members }`. */
  describe(symbol) {
    const [first] = symbol.declarations;
    const members = this.#membersOf(symbol).map((member) => ({
      name: member.declarations[0].name?.getText() ?? member.name.replace(/^__/, ''),
      comment: this.#commentOf(member) || this.#parameterCommentOf(symbol, member),
      code: member.declarations.map(oneLineOf).join('\n'),
    }));
    return {
      name: symbol.name,
      kind: kindOf(symbol),
      comment: this.#commentOf(symbol),
      code: first.members ? headOf(first) : symbol.declarations.map(textOf).join('\n'),
      members,
    };
  }
}

function kindOf({ flags, declarations: [first] }) {
  if (flags & Class) return 'class';
  if (flags & (Interface | TypeAlias)) return 'type';
  return first.getSourceFile().fileName.includes('/definition/types/') ? 'builder' : 'function';
}

/**
 * For each entry point, what it exports. With that come the `supporting` types: those that its
 * exports name and that no entry point exports, such as the options of a builder.
 */
export function declarationsOf(entries) {
  const reader = new Reader(entries);
  const listed = new Set(entries.flatMap((entry) => reader.exportsOf(entry)));
  return entries.map((entry) => {
    const exported = reader.exportsOf(entry);
    const named = new Set(exported.flatMap((symbol) => reader.typesNamedBy(symbol)));
    const supporting = [...named].filter((symbol) => !listed.has(symbol));
    for (const symbol of supporting) listed.add(symbol);
    const items = [
      ...exported.map((symbol) => reader.describe(symbol)),
      ...supporting.map((symbol) => ({ ...reader.describe(symbol), kind: 'supporting' })),
    ];
    return { entry, items: items.sort((a, b) => a.name.localeCompare(b.name, 'en')) };
  });
}
