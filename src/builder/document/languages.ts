// The languages of the form that is being edited. A definition does not list them: they are those
// that its texts have, and those that have been added here and have no text yet.
import type { Editor } from './editor.js';
import { languagesOf, wordingsOf, withText, withWords, type Language } from './texts.js';
import { mapEntries } from './tree-edits.js';

export class Languages {
  readonly #editor: Editor;
  /** Gives the language that a form with plain texts alone is taken to be in. */
  readonly #fallback: () => string;
  #chosenMain: string | undefined;
  #added: string[] = [];

  constructor(editor: Editor, fallback: () => string) {
    this.#editor = editor;
    this.#fallback = fallback;
  }

  /** Whether any text is given by language, which settles the main one. */
  get isTranslated(): boolean {
    return languagesOf(this.#editor.outline).length > 0;
  }

  get main(): string {
    const written = languagesOf(this.#editor.outline);
    const chosen = this.#chosenMain;
    const isChosen = chosen && (!written.length || written.includes(chosen));
    return isChosen ? chosen : (written[0] ?? this.#fallback());
  }

  set main(tag: string) {
    this.#chosenMain = tag;
  }

  /** The main one comes first, and the others keep their order while they are being translated. */
  get all(): string[] {
    const written = languagesOf(this.#editor.outline).toSorted();
    const others = written.filter((tag) => !this.#added.includes(tag));
    return [...new Set([this.main, ...others, ...this.#added])];
  }

  of(tag: string = this.main): Language {
    return { tag, main: this.main };
  }

  /** Keeps the languages as they are, though an edit takes the last text of one away. */
  hold(): void {
    this.#chosenMain = this.main;
    this.#added = this.all.slice(1);
  }

  add(tag: string): void {
    this.hold();
    this.#added.push(tag);
  }

  remove(tag: string): void {
    this.hold();
    this.#added = this.#added.filter((other) => other !== tag);
    const language = this.of(tag);
    this.#editor.change((outline) => {
      const wordings = wordingsOf(outline).filter(
        ({ text }) => typeof text === 'object' && tag in text,
      );
      const spec = mapEntries(outline.root, (entry) =>
        wordings
          .filter((wording) => wording.entry === entry)
          .reduce(
            (node, { path, text }) => withText(node, path, withWords(text, language, undefined)),
            entry.spec,
          ),
      );
      return outline.of(spec);
    });
  }

  /** For another form. */
  reset(): void {
    this.#chosenMain = undefined;
    this.#added = [];
  }
}
