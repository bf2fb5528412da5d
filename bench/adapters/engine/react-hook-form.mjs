// Headless createFormControl: built-in rules, exact-name subscriptions to errors only.
import { createFormControl, get } from 'react-hook-form';

const rules = { required: true, minLength: 3 };

function setUp(defaultValues, onError) {
  const form = createFormControl({ mode: 'onChange', defaultValues });
  let onChange; // the same handler for every field
  const register = (name) => ({ onChange } = form.register(name, rules));
  return {
    form,
    register,
    add(name, id) {
      register(name);
      form.subscribe({
        name,
        exact: true,
        formState: { errors: true },
        callback: ({ errors }) => onError(id, get(errors, name)),
      });
    },
    edit: (name, value) => onChange({ type: 'change', target: { name, value } }),
    read: (name) => ({ value: form.getValues(name), error: form.getFieldState(name).error }),
  };
}

export function flat(values, onError) {
  const { add, edit, read } = setUp(values, onError);
  Object.keys(values).forEach((name) => add(name, name));
  return { edit, read };
}

export function table(rows, columns, onError) {
  const {
    form: { control },
    register,
    add,
    edit,
    read,
  } = setUp({ rows }, onError);
  const path = (row, column) => `rows.${row}.${column}`;
  const addRow = (row) => columns.forEach((column) => add(path(row, column), `${row}.${column}`));
  control._names.array.add('rows');
  rows.forEach((_, row) => addRow(row));
  return {
    edit: (row, column, value) => edit(path(row, column), value),
    read: (row, column) => read(path(row, column)),
    // useFieldArray needs React. These are the private calls its prepend() makes,
    // followed by the register() calls of the re-render.
    insertTop(values) {
      const next = [values, ...control._getFieldArray('rows')];
      control._setFieldArray('rows', next);
      control._setFieldArray('rows', next, (items, item) => [item, ...items], { argA: undefined });
      for (let row = 0; row < next.length - 1; row++)
        columns.forEach((column) => register(path(row, column)));
      addRow(next.length - 1);
      control._state.action = false;
      control._state.actionArrayLengths.delete('rows');
    },
  };
}
