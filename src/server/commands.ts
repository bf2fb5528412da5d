// What the buttons inside a page do to the answers.
import type { Field, Form } from '../engine/index.js';
import { fieldAt } from '../plain/parts.js';
import { own, toArray } from '../support/data.js';

const BY_PERSON = { source: 'user' } as const;

/** Each gives the path of the field that then takes the focus. */
type Command = (form: Form, path: string) => string | undefined | Promise<string | undefined>;

const editableAt = (form: Form, path: string): Field | undefined => {
  const field = fieldAt(form, path);
  return field && !field.readonly && !field.disabled ? field : undefined;
};

/** A command whose path ends in the index of a row or a file. */
const onItem =
  (change: (holder: Field, index: number) => string | undefined): Command =>
  (form, path) => {
    const [, outer = '', index] = /^(.+)\/(\d+)$/s.exec(path) ?? [];
    const holder = outer ? editableAt(form, outer) : undefined;
    return holder && +index < toArray(holder.plainValue).length
      ? change(holder, +index)
      : undefined;
  };

const moving = (by: number): Command =>
  onItem(({ form, path, rowIds }, index) => {
    const to = index + by;
    if (to < 0 || Math.max(index, to) >= rowIds.length) return undefined;
    form.move(`${path}/${index}`, to, BY_PERSON);
    return `${path}/${to}`;
  });

const settingGroup =
  (value: object | null): Command =>
  (form, path) => {
    const group = editableAt(form, path);
    if (group?.spec.nullable) group.set(value);
    return path;
  };

const COMMANDS: Readonly<Record<string, Command>> = {
  add(form, path) {
    const list = editableAt(form, path);
    return list?.traits.shape === 'list'
      ? form.insert(path, '-', undefined, BY_PERSON).path
      : undefined;
  },
  remove: onItem(({ form, path, rowIds }, index) => {
    if (rowIds.length) form.remove(`${path}/${index}`, BY_PERSON);
    return `${path}/${Math.min(index, rowIds.length - 2)}`;
  }),
  up: moving(-1),
  down: moving(1),
  give: settingGroup({}),
  clear: settingGroup(null),
  drop: onItem((field, index) => {
    if (field.traits.holdsFiles) field.set(toArray(field.plainValue).toSpliced(index, 1));
    return field.path;
  }),
  async run(form, path) {
    const field = editableAt(form, path);
    if (field && !field.hidden) await field.run();
    return undefined;
  },
};

export const runCommand = async (
  form: Form,
  name: string,
  path: string,
): Promise<string | undefined> => own(COMMANDS, name)?.(form, path);
