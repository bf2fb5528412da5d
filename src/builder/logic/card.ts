// One condition or calculation, as rows or as text. It keeps the rows that are not finished yet,
// which the expression cannot hold.
import { html, nothing, type TemplateResult } from 'lit';
import { functionNamesWith } from '../../engine/expression/compile.js';
import type { ExpressionEditor, Suggestion } from '../code/index.js';
import { scopeOf } from '../document/scope.js';
import { editNode } from '../inspector/setting.js';
import { codeEditors } from '../loaders.js';
import { fullNameOf } from '../types/presentation.js';
import type { Workbench } from '../workbench.js';
import { emptyOperation, renderCalculation } from './calculation-rows.js';
import { parseCalculation, printCalculation, type Calculation } from './calculation.js';
import { emptyComparison, renderCondition } from './condition-rows.js';
import { parseCondition, printCondition, type Condition } from './condition.js';
import { answerKindOf, operandsFrom, type Kind } from './operands.js';
import type { RowsContext } from './rows.js';
import type { Slot } from './slots.js';

export class Card {
  readonly #bench: Workbench;
  readonly #slot: Slot;
  /** The expression that the rows were read from, or have written. */
  #source: string | undefined;
  /** Nothing while rows cannot hold the expression. */
  #rows: Condition | Calculation | undefined;
  #wantsText = false;
  #editor: ExpressionEditor | undefined;

  constructor(bench: Workbench, slot: Slot) {
    this.#bench = bench;
    this.#slot = slot;
  }

  get isText(): boolean {
    return this.#wantsText || !this.#rows;
  }

  get fitsRows(): boolean {
    return !!this.#rows;
  }

  get #element(): Element | null {
    return this.#bench.root.querySelector(`[data-slot="${this.#slot.id}"]`);
  }

  /** The kind of a calculation's result. */
  get #kind(): Kind {
    const { outline, selected } = this.#bench.editor;
    if (this.#slot.property.endsWith('Items') || selected.type?.unseen) return 'number';
    return selected.type?.writtenAs === 'dates'
      ? 'date'
      : answerKindOf(scopeOf(outline).of(selected));
  }

  /** Reads the expression again if something else has changed it. Call it before anything else. */
  sync(): void {
    const source = this.#slot.read(this.#bench.editor.selected.spec) ?? '';
    if (source !== this.#source) this.#parse(source);
  }

  toggleText(): void {
    this.#wantsText = !this.isText;
    if (this.#wantsText) this.focus();
    else this.#bench.requestUpdate();
  }

  focus(row = 0): void {
    if (this.isText) {
      void codeEditors.load()?.then(
        () => this.focus(),
        () => undefined,
      );
    }
    this.#bench.afterUpdate(() => {
      this.#element?.scrollIntoView({ block: 'nearest' });
      if (this.isText) return this.#editor?.focus();
      const holder =
        this.#element?.querySelectorAll('.logic-row')[row] ??
        this.#element?.querySelector('.add-row');
      holder?.querySelector<HTMLElement>('select, button')?.focus();
    });
  }

  dispose(): void {
    this.#editor?.destroy();
  }

  /** @param title - Names the box of text. */
  render(title: string): unknown {
    const rows = this.#rows;
    if (!rows || this.#wantsText) return this.#renderText(title);
    const context = this.#context();
    return 'join' in rows
      ? renderCondition(rows, context)
      : renderCalculation(rows, this.#kind, context);
  }

  #parse(source: string): void {
    this.#source = source;
    if (this.#slot.kind === 'condition') {
      this.#rows = parseCondition(source);
      if (!source) this.#rows?.rows.push(emptyComparison());
      return;
    }
    const calculation = parseCalculation(source);
    if (!source && calculation) {
      calculation.rows.push(emptyOperation());
      // A limit or a default is better missing than 0.
      calculation.emptyIsZero = this.#slot.property === 'compute';
    }
    const isCopy = calculation?.rows.length === 1 && calculation.places === undefined;
    this.#rows = this.#kind === 'number' || isCopy ? calculation : undefined;
  }

  #write(source: string, run: string | undefined): void {
    const slot = this.#slot;
    this.#source = source;
    const edit = editNode((spec) => slot.write(spec, source));
    this.#bench.editor.change(edit, { run: run && `${slot.id} ${run}` });
  }

  #context(): RowsContext {
    const { editor, say, languages } = this.#bench;
    const origin = this.#slot.viewpoint(scopeOf(editor.outline).of(editor.selected));
    return {
      say,
      origin,
      language: languages.main,
      operands: operandsFrom(editor.outline, origin, !!this.#slot.readsSelf),
      commit: (run) => {
        const rows = this.#rows as Condition | Calculation;
        this.#write('join' in rows ? printCondition(rows) : printCalculation(rows), run);
      },
      focusRow: (index) => this.focus(index),
    };
  }

  #suggestions(): Suggestion[] {
    const { operands, language } = this.#context();
    const functions = functionNamesWith(this.#bench.editor.outline.registry.functions);
    return [
      ...operands.map(({ source, place }) => ({
        text: source,
        detail: fullNameOf(place, language),
      })),
      ...functions.map((text) => ({ text, isFunction: true })),
    ];
  }

  #renderText(title: string): TemplateResult {
    const { say, root } = this.#bench;
    this.#bench.load(codeEditors);
    this.#editor ??= codeEditors.module?.createExpressionEditor({
      root,
      label: title,
      suggest: () => this.#suggestions(),
      onInput: (text) => {
        // Text that rows could hold in passing must not turn into them under the caret.
        this.#wantsText = true;
        const source = text.trim() ? text : '';
        this.#parse(source);
        this.#write(source, 'text');
      },
    });
    if (this.#editor?.text.trim() !== this.#source?.trim()) {
      this.#editor?.setText(this.#source ?? '');
    }
    return html`<div class="expression" dir="ltr">${this.#editor?.element ?? nothing}</div>
      <p class="muted">${say('logic.textHint')}</p>`;
  }
}
