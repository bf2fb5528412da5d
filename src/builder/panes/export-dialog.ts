// Saves the form as JSON, as TypeScript, or as one HTML page.
import { html, nothing, type TemplateResult } from 'lit';
import type { FormSpec } from '../../engine/definition/spec.js';
import { localize } from '../../i18n/catalogue.js';
import { describe } from '../../support/data.js';
import { identify } from '../document/identity.js';
import { holdsCode, withoutCode } from '../document/json-text.js';
import { Outline } from '../document/outline.js';
import { problemsOf } from '../document/problems.js';
import { runnable, withoutCycles } from '../document/runnable.js';
import { isText } from '../document/texts.js';
import { without } from '../document/tree-edits.js';
import { exchange, runtime, themes } from '../loaders.js';
import { themeChoices } from '../preview/themes.js';
import { nameOf, useName } from '../types/presentation.js';
import { loadWords, wordsFor, type StringKey } from '../words.js';
import type { Workbench } from '../workbench.js';
import type { DialogContent } from './dialog.js';
import { DOWNLOAD } from './icons.js';
import { labelled, saveFile, select, textButton, valueOf } from './widgets.js';

const LONGEST_FILE_NAME = 60;

/** Anything else, such as an email address, would pass for a file beside the page. */
const WEB_ADDRESS = /^(https?:\/)?\//i;

type Exchange = NonNullable<typeof exchange.module>;

export class ExportDialog implements DialogContent {
  readonly title: string;
  readonly #bench: Workbench;
  /** The definition as JSON holds it. */
  readonly #spec: FormSpec;
  /** The same with no registry, which a page cannot take along. */
  readonly #alone: Outline;
  readonly #warnings: string[];
  #theme = '';
  #action = '';
  #failure: { extension: string; message: string } | undefined;

  constructor(bench: Workbench) {
    const { editor, say, problems, languages } = bench;
    const { spec, registry } = editor.outline;
    this.#bench = bench;
    this.title = say('export.title');
    this.#spec = withoutCode(spec) as FormSpec;
    this.#alone = new Outline(identify({ ...this.#spec }), {});
    problems.checkNow();
    const count = problems.all.length;
    const needsRegistry = Object.keys(registry).length && problemsOf(this.#alone).length > count;
    const coded = [...editor.outline.entries.values()].flatMap((entry) =>
      Object.entries(without(entry.spec, ['children', 'item']))
        .filter(([, value]) => holdsCode(value))
        .map(
          ([property]) =>
            `${nameOf(entry, languages.main, say)}: ${useName({ entry, property }, say)}`,
        ),
    );
    this.#warnings = [
      count && say('export.problems', { count }),
      coded.length && `${say('export.code')} (${coded.join('; ')})`,
      needsRegistry && say('export.registry'),
    ].filter((warning) => typeof warning === 'string');
    bench.load(themes);
  }

  render(): unknown {
    const { say } = this.#bench;
    const choose = (theme: string): void => {
      this.#theme = theme;
    };
    const address = html`<input
      type="text"
      inputmode="url"
      dir="ltr"
      placeholder="https://"
      @input=${this.#onAction}
    />`;
    const settings = html`<div class="pair">
      ${labelled(say('try.theme'), select({ value: this.#theme, choices: themeChoices(say), choose }))}
      ${labelled(say('export.action'), address)}
    </div>`;
    return html`<div id="dialog-text">
        ${this.#warnings.map((warning) => html`<p class="notice warning">${warning}</p>`)}
      </div>
      ${this.#renderFormat('export.page', 'export.pageText', 'html', (tools) => this.#page(tools), settings)}
      ${this.#renderFormat('export.json', 'export.jsonText', 'json', () => `${JSON.stringify(this.#spec, null, 2)}\n`)}
      ${this.#renderFormat('export.ts', 'export.tsText', 'ts', (tools) => tools.toTypeScript(this.#spec))}`;
  }

  readonly #onAction = (event: Event): void => {
    this.#action = valueOf(event).trim();
  };

  #renderFormat(
    name: StringKey,
    about: StringKey,
    extension: string,
    write: (tools: Exchange) => string | Promise<string>,
    settings: unknown = nothing,
  ): TemplateResult {
    const { say } = this.#bench;
    const error = this.#failure?.extension === extension && this.#failure.message;
    const save = (): unknown => this.#save(extension, write);
    return html`<div class="format" role="group" aria-label=${say(name)}>
      <p><b>${say(name)}</b><span class="muted">${say(about)}</span></p>
      ${settings} ${error ? html`<p class="error">${error}</p>` : nothing}
      ${textButton(say('export.save', { format: `.${extension}` }), save, { icon: DOWNLOAD })}
    </div>`;
  }

  async #page({ toHtmlPage, isPostable }: Exchange): Promise<string> {
    const { say, languages } = this.#bench;
    const action = this.#action;
    if (action && !(WEB_ADDRESS.test(action) && isPostable(action))) {
      throw new Error(say('export.badAction'));
    }
    await Promise.all([runtime.load(), ...languages.all.map(loadWords)]);
    const inForm = wordsFor(languages.main);
    const { spec } = withoutCycles(runnable(this.#alone, inForm('preview.standIn')));
    const css = themes.module?.THEMES[this.#theme];
    return toHtmlPage(spec as FormSpec, {
      runtime: runtime.module?.RUNTIME ?? '',
      theme: css ? { name: this.#theme, css } : undefined,
      languages: languages.all,
      action,
      wordsIn(language) {
        const words = wordsFor(language);
        return {
          'language-label': words('try.language'),
          download: words('page.download'),
          'done-text': words('page.done'),
        };
      },
    });
  }

  async #save(
    extension: string,
    write: (tools: Exchange) => string | Promise<string>,
  ): Promise<void> {
    const { say, languages } = this.#bench;
    const { title } = this.#spec;
    const words = localize(isText(title) ? title : '', languages.main).match(
      /[\p{L}\p{M}\p{N}]+/gu,
    );
    const name = `${words?.join('-').toLowerCase().slice(0, LONGEST_FILE_NAME) ?? 'form'}.${extension}`;
    try {
      await exchange.load();
      saveFile(name, 'application/octet-stream', await write(exchange.module as Exchange));
      this.#failure = undefined;
    } catch (error) {
      this.#failure = { extension, message: describe(error) };
    }
    this.#bench.announce(this.#failure?.message ?? say('done.saved', { name }));
    this.#bench.requestUpdate();
  }
}
