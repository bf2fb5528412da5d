// Surveys that between them use each type of question and each kind of logic.

const text = (name: string, more = {}) => ({ type: 'text', name, ...more });
const number = (name: string, more = {}) => text(name, { inputType: 'number', ...more });
const day = (name: string, more = {}) => text(name, { inputType: 'date', ...more });
const radio = (name: string, choices, more = {}) => ({
  type: 'radiogroup',
  name,
  choices,
  ...more,
});
const ticks = (name: string, choices, more = {}) => ({ type: 'checkbox', name, choices, ...more });
const result = (name: string, expression: string, more = {}) => ({
  type: 'expression',
  name,
  expression,
  ...more,
});
const checked = (name: string, validator, more = {}) =>
  text(name, { validators: [validator], ...more });
const column = (name: string, cellType: string, more = {}) => ({ name, cellType, ...more });

/** A question of each kind of value, for expressions to read. */
export const ANSWERS = [
  number('n'),
  number('m'),
  text('word'),
  text('other word'),
  day('born'),
  day('moved'),
  radio('size', ['Small', 'Medium', 'Large']),
  radio('level', ['0', '1', '2', '10']),
  radio('score', [1, 2, 3], { showNoneItem: true }),
  radio('sure', ['true', 'false']),
  ticks('pets', ['Cat', 'Dog', 'Fish']),
  ticks('codes', ['1', '2', '3']),
  { type: 'boolean', name: 'agrees' },
  { type: 'boolean', name: 'drives', valueTrue: 'Y', valueFalse: 'N' },
  { type: 'rating', name: 'stars' },
  { type: 'matrix', name: 'grid', rows: ['tea', 'milk'], columns: [1, 2, 3] },
  {
    type: 'multipletext',
    name: 'home',
    items: [{ name: 'town' }, { name: 'floor', inputType: 'number' }],
  },
  {
    type: 'paneldynamic',
    name: 'people',
    maxPanelCount: 4,
    panelCount: 1,
    templateElements: [number('age'), radio('role', ['adult', 'child'])],
  },
];

export const CONDITIONS = `
  {n} = 3 ; {N} == '3' ; {n} <> 0 ; {n} notequal 2 ; {n} > {m} ; {n} >= {m} ; {n} =< 2 ; {n} = {m}
  {n} greater 1 AND {m} lessorequal 5 ; {n} < 1 || {m} > 4 && {n} > 2 ; !({n} > 2) ; {n} = '' ; {n} != null
  {n} + {m} > 5 ; {n} - {m} < 0 ; {n} * {m} = 0 ; {n} / {m} > 1 ; {n} % 2 = 0 ; {n} ^ 2 > 8 ; {n} anyof [1, 2, '3']
  {word} = 'ASH' ; {word} = ash ; {word} != 'x' ; {word} = 12 ; {word} > 2 ; {word} = {other word} ; {word} = {n}
  {word} contains 'S' ; {word} notcontains 'a' ; {word} empty ; {word} notempty ; !{word} ; {word} anyof ['x', 'ash']
  {word} > {other word} ; {word} contains {other word} ; {word} and {n} > 1 ; {n} > 1 and {word} ; {word} or {n} > 1
  {size} = 'small' ; {size} != 'Large' ; {size} anyof ['small', 'LARGE'] ; {size} noneof ['Small'] ; {size} contains 'm'
  ['Small', 'Large'] contains {size} ; ['Small'] anyof {size} ; {size} > 'M' ; {size} = ['Small'] ; {word} contains '0' ; {word} = '12' ; {word} anyof ['3', 12] ; {size} allof ['Small']
  {level} = 1 ; {level} > 1 ; {level} >= '2' ; !{level} ; {level} contains 1 ; {level} = {n} ; {level} < {stars} ; {level} + {stars} > 4
  {score} = 'none' ; {score} > 1 ; {score} = {stars} ; {score} notempty ; {sure} = true ; {sure} ; !{sure} ; {sure} = {agrees}
  {pets} contains 'cat' ; {pets} notcontains 'Dog' ; {pets} = ['Dog', 'Cat'] ; {pets} != ['Cat'] ; {pets} = 'Cat' ; {pets} empty
  {pets} anyof ['Cat', 'Fish'] ; {pets} allof ['Cat', 'Dog'] ; {pets} noneof ['Fish'] ; {pets} contains ['Cat', 'Dog'] ; {pets.length} > 1
  {codes} contains 2 ; {codes} contains {n} ; {codes} contains {level} ; {codes} > 1 ; sum({codes}) > 3 ; count({pets}) = 1
  {agrees} ; !{agrees} ; {agrees} = false ; {agrees} != true ; {agrees} = 'true' ; {agrees} = 1 ; {agrees} notempty ; {agrees} or {n} > 1
  {agrees} and {sure} ; {drives} = 'y' ; {drives} = true ; {stars} >= 4 ; {stars} = '2' ; iif({agrees}, {n}, {m}) > 2
  {grid.tea} = 2 ; {grid.TEA} > {grid.milk} ; {grid} notempty ; {home} empty ; {home.town} = 'ash' ; {home.floor} > 1
  {people[0].age} > 3 ; {people[1].role} = 'child' ; {people[-1].age} > 3 ; {people.length} > 1 ; countInArray({people}, 'age') > 1
  {born} < '2000-01-01' ; {born} > {moved} ; {born} <= {moved} ; {born} = {moved} ; {born} > today() ; {born} < today(-4000)
  age({born}) >= 18 ; {born} > getDate('2010-01-01') ; {born} < currentDate() ; dateAdd({born}, 20, 'years') > today()
  {outside} ; {outside} = 'x' ; !{outside} ; {outside} > 0 ; {outside} empty ; unheardOf({n}) ; ({n} > 1 or ({m} > 1)
`
  .split(/[;\n]/)
  .map((one) => one.trim())
  .filter(Boolean);

export const RESULTS = `
  {n} + {m} ; {n} - {m} * 2 ; ({n} + 1) / {m} ; {n} % 3 ; {n} ^ 2 ; {n} + {level} + {stars} ; {agrees} + 1 ; '1' + '2'
  {word} + ' ' + {other word} ; {word} + {other word} ; {n} + ' kg' ; {size} + '!' ; {size} or 'none' ; {level} ; iif({agrees}, '1', '2') ; {n} + '2' ; {n} * '2'
  iif({n} > 2, 'many', 'few') ; iif({n} > 2, {n}, 'few') ; iif({agrees}, 1) ; {n} > 2 ; {size} ; {born} ; {pets}
  sum({n}, {m}, 1) ; avg({n}, {m}) ; min({n}, {m}) ; max({n}, {level}) ; count({n}, {pets}) ; round({stars} / 3, 2) ; trunc({n} / 3)
  sumInArray({people}, 'age') ; avgInArray({people}, 'age') ; maxInArray({people}, 'age') ; minInArray({people}, 'age')
  sumInArray({people}, 'age', {role} = 'adult') ; countInArray({people}, 'role', '{age} > 3') ; {grid.tea} + {grid.milk}
  diffDays({born}, {moved}) ; dateDiff({born}, {moved}, 'days') ; dateDiff({born}, {moved}, 'months') ; dateDiff('1940-01-01', {moved}, 'years')
  year({born}) ; month({born}) ; day({born}) ; weekday({born}) ; getYear({born}) ; currentYear() ; dateAdd({born}, 10) ; today(1)
`
  .split(/[;\n]/)
  .map((one) => one.trim())
  .filter(Boolean);

export const SURVEYS = {
  'choices of each kind': {
    elements: [
      radio('way', ['walk|On foot', { value: 2, text: 'Bus' }], {
        hasOther: true,
        isRequired: true,
      }),
      ticks('days', [1, 2, 3, { value: 4, isExclusive: true }], {
        showOtherItem: true,
        hasNone: true,
        minSelectedChoices: 2,
      }),
      {
        type: 'dropdown',
        name: 'year',
        choicesMin: 2000,
        choicesMax: 2040,
        choicesStep: 2,
        showRefuseItem: true,
        showDontKnowItem: true,
      },
      {
        type: 'tagbox',
        name: 'tags',
        valueName: 'a/b',
        choices: ['a', 'b', 'c'],
        maxSelectedChoices: 2,
        showSelectAllItem: true,
      },
      { type: 'ranking', name: 'order', choices: ['x', 'y', 'z'] },
      {
        type: 'imagepicker',
        name: 'view',
        multiSelect: true,
        choices: [{ value: 'sea', imageLink: '/sea.png' }, 'hill'],
      },
      {
        type: 'buttongroup',
        name: 'side',
        choices: ['left', 'right'],
        defaultValue: 'left',
        hasComment: true,
      },
      { type: 'boolean', name: 'box', renderAs: 'checkbox', isRequired: true },
      { type: 'rating', name: 'mood', rateValues: [{ value: 'low', text: 'Low' }, 'high'] },
      { type: 'rating', name: 'tens', rateMin: 0, rateMax: 50, rateStep: 10 },
      { type: 'rating', name: 'ten', rateCount: 10, rateMax: 10 },
      { type: 'slider', name: 'share', min: 10, max: 50, step: 5 },
    ],
  },
  'choices that hang on answers': {
    elements: [
      number('age'),
      ticks('tried', [
        'a',
        'b',
        { value: 'c', visibleIf: '{age} > 3' },
        { value: 'd', enableIf: '{age} < 5' },
      ]),
      radio('best', [], { choicesFromQuestion: 'tried', choicesFromQuestionMode: 'selected' }),
      radio('next', [], {
        choicesFromQuestion: 'tried',
        choicesFromQuestionMode: 'unselected',
        showNoneItem: true,
      }),
      radio('worst', ['a', 'b', 'c'], {
        choicesVisibleIf: '{tried} contains {item} and {best} != {item}',
        isRequired: true,
      }),
      {
        type: 'matrix',
        name: 'marks',
        rows: ['a', 'b'],
        columns: [1, 2, 9],
        rowsVisibleIf: '{tried} contains {item}',
        columnsVisibleIf: '{item} < {age} + 4',
        isAllRowRequired: true,
      },
      { type: 'paneldynamic', name: 'kids', templateElements: [text('called')] },
      {
        type: 'dropdown',
        name: 'eldest',
        choicesFromQuestion: 'kids',
        choiceValuesFromQuestion: 'called',
      },
    ],
  },
  validators: {
    elements: [
      radio('show', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]),
      ...[
        checked('a', { type: 'numeric', minValue: 1, maxValue: 5 }),
        checked('b', { type: 'numeric', maxValue: 5 }, { inputType: 'number', min: 1 }),
        checked('c', { type: 'text', minLength: 2, maxLength: 5, allowDigits: false }),
        checked('d', { type: 'regex', regex: '^a', caseInsensitive: true }),
        checked('e', { type: 'regex', regex: '^\\d\\-?$' }, { inputType: 'number' }),
        checked('f', { type: 'email' }),
        text('g', { inputType: 'email' }),
        checked('h', { type: 'expression', expression: "{h} = 'ash' or {show} = 1" }),
        checked('i', { type: 'expression', expression: '{i} > 2', notificationType: 'warning' }),
        ticks('j', [1, 2, 3, 4], {
          validators: [{ type: 'answercount', minCount: 2, maxCount: 2 }],
        }),
        { type: 'comment', name: 'k', validators: [{ type: 'regexvalidator', regex: 's' }] },
        number('l', { min: 1, step: 2 }),
        number('m', { maxValueExpression: '{show} - 9' }),
        day('n', { min: '1990-01-01', maxValueExpression: 'today()' }),
        text('o', {
          maskType: 'pattern',
          maskSettings: { pattern: '+1 (99) aa-#' },
          isRequired: true,
        }),
      ].map((question, index) => ({ ...question, visibleIf: `{show} = ${index + 1}` })),
    ],
  },
  'pages, panels and locks': {
    pages: [
      { elements: [radio('kind', ['a', 'b', 'c']), { type: 'boolean', name: 'open' }] },
      {
        visibleIf: "{kind} != 'a'",
        questions: [
          text('x', { requiredIf: '{open}' }),
          text('y', { visible: false, visibleIf: '{x} notempty' }),
        ],
      },
      {
        elements: [
          text('p', { visibleIf: "{kind} = 'b'" }),
          text('q', { visibleIf: '{p} notempty' }),
        ],
      },
      {
        enableIf: '{open}',
        elements: [
          {
            type: 'panel',
            name: 'box',
            enableIf: "{kind} = 'c'",
            elements: [
              text('z', { isRequired: true, defaultValue: 'kept' }),
              text('w', { isRequired: true }),
            ],
          },
          text('fixed', { readOnly: true, isRequired: true }),
          text('never', { visible: false, isRequired: true }),
        ],
      },
    ],
  },
  'defaults and calculated values': {
    calculatedValues: [
      { name: 'gross', expression: '{net} * {factor}', includeIntoResult: true },
      { name: 'factor', expression: '1 + {rate} / 100' },
    ],
    elements: [
      number('rate', { visible: false, defaultValue: 20 }),
      number('kept', { visible: false, defaultValue: 7, clearIfInvisible: 'none' }),
      number('net', { defaultValue: '10' }),
      result('double', '{gross} * 2', { visible: false }),
      number('offer', { defaultValueExpression: '{double} + 1' }),
      radio('band', ['low', 'high'], { defaultValueExpression: "iif({net} > 4, 'high', 'low')" }),
      ticks('extras', [1, 2], { defaultValue: [2] }),
      result('third', '{net} / 3', { precision: 2, displayStyle: 'currency' }),
      {
        type: 'multipletext',
        name: 'range',
        defaultValue: { from: 'a' },
        items: [{ name: 'from' }, { name: 'to' }],
      },
    ],
  },
  matrices: {
    elements: [
      radio('show', [1, 2, 3, 4, 5]),
      ...[
        { type: 'matrix', name: 'any', rows: ['a', 'b'], columns: ['y', 'n'], isRequired: true },
        {
          type: 'matrix',
          name: 'many',
          rows: [1, 2],
          columns: ['y', 'n'],
          cellType: 'checkbox',
          requiredIf: '{show} = 2',
        },
        {
          type: 'matrixdropdown',
          name: 'fixed',
          rows: ['r1', 'r2'],
          choices: [1, 2, 3],
          isRequired: true,
          columns: [
            { name: 'pick' },
            column('why', 'text', { visibleIf: '{row.pick} > 1', isRequired: true }),
          ],
        },
        {
          type: 'matrixdynamic',
          name: 'lines',
          rowCount: 1,
          isRequired: true,
          columns: [
            column('count', 'text', { inputType: 'number' }),
            column('price', 'dropdown', { choices: [2, 5], requiredIf: '{row.count} > 2' }),
            column('cost', 'expression', { expression: '{row.count} * {row.price} + {rowIndex}' }),
          ],
        },
        {
          type: 'matrixdynamic',
          name: 'pairs',
          minRowCount: 2,
          isRequired: true,
          keyName: 'id',
          columns: [{ name: 'id', choices: [1, 2, 3] }],
        },
      ].map((question, index) => ({ ...question, visibleIf: `{show} = ${index + 1}` })),
    ],
  },
  totals: {
    elements: [
      {
        type: 'matrixdropdown',
        name: 'fixed',
        rows: ['r1', 'r2'],
        choices: [1, 2, 3],
        columns: [{ name: 'pick', totalType: 'sum' }],
      },
      {
        type: 'matrixdynamic',
        name: 'lines',
        rowCount: 1,
        columns: [
          column('count', 'text', { inputType: 'number', totalType: 'max' }),
          column('cost', 'expression', { expression: '{row.count} * 2', totalType: 'sum' }),
        ],
      },
      result('all', '{fixed-total.pick} + {lines-total.cost}'),
    ],
  },
  'dynamic panels': {
    elements: [
      radio('count', [0, 1, 2]),
      number('age'),
      {
        type: 'paneldynamic',
        name: 'counted',
        bindings: { panelCount: 'count' },
        templateElements: [text('who')],
      },
      {
        type: 'paneldynamic',
        name: 'homes',
        panelCount: 1,
        requiredIf: '{count} = 1',
        templateElements: [
          number('age'),
          text('older', { visibleIf: '{panel.age} > {age}' }),
          text('later', { visibleIf: '{panelIndex} > 0 and {prevPanel.age} > 2' }),
          { type: 'multipletext', name: 'at', items: [{ name: 'street' }] },
          {
            type: 'paneldynamic',
            name: 'the rooms',
            templateElements: [
              number('age'),
              text('note', { requiredIf: '{parentPanel.age} < {panel.age}' }),
            ],
          },
          text('why', {
            visibleIf: "sumInArray({panel.the rooms}, 'age') > 3 or {panel.at.street} = 'x'",
          }),
        ],
      },
    ],
  },
  'questions that share a value': {
    pages: [
      { elements: [radio('who', ['me', 'them', 'nobody'])] },
      {
        visibleIf: "{who} = 'me'",
        elements: [text('mine', { valueName: 'name', isRequired: true }), text('a')],
      },
      {
        elements: [
          {
            type: 'panel',
            visibleIf: "{who} = 'them'",
            elements: [text('theirs', { valueName: 'name' })],
          },
          text('b', { visibleIf: "{name} = 'ash'" }),
        ],
      },
    ],
  },
  'orders, repeats and empty choices': {
    elements: [
      { type: 'ranking', name: 'order', choices: ['a', 'b', 'c'] },
      text('first', { visibleIf: "{order[0]} = 'a'" }),
      text('same', { visibleIf: "{order} = ['a', 'b', 'c']" }),
      number('own', { validators: [{ type: 'expression', expression: '{self} != 2' }] }),
      { type: 'matrix', name: 'm', rows: ['a', 'b'], columns: [1, 2, 3], eachRowUnique: true },
      {
        type: 'matrixdropdown',
        name: 'd',
        rows: ['a', 'b'],
        columns: [{ name: 'c', choices: [1, 2, 3], isUnique: true }],
      },
      ticks('some', [1, 2]),
      radio('one', [], {
        choicesFromQuestion: 'some',
        choicesFromQuestionMode: 'selected',
        hideIfChoicesEmpty: true,
      }),
    ],
  },
  'older triggers that show': {
    triggers: [{ type: 'visible', name: 'a', operator: 'greater', value: 2, questions: ['b'] }],
    elements: [number('a'), text('b', { visible: false, isRequired: true })],
  },
};
