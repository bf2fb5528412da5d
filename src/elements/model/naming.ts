// Words that say which field is meant, for where it is named away from its own place: in the
// summary, the review and an announcement.
import type { Field, Issue, Layout, NodeSpec } from '../../engine/index.js';
import { isNoun } from '../../i18n/nouns.js';
import { own } from '../../support/data.js';
import { plainWords } from '../../support/markup.js';
import { say } from '../shared/strings.js';
import { lineageOf } from './lineage.js';

/** By a form's spec, how many of its fields have each label. */
const labelCounts = new WeakMap<NodeSpec, Map<string, number>>();

const labelKeyOf = ({ label, key }: NodeSpec): string => JSON.stringify(label ?? key);

function isLabelShared({ spec, form }: Field): boolean {
  let counts = labelCounts.get(form.root.spec);
  if (!counts) {
    const found = new Map<string, number>();
    const count = (one: NodeSpec): void => {
      found.set(labelKeyOf(one), (found.get(labelKeyOf(one)) ?? 0) + 1);
      for (const child of one.children ?? (one.item ? [one.item] : [])) count(child);
    };
    count(form.root.spec);
    counts = found;
    labelCounts.set(form.root.spec, counts);
  }
  return (counts.get(labelKeyOf(spec)) ?? 0) > 1;
}

/** The plain words of the `itemTitle` of a row's list, if it has one. */
export function itemTitleOf(row: Field): string {
  const text = row.parent?.spec.itemTitle;
  return text ? plainWords(row.markup(text)).trim() : '';
}

/** A row's title, its own label with its number, such as "Guest 2", or else "Row 2". */
function nameOfRow(row: Field, list: Field): string {
  const number = Number(row.path.slice(list.path.length + 1)) + 1;
  const { locale } = row.form;
  const title = itemTitleOf(row);
  // Two titles may be the same, as while both wait for a name.
  if (title) return title.includes(`${number}`) ? title : `${number}. ${title}`;
  if (!row.spec.label) return say('ui.row', locale, { row: number });
  return `${row.label} ${number.toLocaleString(locale)}`;
}

/**
 * What tells a field from others of its label: the rows that it is in, and where the form has that
 * label twice, the titles over it. It is empty where the label is enough.
 */
export function placeOf(field: Field): string {
  const needsTitles = isLabelShared(field);
  const nameOf = (part: Field | Layout): string => {
    const { parent, spec } = part;
    if (parent?.traits.shape === 'list') return nameOfRow(part as Field, parent as Field);
    // "Start", or a row of a matrix, says little without its question.
    const isTitled = (needsTitles || part.traits.asksEach) && parent && part !== field;
    return isTitled ? part.words(spec.label ?? spec.title) : '';
  };
  return lineageOf(field).map(nameOf).filter(Boolean).join(', ');
}

export function isNamedIn(message: string, field: Field): boolean {
  const names = [field.label, field.words(field.spec.shortLabel)];
  return names.some((name) => name && message.toLowerCase().includes(name.toLowerCase()));
}

/** The question that a message has to be read with, where it does not name its field itself. */
export function questionFor(field: Field, { message, code }: Issue): string {
  const { label, spec, traits } = field;
  // What an author has written for this one field is taken to stand alone.
  const standsAlone = isNoun(label, traits.asks === 'on') || own(spec.messages, code);
  return standsAlone || isNamedIn(message, field) ? '' : label;
}

/** A question before its message. One that does not end as a sentence is given a colon. */
export const withQuestion = (question: string, message: string): string =>
  question ? `${question}${/[\p{STerm}:：]$/u.test(question) ? '' : ':'} ${message}` : message;
