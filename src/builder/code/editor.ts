// What the two code editors share.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { Annotation, EditorState, Transaction, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

/** Something that can be typed at the caret. */
export interface Suggestion {
  text: string;
  /** What it is, in plain words. */
  detail?: string;
  isFunction?: boolean;
}

export interface EditorOptions {
  root: ShadowRoot;
  label: string;
  /** The person has changed the text. */
  onInput(text: string): void;
}

const fromOutside = Annotation.define<boolean>();

export class CodeEditor {
  protected readonly view: EditorView;

  constructor({ root, label, onInput }: EditorOptions, extensions: Extension[]) {
    const listener = EditorView.updateListener.of(({ docChanged, transactions }) => {
      if (docChanged && !transactions.some((one) => one.annotation(fromOutside))) {
        onInput(this.text);
      }
    });
    const state = EditorState.create({
      extensions: [
        ...extensions,
        history(),
        bracketMatching(),
        closeBrackets(),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        listener,
      ],
    });
    this.view = new EditorView({ root, state });
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces only what differs, so that the caret and the scroll position stay. */
  setText(text: string): void {
    const old = this.text;
    if (old === text) return;
    const most = Math.min(old.length, text.length);
    let from = 0;
    while (from < most && old[from] === text[from]) from++;
    let tail = 0;
    while (tail < most - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const changes = { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
    const annotations = [fromOutside.of(true), Transaction.addToHistory.of(old !== '')];
    this.view.dispatch({ changes, annotations });
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }
}
