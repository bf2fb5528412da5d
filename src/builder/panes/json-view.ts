// The definition as JSON. Text that can be read goes into the form, and the form's edits into the text.
import { html, nothing, type TemplateResult } from 'lit';
import { describe, isPlain } from '../../support/data.js';
import type { JsonEditor, JsonMark, JsonPath } from '../code/index.js';
import { checkedCopyOf, identify } from '../document/identity.js';
import { JsonText } from '../document/json-text.js';
import { isItem, type Entry, type Outline } from '../document/outline.js';
import { findJsonMistake } from '../exchange/json-mistake.js';
import { codeEditors } from '../loaders.js';
import type { Workbench } from '../workbench.js';
import { suggestJson } from './json-help.js';
import { textButton } from './widgets.js';

/** In milliseconds. */
const PAUSE = 300;

function pathOf(entry: Entry): JsonPath {
  const { parent, spec } = entry;
  if (!parent) return [];
  const step = isItem(entry) ? ['item'] : ['children', parent.spec.children?.indexOf(spec) ?? 0];
  return [...pathOf(parent), ...step];
}

export class JsonView {
  readonly #bench: Workbench;
  readonly #json = new JsonText();
  #editor: JsonEditor | undefined;
  /** The version that the text was made from, or has made. */
  #shown: Outline | undefined;
  #selectedId: number | undefined;
  #marked: unknown;
  /** Why the text cannot be read. */
  #mistake: JsonMark | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  render(): TemplateResult {
    const { say, root, editor } = this.#bench;
    this.#bench.load(codeEditors);
    this.#editor ??= codeEditors.module?.createJsonEditor({
      root,
      label: say('json.label'),
      suggest: (context) => suggestJson(context, editor.outline.registry, this.#bench.say),
      onInput: () => {
        clearTimeout(this.#timer);
        this.#timer = setTimeout(this.apply, PAUSE);
      },
    });
    const mistake = this.#mistake && `${this.#mistake.message}. ${say('json.kept')}`;
    return html`<div class="json" part="json" @focusout=${this.#onLeave}>
      <div class="editor" dir="ltr">${this.#editor?.element ?? nothing}</div>
      <div class="status">
        <p class=${mistake ? 'error' : 'muted'}>${mistake ?? say('json.hint')}</p>
        ${mistake ? textButton(say('try.restart'), this.#discard) : nothing}
      </div>
    </div>`;
  }

  /** Call it after each render. */
  update(): void {
    const { editor, problems } = this.#bench;
    const { outline, selected } = editor;
    if (!this.#editor) return;
    // Text that cannot be read is not in the form, so only another form may take its place.
    const isWaiting = this.#mistake && outline.root.id === this.#shown?.root.id;
    if (outline.spec !== this.#shown?.spec && !isWaiting) {
      this.#shown = outline;
      this.#setMistake(undefined);
      this.#editor.setText(this.#json.print(outline.spec));
    }
    if (selected.id !== this.#selectedId) this.#editor.reveal(pathOf(selected));
    this.#selectedId = selected.id;
    const marked = this.#mistake ?? problems.all;
    if (marked === this.#marked) return;
    this.#marked = marked;
    const marks = problems.all.map(({ entry, property, message }) => ({
      at: [...pathOf(entry), ...(property ? [property] : [])],
      message,
    }));
    this.#editor.setMarks(this.#mistake ? [this.#mistake] : marks);
  }

  /** Reads what has been typed since the last time. */
  readonly apply = (): void => {
    const { editor } = this.#bench;
    if (this.#timer === undefined || !this.#editor) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { text } = this.#editor;
    try {
      const spec = checkedCopyOf(this.#json.parse(text));
      if (!isPlain(spec)) throw new TypeError(this.#bench.say('json.notObject'));
      editor.change((outline) => outline.of(identify(spec, outline.spec)), { run: 'json' });
      this.#shown = editor.outline;
      this.#selectedId = editor.selected.id;
      this.#setMistake(undefined);
    } catch (error) {
      this.#setMistake(
        error instanceof SyntaxError
          ? this.#syntaxMistake(text)
          : { at: 0, message: describe(error) },
      );
    }
  };

  readonly #discard = (): void => {
    this.#shown = undefined;
    this.#editor?.focus();
    this.#bench.requestUpdate();
  };

  readonly #onLeave = (): void => {
    this.apply();
    this.#bench.editor.endRun();
  };

  #syntaxMistake(text: string): JsonMark {
    const { line, column, offset } = findJsonMistake(text);
    return { at: offset, message: this.#bench.say('open.brokenJson', { line, column }) };
  }

  #setMistake(mistake: JsonMark | undefined): void {
    if (!mistake && !this.#mistake) return;
    if (mistake && !this.#mistake) this.#bench.announce(mistake.message);
    this.#mistake = mistake;
    this.#bench.requestUpdate();
  }
}
