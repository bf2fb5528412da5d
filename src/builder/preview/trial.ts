// The view in which the form is filled in as its readers will, beside its value and its issues.
import { html, nothing, type TemplateResult } from 'lit';
import { setAttributes } from '../../elements/shared/dom.js';
import { defineForm, type Form, type FormSpec } from '../../engine/index.js';
import { describe } from '../../support/data.js';
import { directionOf } from '../document/direction.js';
import type { Outline } from '../document/outline.js';
import { runnable, withoutCycles } from '../document/runnable.js';
import { themes } from '../loaders.js';
import { labelled, select, textButton, toggleButton } from '../panes/widgets.js';
import { SHIPPED_LANGUAGES, languageName } from '../words.js';
import type { Workbench } from '../workbench.js';
import { themeChoices } from './themes.js';

const MOST_ISSUES = 50;
/** In characters. */
const LONGEST_VALUE = 20_000;

const describeFile = (_: string, value: unknown): unknown =>
  value instanceof File ? { name: value.name, type: value.type, size: value.size } : value;

export class Trial {
  readonly #bench: Workbench;
  readonly #root = document.createElement('form-root');
  readonly #themeSheet = new CSSStyleSheet();
  readonly #choices = { width: 'desktop', theme: '', scheme: '', language: '' };
  #shown: Outline | undefined;
  #failure: string | undefined;
  /** What a valid submit has given, until the next edit. */
  #sent: unknown;

  constructor(bench: Workbench) {
    this.#bench = bench;
    this.#root.addEventListener('form-submit', (event) => {
      this.#setSent((event as CustomEvent).detail.value);
      bench.announce(bench.say('try.sent'));
    });
    this.#root.addEventListener('form-change', () => this.#setSent(undefined));
  }

  render(): TemplateResult {
    const { say, editor, languages, renderers, problems } = this.#bench;
    if (editor.outline !== this.#shown) this.#start();
    const { width, theme, scheme } = this.#choices;
    const language = this.#choices.language || languages.main;
    this.#root.renderers = renderers;
    setAttributes(this.#root, { lang: language, dir: directionOf(language) });
    const frame = `device ${width} ${scheme} ${theme && `form-theme-${theme}`}`;
    const note = this.#failure ?? (problems.all.length ? say('try.problems') : undefined);
    return html`<div class="trial">
      ${this.#renderBar(language)}
      <div class="scroller stage">
        ${note ? html`<p class="notice">${note}</p>` : nothing}
        <div class=${frame} part="device">${this.#root}</div>
      </div>
      ${this.#root.form ? this.#renderResult(this.#root.form) : nothing}
    </div>`;
  }

  #start(): void {
    const { editor, say } = this.#bench;
    const { outline } = editor;
    this.#shown = outline;
    this.#sent = undefined;
    this.#bench.load(themes);
    try {
      const { spec } = withoutCycles(runnable(outline, say('preview.standIn')));
      this.#root.model = defineForm(spec as FormSpec, outline.registry);
      this.#root.form?.subscribe(() => this.#bench.requestUpdate());
      this.#failure = undefined;
    } catch (error) {
      this.#failure = describe(error);
    }
  }

  #setSent(value: unknown): void {
    this.#sent = value;
    this.#bench.requestUpdate();
  }

  #choose(name: 'width' | 'theme' | 'scheme' | 'language', value: string): void {
    this.#choices[name] = value;
    if (name === 'theme') {
      const { root } = this.#bench;
      this.#themeSheet.replaceSync(themes.module?.THEMES[value] ?? '');
      root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, this.#themeSheet])];
    }
    this.#bench.requestUpdate();
  }

  #renderBar(language: string): TemplateResult {
    const { say, languages } = this.#bench;
    const { width, theme, scheme } = this.#choices;
    const tags = [...new Set([...languages.all, ...SHIPPED_LANGUAGES])];
    const restart = (): void => {
      this.#start();
      this.#bench.requestUpdate();
    };
    const schemes: [string, string][] = [
      ['', say('try.asPage')],
      ['light', say('try.light')],
      ['dark', say('try.dark')],
    ];
    const menu = (
      name: 'theme' | 'scheme' | 'language',
      value: string,
      choices: [string, string][],
    ) =>
      labelled(
        say(`try.${name}`),
        select({ value, choices, choose: (one) => this.#choose(name, one) }),
      );
    return html`<div class="bar">
      <div class="segments" role="group" aria-label=${say('try.width')}>
        ${(['desktop', 'phone'] as const).map((one) =>
          toggleButton(say(`try.${one}`), one === width, () => this.#choose('width', one)),
        )}
      </div>
      ${menu('theme', theme, themeChoices(say))} ${menu('scheme', scheme, schemes)}
      ${menu(
        'language',
        language,
        tags.map((tag) => [tag, languageName(tag, say)]),
      )}
      ${textButton(say('try.restart'), restart)}
    </div>`;
  }

  #renderResult(form: Form): TemplateResult {
    const { say } = this.#bench;
    const issues = form.issues();
    const text = JSON.stringify(this.#sent ?? form.serialize(), describeFile, 2);
    const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
    const items = issues
      .slice(0, MOST_ISSUES)
      .map(({ path, message }) => html`<li><code>${path}</code><bdi>${message}</bdi></li>`);
    return html`<section
      class="result scroller"
      part="result"
      tabindex="0"
      aria-label=${say('try.result')}
    >
      ${this.#sent ? html`<p class="notice success">${say('try.sent')}</p>` : nothing}
      <h2>${say('try.value')}</h2>
      <pre dir="ltr">${shown}</pre>
      <h2>${say('try.issues', { count: issues.length })}</h2>
      ${
        items.length
          ? html`<ul>
              ${items}
            </ul>`
          : nothing
      }
    </section>`;
  }
}
