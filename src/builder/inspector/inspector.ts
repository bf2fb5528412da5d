// The pane that edits whatever is selected: its actions, its settings and its logic.
import { html, nothing, render, type TemplateResult } from 'lit';
import { icon, iconButton } from '../../elements/shared/icons.js';
import type { Commands } from '../commands.js';
import { spotToward, type Direction } from '../document/placing.js';
import { LogicPane } from '../logic/pane.js';
import * as icons from '../panes/icons.js';
import { renderProblem } from '../panes/list-dialogs.js';
import { presentEntry } from '../types/presentation.js';
import { capitalize, type StringKey } from '../words.js';
import type { Workbench } from '../workbench.js';
import { choicesOf, detailSettings, type ChosenOption } from './option-settings.js';
import type { Setting, Subject } from './setting.js';
import { LOGIC_SLOT, SettingsForm } from './settings-form.js';
import { settingsOf } from './settings.js';

const MOVES: [Direction, string][] = [
  ['up', icons.MOVE_UP],
  ['down', icons.MOVE_DOWN],
  ['out', icons.OUTDENT],
  ['in', icons.INDENT],
];

export class Inspector {
  readonly #bench: Workbench;
  readonly #commands: Commands;
  readonly #form: SettingsForm;
  readonly #logic: LogicPane;
  readonly #logicHolder = Object.assign(document.createElement('div'), { slot: LOGIC_SLOT });
  /** The option whose details are shown, with the id of its field. */
  #chosen: (ChosenOption & { id: number }) | undefined;
  #shownId: number | undefined;

  constructor(bench: Workbench, commands: Commands) {
    this.#bench = bench;
    this.#commands = commands;
    this.#form = new SettingsForm(bench);
    this.#logic = new LogicPane(bench, commands);
    this.#form.element.append(this.#logicHolder);
  }

  focus(): Promise<void> {
    return this.#form.focus();
  }

  render(): TemplateResult {
    const { editor, say, problems } = this.#bench;
    const { selected } = editor;
    const type = presentEntry(selected, say);
    const found = problems
      .of(selected)
      .map((problem) => html`<li>${renderProblem(problem, say)}</li>`);
    return html`<section class="inspector" part="inspector" aria-label=${say('inspector')}>
      <header>
        <h2>${icon(type.icon)}${capitalize(type.label, say.locale)}</h2>
        ${type.hint ? html`<p class="muted">${type.hint}</p>` : nothing} ${this.#renderActions()}
      </header>
      <div class="scroller">${this.#form.element}</div>
      ${
        found.length
          ? html`<ul class="found" tabindex="0" aria-label=${say('badge.problem')}>
              ${found}
            </ul>`
          : nothing
      }
    </section>`;
  }

  /** Call it after each render of the builder. */
  update(): void {
    const { editor, say, languages, problems } = this.#bench;
    const { selected: entry, outline } = editor;
    const subject = { entry, outline, say, language: languages.of() };
    const choices = choicesOf(subject);
    const wanted = this.#chosen?.id === entry.id ? this.#chosen : undefined;
    const chosen = choices.find(
      ({ list, index }) => list === wanted?.list && index === wanted.index,
    );
    const details = choices.length ? [this.#chooser(subject, choices, chosen)] : [];
    if (chosen) details.push(...detailSettings(chosen, subject));
    this.#form.show([...settingsOf(subject), ...details], problems.of(entry));
    render(this.#logic.render(chosen), this.#logicHolder);
    const scroller = this.#form.element.parentElement;
    // To scroll now would force a layout of what is only half drawn.
    if (entry.id !== this.#shownId) requestAnimationFrame(() => scroller?.scrollTo?.(0, 0));
    this.#shownId = entry.id;
  }

  /** Chooses the option whose details are shown. It changes nothing in the definition. */
  #chooser(
    subject: Subject,
    choices: ReturnType<typeof choicesOf>,
    chosen: ChosenOption | undefined,
  ): Setting {
    const { say, entry } = subject;
    const idOf = ({ list, index }: ChosenOption): string => `${list} ${index}`;
    const options = choices.map((choice) => ({ value: idOf(choice), label: choice.label }));
    return {
      name: '⟦option⟧',
      property: '',
      section: 'details',
      field: {
        type: 'picker',
        label: say('inspector.option'),
        placeholder: say('choose'),
        options,
      },
      value: chosen ? idOf(chosen) : null,
      edit: (answer: string | null) => (outline) => {
        const choice = choices.find((one) => idOf(one) === answer);
        this.#chosen = choice && { ...choice, id: entry.id };
        return outline;
      },
    };
  }

  #renderActions(): TemplateResult {
    const { editor, say } = this.#bench;
    const commands = this.#commands;
    const action = (
      words: StringKey,
      path: string,
      run: () => void,
      isPossible: unknown,
    ): TemplateResult =>
      iconButton({
        label: say(words),
        path,
        run,
        part: 'action',
        disabled: !isPossible,
        mirror: true,
      });
    const moves = MOVES.map(([direction, path]) =>
      action(
        `action.${direction}`,
        path,
        () => commands.move(direction),
        spotToward(editor.selected, direction),
      ),
    );
    return html`<div class="actions" role="group" aria-label=${say('inspector.actions')}>
      ${moves}
      ${action('action.duplicate', icons.DUPLICATE, commands.duplicate, commands.canRepeat)}
      ${action('action.copy', icons.COPY, commands.copy, commands.canRepeat)}
      ${action('action.paste', icons.PASTE, () => commands.paste(), !commands.clipboard.isEmpty)}
      ${action('action.delete', icons.TRASH, commands.remove, editor.selected.parent)}
    </div>`;
  }
}
