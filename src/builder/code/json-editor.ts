// The editor of a whole definition, with completion and with marks for its problems.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { json } from '@codemirror/lang-json';
import { HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { CodeEditor, type EditorOptions, type Suggestion } from './editor.js';
import { holderOf, nameOf, objectAt, spanAt, stringIn, type JsonPath } from './json-tree.js';

/** A message about the value at a path, or about the character at an offset. */
export interface JsonMark {
  at: JsonPath | number;
  message: string;
}

/** The object that the caret is in. */
export interface JsonContext {
  /** The property that holds it, such as `children`. It is empty for the form. */
  holder: string;
  /** Its `type`. */
  type: string;
  /** The property whose value is being typed, if it is not a name. */
  property: string | undefined;
}

export interface JsonOptions extends EditorOptions {
  /** Each `text` is JSON. */
  suggest(context: JsonContext): Suggestion[];
}

const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, class: 'json-name' },
  { tag: tags.string, class: 'json-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'json-literal' },
]);

/** What stands before the word at the caret: a name and its colon, or the start of a property. */
const BEFORE_VALUE = /"([^"]*)"\s*:\s*$/;
const BEFORE_NAME = /[{,]\s*$/;
const LOOK_BACK = 200;

function complete(
  context: CompletionContext,
  suggest: JsonOptions['suggest'],
): CompletionResult | null {
  const { state, pos, explicit } = context;
  const word = context.matchBefore(/"?[\w$-]*/);
  const object = objectAt(state, pos);
  if (!word || !object || (!word.text && !explicit)) return null;
  const before = state.sliceDoc(Math.max(0, word.from - LOOK_BACK), word.from);
  const property = BEFORE_VALUE.exec(before)?.[1];
  if (property === undefined && !BEFORE_NAME.test(before)) return null;

  const rest = word.text.startsWith('"')
    ? /^[\w$-]*"/.exec(state.sliceDoc(pos, pos + LOOK_BACK))
    : null;
  const after = pos + (rest?.[0].length ?? 0);
  const needsColon =
    property === undefined && !/^\s*:/.test(state.sliceDoc(after, after + LOOK_BACK));
  const others = object.getChildren('Property').filter(({ from }) => from !== word.from);
  const taken = property === undefined ? others.map((one) => `"${nameOf(state, one)}"`) : [];
  const toCompletion = ({ text, detail }: Suggestion): Completion => ({
    label: text,
    detail,
    apply(view, _, from, to) {
      const insert = needsColon ? `${text}: ` : text;
      const changes = { from, to: to + after - pos, insert };
      view.dispatch({
        changes,
        selection: { anchor: from + insert.length },
        userEvent: 'input.complete',
      });
    },
  });
  const suggestions = suggest({
    holder: holderOf(state, object),
    type: stringIn(state, object, 'type'),
    property,
  });
  return {
    from: word.from,
    options: suggestions.filter(({ text }) => !taken.includes(text)).map(toCompletion),
  };
}

export class JsonEditor extends CodeEditor {
  setMarks(marks: readonly JsonMark[]): void {
    const { state } = this.view;
    const spanOf = (at: JsonMark['at']): { from: number; to: number } => {
      if (typeof at !== 'number') return spanAt(state, at);
      const from = Math.min(at, state.doc.length);
      return { from, to: Math.min(from + 1, state.doc.length) };
    };
    const diagnostics = marks.map(({ at, message }) => ({
      ...spanOf(at),
      message,
      severity: 'error' as const,
    }));
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Puts the caret at the value that a path leads to, and scrolls there. */
  reveal(path: JsonPath): void {
    const { from } = spanAt(this.view.state, path);
    const effects = EditorView.scrollIntoView(from, { y: 'nearest', yMargin: 120 });
    this.view.dispatch({ selection: { anchor: from }, effects });
  }
}

export const createJsonEditor = (options: JsonOptions): JsonEditor =>
  new JsonEditor(options, [
    json(),
    lineNumbers(),
    lintGutter(),
    indentOnInput(),
    syntaxHighlighting(COLOURS),
    autocompletion({ override: [(context) => complete(context, options.suggest)], icons: false }),
    keymap.of(lintKeymap),
  ]);
