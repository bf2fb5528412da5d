// What a control has a screen reader say: the rest of its description, and each new issue.
import type { Field } from '../../engine/index.js';
import { issuesKeyOf, speakIssues } from '../model/issue-speech.js';
import { joinSentences } from '../shared/announcer.js';
import { setAttributes } from '../shared/dom.js';

export class Voice {
  readonly #host: Element;
  /** What it has last drawn. */
  #last: { field: Field; locale: string; issues: string } | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  /** The words are a title and not text, so that a search of the page does not find them twice. */
  describe(sentences: unknown[]): void {
    const about = this.#host.shadowRoot?.getElementById('about');
    if (about) setAttributes(about, { title: joinSentences(sentences) });
  }

  /** Call it after each render. An issue that the control is first drawn with is no news. */
  noteIssues(field: Field): void {
    const last = this.#last;
    const { locale } = field.form;
    const issues = issuesKeyOf(field);
    this.#last = { field, locale, issues };
    const isSame = last?.field === field && last.locale === locale;
    if (isSame && issues && issues !== last.issues) speakIssues(field, this.#host);
  }
}
