// One post of a plain form: reads the page, does what its button says, and finds what to show next.
import { dataOf } from '../engine/api/carrying.js';
import {
  validate,
  type Field,
  type Form,
  type FormSpec,
  type Issue,
  type Option,
  type Verdict,
} from '../engine/index.js';
import { isError } from '../engine/rules/rule.js';
import { COMMAND, entryOf } from '../plain/names.js';
import { fieldAt, isLeaf, partsIn } from '../plain/parts.js';
import { isChosenFile, readAnswers } from '../plain/read-answers.js';
import { restoreAnswers, type State } from '../plain/state.js';
import { first } from '../support/async.js';
import { isMissing, toArray } from '../support/data.js';
import { runCommand } from './commands.js';
import { queryNameOf } from './draw/choices.js';
import { drawChildren } from './draw/containers.js';
import { Scene, type View } from './draw/scene.js';
import type { Entries } from './entries.js';
import { fixedSecretsFor, sourcesIn, type Sources } from './fixed-secrets.js';
import { drawPage, type Forms } from './page.js';
import { withoutQuotes, withoutSecrets } from './secrets.js';
import { Steps, type Step } from './steps.js';

/** Whether this very request has brought its answer. A record of a file travels, and is not one. */
function hasOwnAnswer({ plainValue, text, traits }: Field): boolean {
  if (traits.holdsFiles) return toArray(plainValue).some(isChosenFile);
  return !isMissing(plainValue) || !!text;
}

/** What a post has made of a form. */
interface Posted {
  /** The live form with the answers of every page. */
  form: Form;
  /** The paths of the choices on the page that are open, and have options that were not drawn. */
  renewed: string[];
  sources: Sources;
}

const optionsOf = (field: Field): string[] => field.options.map(({ value }) => entryOf(value));

export async function readPost(forms: Forms, state: State, post: Entries): Promise<Posted> {
  const setSecrets = await fixedSecretsFor(forms, state);
  let sources: Sources = new Map();
  const form = await forms.open((empty) => {
    restoreAnswers(empty, state);
    sources = setSecrets(empty);
  });
  const choices = [...new Set(state.drawn)]
    .flatMap((path) => fieldAt(form, path) ?? [])
    .filter(({ traits }) => traits.properties?.options);
  const drawn = choices.map((field) => new Set(optionsOf(field)));
  readAnswers(form, state.drawn, post);
  await form.settled();
  const renewed = choices.filter((field, at) => {
    const isOpen = isMissing(field.plainValue) || field.spec.multiple;
    return isOpen && !field.hidden && optionsOf(field).some((option) => !drawn[at].has(option));
  });
  return { form, renewed: renewed.map(({ path }) => path), sources };
}

export class Turn {
  readonly form: Form;
  readonly #forms: Forms;
  readonly #state: State;
  readonly #post: Entries;
  readonly #renewed: string[];
  readonly #sources: Sources;
  /** The answers that were given on an earlier request, and that this one has not brought. */
  readonly #lacking: string[];

  constructor(forms: Forms, { form, renewed, sources }: Posted, state: State, post: Entries) {
    this.form = form;
    this.#renewed = renewed;
    this.#sources = sources;
    this.#forms = forms;
    this.#state = state;
    this.#post = post;
    this.#lacking = state.withheld.filter((path) => {
      const field = fieldAt(form, path);
      return field && isLeaf(field) && !hasOwnAnswer(field);
    });
  }

  /** Gives the verdict where the form is complete, and otherwise what to show. */
  async play(): Promise<View | { verdict: Verdict }> {
    const [, name, argument] = /^(\S*) ?(.*)$/s.exec(`${this.#post.get(COMMAND) ?? 'next'}`) ?? [];
    const steps = this.#stepsAt(this.#state.step);
    const step = steps.current;
    const field = fieldAt(this.form, argument);
    const sought = name === 'search' ? field : name === 'next' && this.#soughtByEnter();
    if (sought && sought.remote) return this.#search(sought, step);
    if (name === 'next') return this.#advance(steps);
    if (name === 'back') return { step: steps.previous ?? step };
    if (name === 'step') return { step: steps.all.find((one) => `${one}` === argument) ?? step };
    if (name === 'show' && field) return { step: steps.of(field), focus: field.path };
    const focus = await runCommand(this.form, name, argument);
    await this.form.settled();
    return { step, focus };
  }

  async draw(view: View): Promise<string> {
    const { revealed, step } = this.#state;
    const earlier = { withheld: this.#lacking, revealed: this.#lacking.length ? revealed : [] };
    const { form, ...kept } = await withoutSecrets(this.#forms, this.form, earlier);
    const sources = sourcesIn(this.form, this.#sources);
    return drawPage(this.#forms, form, { step, sources, ...kept, ...view }, 'post');
  }

  #queryFor(field: Field): string {
    return `${this.#post.get(queryNameOf(field)) ?? ''}`;
  }

  /** Enter in a box to search in presses Next, as it does anywhere. */
  #soughtByEnter(): Field | undefined {
    const { query, queryPath } = this.#state;
    // A state with a query and no path may have it from any field.
    const lastQueryOf = ({ path }: Field): string | undefined =>
      path === (queryPath ?? path) ? query : undefined;
    const isSought = (field: Field): boolean =>
      !['', lastQueryOf(field)].includes(this.#queryFor(field));
    return this.#state.drawn.flatMap((path) => fieldAt(this.form, path) ?? []).find(isSought);
  }

  async #search(field: Field, step: Step): Promise<View> {
    const { path } = field;
    const query = this.#queryFor(field);
    const options = await first<unknown>(() => field.search(query), this.#forms.options.signal);
    return { step, focus: path, found: { path, query, options: options as Option[] } };
  }

  #sceneAt(step: Step): Scene {
    const revealed = this.#lacking.length ? this.#state.revealed : [];
    return new Scene(this.form, { step, revealed }, this.#forms.options);
  }

  #stepsAt(step: Step): Steps {
    return new Steps(this.#sceneAt(step));
  }

  /** The fields of a step that its answers have brought up, and that the person has yet to see. */
  #unseenIn(steps: Steps): string[] {
    const scene = this.#sceneAt(steps.current);
    const seen = new Set(this.#state.drawn);
    drawChildren(steps.partsOf(steps.current), 1, scene);
    return [...scene.drawn].filter((path) => !seen.has(path) && !this.form.field(path).hidden);
  }

  /** Checks the whole form, and gives its issues by the paths of their fields. */
  async #check(): Promise<{ verdict: Verdict; issues: Issue[] }> {
    const { form } = this;
    const { definition, options } = this.#forms;
    const verdict = (await validate(definition as FormSpec, dataOf(form), options)) as Verdict;
    form.setIssues(verdict.issues);
    // To `validate`, text that could not be read is no answer at all.
    const unread = [...partsIn(form.root)]
      .filter(isLeaf)
      .filter(
        (field) =>
          field.plainValue === null && field.text?.trim() && !field.hidden && !field.disabled,
      );
    for (const field of unread) field.revalidate();
    const isUnread = new Set(unread.map(({ path }) => path));
    const issues = form
      .issues()
      .filter(({ path, code }) => !isUnread.has(path) || code === 'badInput');
    return { verdict, issues: withoutQuotes(form, issues) };
  }

  async #advance(steps: Steps): Promise<View | { verdict: Verdict }> {
    const { current, next } = steps;
    const isLast = next === undefined;
    const unseen = [...this.#unseenIn(steps), ...this.#renewed];
    const { verdict, issues } = await this.#check();
    const stepOf = ({ path }: Issue): Step =>
      isLast && this.#state.drawn.includes(path) ? current : steps.of(this.form.field(path));
    // The form's own rules wait for the end, as does an answer that is to be given again there.
    const isDue = ({ path }: Issue): boolean =>
      !unseen.includes(path) && (isLast || (path !== '/' && !this.#lacking.includes(path)));
    const issuesOn = (step: Step): Issue[] =>
      issues.filter((issue) => isDue(issue) && stepOf(issue) === step);

    if (unseen.length) {
      const notice = this.#sceneAt(current).say('plain.more');
      return { step: current, issues: issuesOn(current), focus: unseen[0], notice };
    }
    const checked = isLast ? [current, ...steps.all] : [current];
    const faulty = checked.find((step) => issuesOn(step).some(isError));
    if (faulty !== undefined) return { step: faulty, issues: issuesOn(faulty) };
    if (!isLast) return { step: next };
    // No step may have claimed an error, and none must pass for that.
    if (!verdict.valid || issues.some(isError)) return { step: current, issues };
    // The answers that were withheld have to have been asked for again.
    const isUnasked = (path: string): boolean => {
      const { hidden, disabled, readonly } = this.form.field(path);
      return !hidden && !disabled && !readonly && !this.#state.drawn.includes(path);
    };
    return this.#lacking.some(isUnasked) ? { step: current } : { verdict };
  }
}
