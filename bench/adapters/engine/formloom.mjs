import { createForm } from 'formloom/engine';

const textField = (key) => ({ type: 'text', key, required: true, minLength: 3 });
const watch = (field, id, onError) => field.subscribe(() => onError(id, field.issues[0]));
const read = (field) => ({ value: field.value, error: field.issues[0] });

export function flat(values, onError) {
  const names = Object.keys(values);
  const form = createForm({ children: names.map(textField) }, { values });
  for (const name of names) watch(form.field(name), name, onError);
  return {
    edit: (name, value) => form.field(name).set(value),
    read: (name) => read(form.field(name)),
  };
}

export function table(rows, columns, onError) {
  const form = createForm(
    { children: [{ type: 'table', key: 'rows', children: columns.map(textField) }] },
    { values: { rows } },
  );
  const cell = (row, column) => form.field(`/rows/${row}/${column}`);
  const watchRow = (row, id) =>
    columns.forEach((column) => watch(cell(row, column), `${id}.${column}`, onError));
  rows.forEach((_, row) => watchRow(row, row));
  return {
    edit: (row, column, value) => cell(row, column).set(value),
    read: (row, column) => read(cell(row, column)),
    insertTop(values) {
      form.insert('/rows', 0, values);
      watchRow(0, 'new');
    },
  };
}
