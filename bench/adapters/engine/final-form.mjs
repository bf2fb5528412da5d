// Narrow subscriptions, `validateFields: []`, and registration batched with validation paused.
import { createForm } from 'final-form';
import arrays from 'final-form-arrays';

const validate = (value) => (!value ? 'Required' : value.length < 3 ? 'Too short' : undefined);
const config = { getValidator: () => validate, validateFields: [] };

function setUp(initialValues, onError) {
  const form = createForm({
    initialValues,
    onSubmit() {},
    mutators: { ...(arrays.default ?? arrays) },
  });
  return {
    form,
    inBulk(action) {
      form.batch(() => {
        form.pauseValidation();
        action();
        form.resumeValidation();
      });
    },
    add: (name, id) =>
      form.registerField(
        name,
        (state) => onError(id, state.error),
        { value: true, error: true },
        config,
      ),
    edit: (name, value) => form.change(name, value),
    read: (name) => form.getFieldState(name),
  };
}

export function flat(values, onError) {
  const { inBulk, add, edit, read } = setUp(values, onError);
  inBulk(() => Object.keys(values).forEach((name) => add(name, name)));
  return { edit, read };
}

export function table(rows, columns, onError) {
  const { form, inBulk, add, edit, read } = setUp({ rows }, onError);
  const path = (row, column) => `rows[${row}].${column}`;
  const addRow = (row) => columns.forEach((column) => add(path(row, column), `${row}.${column}`));
  let length = rows.length;
  inBulk(() => rows.forEach((_, row) => addRow(row)));
  return {
    edit: (row, column, value) => edit(path(row, column), value),
    read: (row, column) => read(path(row, column)),
    insertTop: (values) =>
      inBulk(() => {
        form.mutators.insert('rows', 0, values);
        addRow(length++); // subscribers are bound to indexes, so the new one is the last
      }),
  };
}
