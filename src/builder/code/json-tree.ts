// Goes between places in JSON text and paths into its value. It works on text that has mistakes.
import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';

export type JsonPath = (string | number)[];

/** In milliseconds. The parser otherwise goes no further than what is in view. */
const PARSE_TIME = 500;
const VALUES = ['Object', 'Array', 'String', 'Number', 'True', 'False', 'Null'];

const topOf = (state: EditorState): SyntaxNode =>
  (ensureSyntaxTree(state, state.doc.length, PARSE_TIME) ?? syntaxTree(state)).topNode;

function valuesIn(node: SyntaxNode): SyntaxNode[] {
  const values: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (VALUES.includes(child.name)) values.push(child);
  }
  return values;
}

export const unquoted = (state: EditorState, node: SyntaxNode | null | undefined): string =>
  node ? state.sliceDoc(node.from + 1, node.to - 1) : '';

export const nameOf = (state: EditorState, property: SyntaxNode): string =>
  unquoted(state, property.getChild('PropertyName'));

const propertyIn = (
  state: EditorState,
  object: SyntaxNode,
  name: unknown,
): SyntaxNode | undefined =>
  object.getChildren('Property').find((property) => nameOf(state, property) === name);

/** The text of an object's property that is a string. */
export const stringIn = (state: EditorState, object: SyntaxNode, name: string): string =>
  unquoted(state, propertyIn(state, object, name)?.getChild('String'));

/** What to mark for a path: the name of its property, or the start of its object. */
export function spanAt(state: EditorState, path: JsonPath): { from: number; to: number } {
  let [value] = valuesIn(topOf(state));
  let mark = value?.firstChild;
  for (const step of value ? path : []) {
    const property = typeof step === 'string' ? propertyIn(state, value, step) : undefined;
    const next = property ? valuesIn(property)[0] : valuesIn(value)[step as number];
    if (!next) break;
    value = next;
    mark = (property ?? propertyIn(state, value, 'type') ?? value).firstChild;
  }
  return { from: mark?.from ?? 0, to: mark?.to ?? 0 };
}

/** The innermost object around a position. */
export function objectAt(state: EditorState, position: number): SyntaxNode | undefined {
  let node: SyntaxNode | null = topOf(state).resolveInner(position, 0);
  while (node && node.name !== 'Object') node = node.parent;
  return node ?? undefined;
}

/** The name of the property that an object is the value of, or an item of. It is empty at the top. */
export function holderOf(state: EditorState, object: SyntaxNode): string {
  const outer = object.parent?.name === 'Array' ? object.parent.parent : object.parent;
  return outer?.name === 'Property' ? nameOf(state, outer) : '';
}
