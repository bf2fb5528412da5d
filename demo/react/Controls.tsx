import { useState } from 'react';
import {
  FIELDS,
  SIZES,
  TAG,
  firstAnswers,
  print,
  takeTicket,
  type Answers,
} from '../shared/order.js';

export function Controls() {
  const [answers, setAnswers] = useState(firstAnswers);
  const bind = <Key extends keyof Answers>(key: Key) => ({
    value: answers[key],
    onInput: ({ currentTarget: { value } }: { currentTarget: { value: Answers[Key] } }) =>
      setAnswers((before) => ({ ...before, [key]: value })),
  });
  return (
    <div className="stack">
      <form-field-text label="Name" {...bind('name')} />
      <form-field-textarea label="Notes" {...bind('notes')} />
      <form-field-rich-text label="Story" {...bind('story')} />
      <form-field-number label="Price" {...bind('price')} />
      <form-field-range label="Volume" {...bind('volume')} />
      <form-field-checkbox label="Agreed" {...bind('agreed')} />
      <form-field-toggle label="Alerts" {...bind('alerts')} />
      <form-field-picker label="Size" options={SIZES} {...bind('size')} />
      <form-field-radio label="Cup" options={SIZES} {...bind('cup')} />
      <form-field-date label="Day" {...bind('day')} />
      <form-field-file label="Files" {...bind('files')} />
      <form-field-action label="Ticket" run={takeTicket} {...bind('ticket')} />
      <form-field-group label="Home" fields={FIELDS} {...bind('home')} />
      <form-field-list label="Tags" item={TAG} {...bind('tags')} />
      <form-field-table label="Stops" fields={FIELDS} {...bind('stops')} />
      <button onClick={() => setAnswers(firstAnswers())}>Start again</button>
      <pre id="answers" tabIndex={0}>
        {print(answers)}
      </pre>
    </div>
  );
}
