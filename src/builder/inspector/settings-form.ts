// The inspector's own Formloom form. It shows some settings, and turns each answer into an edit.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { printFragment } from '../../engine/path/fragment.js';
import { same } from '../../support/data.js';
import type { Problem } from '../document/problems.js';
import { LiveRoot } from '../preview/live-root.js';
import type { Workbench } from '../workbench.js';
import { Refusal, SECTIONS, type Section, type Setting } from './setting.js';

/** The slot of the root in which the builder draws the logic. */
export const LOGIC_SLOT = '/⟦logic⟧';

/** A run of answers in one of these is one step to undo. */
const TYPED = ['text', 'textarea', 'number', 'date'];

const pathOf = ({ name }: Setting): string => `/${printFragment(name)}`;

export class SettingsForm {
  readonly #bench: Workbench;
  readonly #root = new LiveRoot();
  #settings: Setting[] = [];
  #entryId: number | undefined;
  /** The sections that start folded. It stays the same for one selection. */
  #folded: Section[] = [];
  /** For each setting, what the definition held when its field was last brought in line. */
  readonly #known = new Map<string, { value: unknown; field: unknown }>();
  /** The setting that has just been answered. Its text stays as it was typed. */
  #answered: string | undefined;
  readonly #refusals = new Map<string, string>();
  /** The issues that the form shows, unless an answer has taken some back. */
  #issues: unknown[] | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
    const { element } = this;
    Object.assign(element, { density: 'compact', mark: 'none' });
    element.addEventListener('form-change', (event) =>
      this.#onAnswer((event as CustomEvent).detail),
    );
    element.addEventListener('focusout', () => bench.editor.endRun());
  }

  get element(): LiveRoot['element'] {
    return this.#root.element;
  }

  /** Focuses the first setting, with its text selected for typing over. */
  async focus(): Promise<void> {
    const first = this.#settings.find(({ section }) => section === 'main');
    if (!first) return;
    await this.element.focusField(pathOf(first));
    const control = this.element.shadowRoot?.activeElement?.shadowRoot?.activeElement;
    (control as HTMLInputElement | undefined)?.select?.();
  }

  show(settings: Setting[], problems: readonly Problem[]): void {
    const { id } = this.#bench.editor.selected;
    this.#settings = settings;
    if (id !== this.#entryId) {
      this.#entryId = id;
      this.#known.clear();
      this.#refusals.clear();
      this.#issues = undefined;
      this.#folded = this.#sectionsToFold(problems);
    }
    const spec = this.#specOf();
    if (!this.#root.patch(spec)) this.#root.open(spec);
    this.#fill();
    this.#showIssues(problems);
  }

  /** A section starts open if it has a problem, and so do limits that have been set. */
  #sectionsToFold(problems: readonly Problem[]): Section[] {
    const { spec } = this.#bench.editor.selected;
    const opens = ({ section, property }: Setting): boolean =>
      problems.some((problem) => problem.property === property) ||
      (section === 'limits' && property !== 'rules' && spec[property] !== undefined);
    const open = this.#settings.filter(opens).map(({ section }) => section);
    return SECTIONS.filter((section) => !['main', 'logic', ...open].includes(section));
  }

  #specOf(): NodeSpec {
    const { say } = this.#bench;
    const children = SECTIONS.flatMap((section): NodeSpec[] => {
      const fields = this.#settings
        .filter((setting) => setting.section === section)
        .map(({ name, field }) => ({ ...field, key: name }));
      if (section === 'main') return fields;
      if (section === 'logic') fields.push({ type: 'empty', key: LOGIC_SLOT.slice(1) });
      if (!fields.length) return [];
      const folding = { collapsible: true, collapsed: this.#folded.includes(section) };
      const title = say(`section.${section}`);
      return [
        { type: 'section', key: `⟦${section} section⟧`, title, ...folding, children: fields },
      ];
    });
    return { showIssues: 'always', children } as never;
  }

  /** Gives each field the value of its setting, if that or the field is new. */
  #fill(): void {
    const { form } = this.#root;
    form?.batch(() => {
      for (const setting of this.#settings) {
        const { name, value } = setting;
        const field = form.field(pathOf(setting));
        const known = this.#known.get(name);
        this.#known.set(name, { value, field });
        if (known?.field === field && (name === this.#answered || same(known.value, value))) {
          continue;
        }
        field.set(value, { source: 'program' });
        this.#refusals.delete(name);
        this.#issues = undefined;
      }
    });
    this.#answered = undefined;
  }

  #showIssues(problems: readonly Problem[]): void {
    const marked = new Set<string>();
    const issues = this.#settings.flatMap((setting) => {
      const { name, property, field } = setting;
      const refusal = this.#refusals.get(name);
      // Where a property has several settings, its first one speaks for them.
      const isFirst = !marked.has(property) && field.enabled !== false && property !== 'rules';
      marked.add(property);
      const found = isFirst ? problems.filter((problem) => problem.property === property) : [];
      const messages = refusal ? [refusal] : found.map(({ message }) => message);
      return messages.map((message) => ({ path: pathOf(setting), code: 'invalid', message }));
    });
    if (same(issues, this.#issues)) return;
    this.#issues = issues;
    this.#root.form?.setIssues(issues);
  }

  #onAnswer({ path, source }: { path: string; source: string }): void {
    const { editor } = this.#bench;
    const setting = this.#settings.find((one) => pathOf(one) === path);
    const field = setting && this.#root.form?.field(path);
    if (!setting || !field || source === 'program') return;
    const { name } = setting;
    const run = TYPED.includes(field.type) ? name : undefined;
    // Text that is no number or date yet has no value, and leaves the setting as it was.
    const isUnreadable = field.issues.some(({ code }) => code === 'badInput');
    this.#answered = run;
    this.#refusals.delete(name);
    this.#issues = undefined;
    try {
      editor.change(isUnreadable ? (outline) => outline : setting.edit(field.value), { run });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#refusals.set(name, error.message);
      editor.change((outline) => outline, { run });
    }
  }
}
