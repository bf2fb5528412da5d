// Gives the package's internal properties short names in `dist`. A bundler shortens variables but
// never properties, so without this each descriptive name in the source would count towards the
// size of every form.
//
// A name is shortened only if every use of it as a property, anywhere in the source, is of an
// internal member. One use that is public, stored, untyped or spelt in a string leaves the name
// alone everywhere.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import ts from 'typescript';

/**
 * The interfaces in these files describe objects that never leave the package, unless they are
 * exported from it.
 */
const INTERNAL_INTERFACES =
  /src\/(engine\/(store|evaluate|live|expression|validate\/intake|api\/part|definition\/compiled-field)|elements\/(?!testing)|keeping\/(?!drafts))/;
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const isMember = (node) =>
  ts.isClassElement(node) ||
  ts.isTypeElement(node) ||
  ts.isParameterPropertyDeclaration(node, node.parent);

const isTaggedInternal = (member) =>
  ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');

function visit(node, visitor) {
  visitor(node);
  node.forEachChild((child) => visit(child, visitor));
}

function createJudge(checker) {
  const exported = new Set(
    Object.values(JSON.parse(readFileSync('public-surface.json', 'utf8')).exports).flat(),
  );

  /** Whether nothing outside the package can know of a member. */
  function isInternal(member) {
    if (!isMember(member) || (ts.canHaveDecorators(member) && ts.getDecorators(member)))
      return false;
    if (isTaggedInternal(member)) return true;
    const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
    const { fileName, isDeclarationFile } = member.getSourceFile();
    // What is written with `declare` describes an object that something else makes.
    const isDeclared = isDeclarationFile || member.flags & ts.NodeFlags.Ambient;
    if (isDeclared || exported.has(owner.name?.text)) return false;
    if (ts.isInterfaceDeclaration(owner)) return INTERNAL_INTERFACES.test(fileName);
    if (!ts.isClassLike(owner)) return false;
    // A program may subclass an element or read an error, and a library has short names of its own.
    const inherited = checker
      .getTypeAtLocation(owner)
      .getProperties()
      .flatMap((one) => one.declarations ?? []);
    return !inherited.some((declaration) => declaration.getSourceFile().isDeclarationFile);
  }

  function declarationsIn(type, name) {
    const types = type?.isUnion() ? type.types : [type];
    return types.flatMap((one) => one?.getProperty(name)?.declarations ?? []);
  }

  /**
   * The declarations of the property that an identifier names, or nothing where it names no
   * property.
   */
  function declarationsOf(identifier) {
    const { parent, text } = identifier;
    if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
      const isKey = (parent.propertyName ?? parent.name) === identifier && !parent.dotDotDotToken;
      return isKey ? declarationsIn(checker.getTypeAtLocation(parent.parent), text) : undefined;
    }
    if (parent.name !== identifier) return undefined;
    if (ts.isObjectLiteralExpression(parent.parent) && ts.isObjectLiteralElement(parent)) {
      return declarationsIn(checker.getContextualType(parent.parent), text);
    }
    if (ts.isPropertyAccessExpression(parent))
      return checker.getSymbolAtLocation(identifier)?.declarations ?? [];
    return isMember(parent) ? [parent] : undefined;
  }

  return { isInternal, declarationsOf };
}

/** `a` to `Z`, and then `aa` and on. */
const letters = (index) =>
  index < 0
    ? ''
    : letters(Math.floor(index / LETTERS.length) - 1) + LETTERS[index % LETTERS.length];

/** The short name for each name that can have one. */
function shortNames(program) {
  const { isInternal, declarationsOf } = createJudge(program.getTypeChecker());
  const uses = new Map();
  const fixed = new Set();
  const onPublicObjects = new Set();
  for (const file of program.getSourceFiles()) {
    visit(file, (node) => {
      if (file.isDeclarationFile) {
        // The platform or a library may call a method that the source itself never does.
        if (ts.isIdentifier(node) && isMember(node.parent)) fixed.add(node.text);
      } else if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) {
        fixed.add(node.text);
      } else if (ts.isTemplateLiteralToken(node)) {
        for (const [, name] of node.text.matchAll(/\s\.(\w+)=/g)) fixed.add(name);
      } else if (ts.isIdentifier(node)) {
        const declarations = declarationsOf(node);
        if (!declarations) return;
        if (!declarations.length || !declarations.every(isInternal)) fixed.add(node.text);
        if (declarations.some(isTaggedInternal)) onPublicObjects.add(node.text);
        uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
      }
    });
  }
  // The callbacks of custom elements are in no declaration file.
  const names = [...uses.keys()].filter((name) => !fixed.has(name) && !name.endsWith('Callback'));
  names.sort((a, b) => uses.get(b) - uses.get(a) || (a < b ? -1 : 1));
  const free = Array.from({ length: names.length + uses.size }, (_, index) =>
    letters(index),
  ).filter((name) => !uses.has(name));
  // A program may put properties of its own on a public object, and will not start them with `$`.
  return Object.fromEntries(
    names.map((name, index) => [name, (onPublicObjects.has(name) ? '$' : '') + free[index]]),
  );
}

/**
 * Gives a transformer, through which the TypeScript plugin shows its program, and the Rollup plugin
 * that renames.
 */
export function shortenInternals() {
  let options;
  const transformer = {
    type: 'program',
    factory(program) {
      const mangleCache = shortNames(program);
      options = {
        mangleProps: new RegExp(`^(${Object.keys(mangleCache).join('|')})$`),
        mangleCache,
        charset: 'utf8',
      };
      return () => (file) => file;
    },
  };
  return {
    transformer,
    plugin: { name: 'shorten-internals', renderChunk: (code) => transformSync(code, options).code },
  };
}
