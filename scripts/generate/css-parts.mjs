// Reads an element's CSS parts from its `static parts`, where each name has a comment for the docs.
import { ts } from '@custom-elements-manifest/analyzer';

function partOf(literal, file) {
  const description = /\/\*\*(.*?)\*\//s.exec(literal.getFullText(file))?.[1];
  if (!description) {
    throw new Error(`${file.fileName}: add a /** comment */ above the part '${literal.text}'.`);
  }
  return { description: description.replace(/\s*\n\s*\*?\s*/g, ' ').trim(), name: literal.text };
}

/** The names that an array spells out. What it spreads is inherited, and is described there. */
const partsIn = (array, file) =>
  array.elements.filter(ts.isStringLiteral).map((literal) => partOf(literal, file));

function partsOfConstant(name, files) {
  for (const file of files) {
    const constant = file.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .find((declaration) => declaration.name.text === name);
    if (constant) return partsIn(constant.initializer, file);
  }
  throw new Error(`The parts in ${name} cannot be found.`);
}

/** By the name of each class that has `static parts`, the parts that it adds. */
export function declaredParts(files) {
  const declared = new Map();
  for (const file of files) {
    for (const { name, members } of file.statements.filter(ts.isClassDeclaration)) {
      const list = members.find((member) => member.name?.text === 'parts')?.initializer;
      if (!list) continue;
      const parts = ts.isIdentifier(list) ? partsOfConstant(list.text, files) : partsIn(list, file);
      declared.set(name.text, parts);
    }
  }
  return declared;
}
