// The languages of the form that is being edited. A definition does not list them: they are those
// that its texts have, and those that have been added here and have no text yet.
import type { NodeSpec } from '../../engine/definition/spec.js';
import type { Text } from '../../i18n/catalogue.js';
import type { Editor } from './editor.js';
import type { Entry } from './outline.js';
import {
  languagesOf,
  wordingsOf,
  withText,
  withWords,
  wordsIn,
  type Language,
  type Wording,
} from './texts.js';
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

  /** Whether its texts are in several languages, which settles the main one. */
  get isTranslated(): boolean {
    return languagesOf(this.#editor.outline).length > 1;
  }

  get main(): string {
    const written = languagesOf(this.#editor.outline);
    const chosen = this.#chosenMain;
    const isChosen = chosen && (!written.length || written.includes(chosen));
    return isChosen ? chosen : (written[0] ?? this.#fallback());
  }

  /** For a form that is not translated. One text is given by language, so that the definition tells. */
  setMain(tag: string): void {
    const { main } = this;
    const [first] = wordingsOf(this.#editor.outline);
    this.#chosenMain = tag;
    this.#added = this.#added.filter((other) => other !== tag);
    this.#rewrite((wording) => {
      const words = wordsIn(wording.text, { tag: main, main });
      const isTagged = typeof wording.text === 'object' || wording === first;
      return isTagged && words !== undefined ? { [tag]: words } : wording.text;
    });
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
    this.#rewrite(({ text }) =>
      typeof text === 'object' && tag in text ? withWords(text, language, undefined) : text,
    );
  }

  #rewrite(change: (wording: Wording) => Text | undefined): void {
    this.#editor.change((outline) => {
      const specs = new Map<Entry, NodeSpec>();
      for (const wording of wordingsOf(outline)) {
        const { entry, path } = wording;
        const text = change(wording);
        if (text !== wording.text) {
          specs.set(entry, withText(specs.get(entry) ?? entry.spec, path, text));
        }
      }
      return outline.of(mapEntries(outline.root, (entry) => specs.get(entry) ?? entry.spec));
    });
  }

  /** For another form. */
  reset(): void {
    this.#chosenMain = undefined;
    this.#added = [];
  }
}
