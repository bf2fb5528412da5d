// The whole JSON is given to the constructor; the table is a matrixdynamic question.
import { Model, settings } from 'survey-core';

settings.animationEnabled = false;
settings.matrix.maxRowCount = 100_000;

const rules = () => ({ isRequired: true, validators: [{ type: 'text', minLength: 3 }] });
const state = (question) => ({ value: question.value, error: question.errors[0] });
const subscribe = (question, id, onError) =>
  question.registerPropertyChangedHandlers(['errors'], () => onError(id, question.errors[0]));

function createSurvey(elements, data) {
  const survey = new Model({ checkErrorsMode: 'onValueChanged', elements });
  survey.data = data;
  return survey;
}

export function flat(values, onError) {
  const survey = createSurvey(
    Object.keys(values).map((name) => ({ type: 'text', name, ...rules() })),
    values,
  );
  for (const question of survey.getAllQuestions()) subscribe(question, question.name, onError);
  return {
    edit: (name, value) => void (survey.getQuestionByName(name).value = value),
    read: (name) => state(survey.getQuestionByName(name)),
  };
}

export function table(rows, columns, onError) {
  const element = {
    type: 'matrixdynamic',
    name: 'rows',
    rowCount: 0,
    cellType: 'text',
    columns: columns.map((name) => ({ name, ...rules() })),
  };
  const matrix = createSurvey([element], { rows }).getQuestionByName('rows');
  const cell = (row, column) => matrix.visibleRows[row].getQuestionByColumnName(column);
  const subscribeRow = (model, row) =>
    columns.forEach((column) =>
      subscribe(model.getQuestionByColumnName(column), `${row}.${column}`, onError),
    );
  matrix.visibleRows.forEach(subscribeRow);
  return {
    edit(row, column, value) {
      cell(row, column).value = value;
      if (value === '') cell(row, column).validate(); // a matrix does not report `required` on change
    },
    read: (row, column) => state(cell(row, column)),
    insertTop(values) {
      matrix.addRowByIndex(values, 0);
      const last = matrix.visibleRows.length - 1; // cells are bound to indexes, so the new one is the last
      subscribeRow(matrix.visibleRows[last], last);
    },
  };
}
