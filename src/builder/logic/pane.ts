// The logic of the selected entry: a card for each condition and calculation, and buttons for more.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { iconButton } from '../../elements/shared/icons.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import type { Text } from '../../i18n/catalogue.js';
import type { Values } from '../../support/data.js';
import type { Commands } from '../commands.js';
import { lineOf } from '../document/option-lines.js';
import { hasValue, optionListsOf } from '../document/outline.js';
import { isAbout, type Problem } from '../document/problems.js';
import { isText, withWords, wordsIn } from '../document/texts.js';
import { withProperty } from '../document/tree-edits.js';
import { listIn, type ChosenOption } from '../inspector/option-settings.js';
import { editNode } from '../inspector/setting.js';
import { CODE, PLUS, SUM, TRASH } from '../panes/icons.js';
import { checkbox, iconToggle, labelled, textButton, valueOf } from '../panes/widgets.js';
import { propertyName } from '../types/presentation.js';
import { listToTotal } from '../types/total.js';
import type { Workbench } from '../workbench.js';
import { Card } from './card.js';
import { optionSlot, slotsOf, withCheck, withItem, type Slot } from './slots.js';

/** The logic that most fields need. The rest is offered when it is asked for. */
const COMMON = ['visible', 'compute', 'required', 'option'];

interface Titled extends Slot {
  title: string;
}

export class LogicPane {
  readonly #bench: Workbench;
  readonly #commands: Commands;
  /** The cards of the selected entry, by the ids of their slots. */
  readonly #cards = new Map<string, Card>();
  /** The slots whose cards stay though they have no expression. */
  readonly #opened = new Set<string>();
  #entryId: number | undefined;
  #offersAll = false;

  constructor(bench: Workbench, commands: Commands) {
    this.#bench = bench;
    this.#commands = commands;
  }

  /** @param chosen - The option that a condition is on offer for. */
  render(chosen: ChosenOption | undefined): TemplateResult {
    const { editor, say } = this.#bench;
    const { selected } = editor;
    if (selected.id !== this.#entryId) this.#forget();
    this.#entryId = selected.id;
    const slots = this.#slots(chosen);
    const isOpen = (slot: Slot): boolean =>
      slot.read(selected.spec) !== undefined || this.#opened.has(slot.id);
    const coded = slots.filter(({ property }) => typeof selected.spec[property] === 'function');
    const unused = slots.filter((slot) => !isOpen(slot) && !coded.includes(slot));
    const offered = unused.filter(({ purpose }) => this.#offersAll || COMMON.includes(purpose));
    const offer = (label: string, run: () => void, icon = PLUS): TemplateResult =>
      textButton(label, run, { icon, look: 'offer' });
    const canCheck = hasValue(selected) && !selected.type?.unseen;
    // `aria-live` is for Orca, as in screen.ts.
    return html`<div class="logic" aria-live="off">
      ${repeat(
        slots.filter(isOpen),
        ({ id }) => id,
        (slot) => this.#renderCard(slot),
      )}
      ${coded.map(({ title }) => html`<p class="card"><b>${title}</b>${say('inspector.code')}</p>`)}
      <div class="offers" role="group" aria-label=${say('logic.add')}>
        ${repeat(
          offered,
          ({ id }) => id,
          (slot) => offer(slot.title, () => this.#open(slot)),
        )}
        ${canCheck ? offer(say('logic.check'), this.#addCheck) : nothing}
        ${listToTotal(selected) ? offer(say('logic.total'), this.#commands.addTotal, SUM) : nothing}
        ${offered.length < unused.length ? textButton(say('logic.more'), this.#offerAll, { look: 'quiet' }) : nothing}
      </div>
    </div>`;
  }

  #forget(): void {
    for (const card of this.#cards.values()) card.dispose();
    this.#cards.clear();
    this.#opened.clear();
    this.#offersAll = false;
  }

  #slots(chosen: ChosenOption | undefined): Titled[] {
    const { editor, say, languages } = this.#bench;
    const { selected } = editor;
    const own = slotsOf(selected).map((slot) => {
      const name = propertyName(slot.property, selected, say);
      return {
        ...slot,
        title: say.maybe(`logic.${slot.purpose}`) ?? say('logic.setting', { name }),
      };
    });
    const ofOptions = optionListsOf(selected).flatMap((list) =>
      listIn(selected.spec, list).flatMap((option, index) => {
        const slot = optionSlot(selected, list, index);
        const isWanted =
          slot.read(selected.spec) ?? (list === chosen?.list && index === chosen.index);
        if (!isWanted) return [];
        return { ...slot, title: say('logic.option', { name: lineOf(option, languages.of()) }) };
      }),
    );
    return [...own, ...ofOptions];
  }

  #cardFor(slot: Slot): Card {
    const card = this.#cards.get(slot.id) ?? new Card(this.#bench, slot);
    this.#cards.set(slot.id, card);
    card.sync();
    return card;
  }

  #open(slot: Slot): void {
    this.#opened.add(slot.id);
    this.#cardFor(slot).focus();
  }

  #focusOffer(index: number): void {
    const { root } = this.#bench;
    this.#bench.afterUpdate(() =>
      root.querySelectorAll<HTMLElement>('.offers button')[index]?.focus(),
    );
  }

  readonly #offerAll = (): void => {
    this.#offersAll = true;
    this.#focusOffer(0);
  };

  readonly #addCheck = (): void => {
    const { editor } = this.#bench;
    editor.change(editNode(withCheck));
    this.#cardFor(slotsOf(editor.selected).at(-1) as Slot).focus();
  };

  #remove(slot: Slot): void {
    const withoutRule = (spec: NodeSpec): NodeSpec => {
      const rules = spec.rules?.filter((_, index) => index !== slot.ruleIndex);
      return withProperty(spec, 'rules', rules?.length ? rules : undefined);
    };
    const clear = (spec: NodeSpec): NodeSpec =>
      slot.read(spec) === undefined ? spec : slot.write(spec, '');
    this.#bench.editor.change(editNode(slot.ruleIndex === undefined ? clear : withoutRule));
    this.#cards.get(slot.id)?.dispose();
    this.#cards.delete(slot.id);
    this.#opened.delete(slot.id);
    this.#focusOffer(0);
  }

  #renderCard(slot: Titled): TemplateResult {
    const { editor, say, problems } = this.#bench;
    const { id, title, ruleIndex } = slot;
    const card = this.#cardFor(slot);
    // Several checks, or several options, share one property.
    const isOwn = ({ property, message }: Problem): boolean =>
      property === slot.property &&
      (id === property || isAbout(message, slot.read(editor.selected.spec) ?? ''));
    const found = problems.of(editor.selected).filter(isOwn);
    const remove = {
      label: say('logic.remove'),
      path: TRASH,
      run: () => this.#remove(slot),
      part: 'remove-logic',
    };
    const toggle = iconToggle(say('logic.asText'), CODE, card.isText, () => card.toggleText());
    // The card stays while its expression is being taken apart.
    const keep = (): unknown => ruleIndex === undefined && this.#opened.add(id);
    return html`<div
      class="card"
      part="logic-card"
      role="group"
      aria-label=${title}
      data-slot=${id}
      @focusin=${keep}
    >
      <div class="line">
        <b>${title}</b>${card.fitsRows ? toggle : nothing}${iconButton(remove)}
      </div>
      ${card.render(title)} ${ruleIndex === undefined ? nothing : this.#renderMessage(ruleIndex)}
      ${found.map(({ message }) => html`<p class="error" lang="en" dir="ltr">${message}</p>`)}
    </div>`;
  }

  /** What a check says when it fails. */
  #renderMessage(index: number): TemplateResult {
    const { editor, say, languages } = this.#bench;
    const ruleOf = (spec: NodeSpec): Values => spec.rules?.[index] as Values;
    const { message, severity } = ruleOf(editor.selected.spec);
    const set = (name: string, change: (old: unknown) => unknown, run?: string): void => {
      const changed = (rule: Values): Values => withProperty(rule, name, change(rule[name]));
      editor.change(
        editNode((spec) => withItem(spec, 'rules', index, changed(ruleOf(spec)))),
        { run },
      );
    };
    const onInput = (event: Event): void =>
      set(
        'message',
        (old) => withWords(old as Text, languages.of(), valueOf(event)),
        `message ${index}`,
      );
    const box = html`<input
      type="text"
      ?disabled=${message !== undefined && !isText(message)}
      .value=${live((isText(message) && wordsIn(message, languages.of())) || '')}
      @input=${onInput}
    />`;
    return html`${labelled(say('logic.message'), box)}
    ${checkbox(say('logic.warning'), severity === 'warning', (isOn) => set('severity', () => (isOn ? 'warning' : undefined)))}`;
  }
}
