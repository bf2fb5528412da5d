// Every text of the form beside its translations.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { isComposing } from '../../elements/shared/dom.js';
import { iconButton } from '../../elements/shared/icons.js';
import { directionOf } from '../document/direction.js';
import type { Outline } from '../document/outline.js';
import { withText, withWords, wordingsOf, wordsIn, type Wording } from '../document/texts.js';
import { replace } from '../document/tree-edits.js';
import { nameOf, propertyName } from '../types/presentation.js';
import { SHIPPED_LANGUAGES, languageName } from '../words.js';
import type { Workbench } from '../workbench.js';
import { TRASH } from './icons.js';
import { checkbox, labelled, select, textButton, valueOf } from './widgets.js';

/** More rows than this are drawn only when they are asked for. */
const PAGE_SIZE = 100;

/** On offer besides those that Formloom has words in. Any other tag can be written in the JSON. */
const MORE_LANGUAGES =
  `af am bg bn ca cs cy da el et eu fa fi fil ga gl gu hr hu hy id is ka kk km kn lt
lv mk ml mn mr ms my nb ne pa pt-BR ro si sk sl so sq sr sv sw ta te th uk ur uz vi zh-Hant zu`.split(
    /\s/,
  );

const idOf = ({ entry, path }: Wording): string => JSON.stringify([entry.id, ...path]);

function isOneLine({ entry, path: [property], text }: Wording): boolean {
  const isLong = property === 'completed' || entry.type?.templates?.includes(`${property}`);
  return !isLong && !JSON.stringify(text).includes('\\n');
}

function goDownOnEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.shiftKey || isComposing(event)) return;
  event.preventDefault();
  const box = event.target as HTMLElement;
  box
    .closest('tr')
    ?.nextElementSibling?.querySelector<HTMLElement>(`[lang="${box.lang}"]`)
    ?.focus();
}

export class Translations {
  readonly #bench: Workbench;
  /** The rows stay as they are while they are typed in, though they fill up or empty. */
  #rows: Wording[] = [];
  #listed: Outline | undefined;
  #onlyMissing = false;
  #limit = PAGE_SIZE;
  #chosen = '';

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  render(): TemplateResult {
    const { editor, say, languages } = this.#bench;
    const tags = languages.all;
    const wordings = wordingsOf(editor.outline);
    if (editor.outline !== this.#listed) {
      this.#listed = editor.outline;
      const isMissing = (wording: Wording): boolean =>
        tags.some((tag) => !this.#words(wording, tag));
      this.#rows = this.#onlyMissing ? wordings.filter(isMissing) : wordings;
    }
    const current = new Map(wordings.map((wording) => [idOf(wording), wording]));
    const showMore = (): void => {
      this.#limit += PAGE_SIZE;
      this.#bench.requestUpdate();
    };
    const hint = wordings.length
      ? tags.length < 2 && say('translate.start')
      : say('translate.none');
    return html`<div class="translations" part="translations">
      ${this.#renderBar(tags)}
      <div class="scroller">
        ${hint ? html`<p class="notice">${hint}</p>` : nothing}
        <table .style=${`--_languages: ${tags.length}`}>
          <thead>
            <tr>
              <th scope="col">${say('translate.text')}</th>
              ${tags.map((tag, index) => this.#renderHeader(tag, wordings, index === 0))}
            </tr>
          </thead>
          <tbody>
            ${repeat(this.#rows.slice(0, this.#limit), idOf, (row) =>
              this.#renderRow(current.get(idOf(row)) ?? { ...row, text: {} }, tags),
            )}
          </tbody>
        </table>
        ${this.#rows.length > this.#limit ? textButton(say('translate.more'), showMore) : nothing}
      </div>
    </div>`;
  }

  #words({ text }: Wording, tag: string): string {
    return wordsIn(text, this.#bench.languages.of(tag)) ?? '';
  }

  #relist(change: () => void): void {
    change();
    this.#listed = undefined;
    this.#bench.requestUpdate();
  }

  #renderBar(tags: string[]): TemplateResult {
    const { say, languages } = this.#bench;
    const choices = (wanted: (tag: string) => boolean): [string, string][] =>
      [...new Set([...tags, ...SHIPPED_LANGUAGES, ...MORE_LANGUAGES])]
        .filter(wanted)
        .map((tag): [string, string] => [tag, languageName(tag, say)])
        .sort(([, a], [, b]) => a.localeCompare(b, say.locale));
    const main = select({
      value: languages.main,
      choices: choices((tag) => !languages.isTranslated || tag === languages.main),
      choose: (tag) => this.#relist(() => languages.setMain(tag)),
    });
    const other = select({
      value: this.#chosen,
      prompt: say('choose'),
      choices: choices((tag) => !tags.includes(tag)),
      choose: (tag) => {
        this.#chosen = tag;
        this.#bench.requestUpdate();
      },
    });
    const setFilter = (isOn: boolean): void => {
      this.#onlyMissing = isOn;
    };
    return html`<div class="bar">
      ${labelled(say('translate.main'), main)} ${labelled(say('translate.other'), other)}
      ${textButton(say('translate.add'), this.#add, { look: 'primary', disabled: !this.#chosen })}
      ${checkbox(say('translate.onlyMissing'), this.#onlyMissing, (isOn) => this.#relist(() => setFilter(isOn)))}
    </div>`;
  }

  readonly #add = (): void => {
    const { languages, root } = this.#bench;
    const tag = this.#chosen;
    this.#chosen = '';
    this.#relist(() => languages.add(tag));
    this.#bench.afterUpdate(() => root.querySelector<HTMLElement>(`td [lang="${tag}"]`)?.focus());
  };

  #renderHeader(tag: string, wordings: Wording[], isMain: boolean): TemplateResult {
    const { say, languages, root } = this.#bench;
    const name = languageName(tag, say);
    const count = wordings.filter((wording) => !this.#words(wording, tag)).length;
    const run = (): void => {
      this.#relist(() => languages.remove(tag));
      this.#bench.announce(say('done.deleted', { name }));
      root.querySelector<HTMLElement>('.translations .bar select')?.focus();
    };
    const label = say('translate.remove', { name });
    return html`<th scope="col">
      <div>
        ${name}
        <span class="pill ${count ? 'warning' : ''}">
          ${count ? say('translate.missingCount', { count }) : say('translate.complete')}
        </span>
        ${isMain ? nothing : iconButton({ label, path: TRASH, run, part: 'remove-language' })}
      </div>
    </th>`;
  }

  #purposeOf({ entry, path }: Wording): string {
    const { say } = this.#bench;
    const [property, index, part] = path;
    if (property === 'rules') return say('logic.message');
    if (property === 'messages') {
      return say.maybe(`setting.${index}`) ?? `${say('logic.message')} (${index})`;
    }
    if (typeof index !== 'number') return propertyName(`${property}`, entry, say);
    const option = say(property === 'rows' ? 'new.row' : 'new.option', { number: index + 1 });
    return part === 'label' ? option : `${option} › ${say.maybe(`setting.option.${part}`)}`;
  }

  #renderRow(wording: Wording, tags: string[]): TemplateResult {
    const { say, languages } = this.#bench;
    const name = nameOf(wording.entry, languages.main, say);
    const purpose = this.#purposeOf(wording);
    const renderCell = (tag: string): TemplateResult => {
      const words = this.#words(wording, tag);
      return html`<td>
        <textarea
          rows="1"
          class=${words ? '' : 'missing'}
          lang=${tag}
          dir=${directionOf(tag)}
          aria-label="${name}, ${purpose}, ${languageName(tag, say)}"
          placeholder=${words ? nothing : say('translate.missing')}
          .value=${live(words)}
          @input=${(event: Event) => this.#write(wording, tag, valueOf(event))}
          @keydown=${isOneLine(wording) ? goDownOnEnter : nothing}
          @blur=${() => this.#bench.editor.endRun()}
        ></textarea>
      </td>`;
    };
    return html`<tr>
      <th scope="row"><bdi>${name}</bdi><span class="muted">${purpose}</span></th>
      ${tags.map(renderCell)}
    </tr>`;
  }

  #write(wording: Wording, tag: string, words: string): void {
    const { editor, languages } = this.#bench;
    languages.hold();
    const id = idOf(wording);
    const edit = (outline: Outline): Outline => {
      const entry = outline.at(wording.entry.id);
      const text = wordingsOf(outline).find((one) => one.entry === entry && idOf(one) === id)?.text;
      const changed = withWords(text, languages.of(tag), words);
      return outline.of(replace(entry, withText(entry.spec, wording.path, changed)));
    };
    editor.change(edit, { run: `${id} ${tag}` });
    this.#listed = editor.outline;
  }
}
