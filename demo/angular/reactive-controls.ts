import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
import { FormControl, FormRecord, ReactiveFormsModule } from '@angular/forms';
import { firstAnswers } from '../shared/order.js';
import { Settings } from './settings.js';

@Component({
  selector: 'reactive-controls',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<div class="stack" [formGroup]="group">
    <form-field-text ngDefaultControl formControlName="name" label="Name" />
    <form-field-textarea ngDefaultControl formControlName="notes" label="Notes" />
    <form-field-rich-text ngDefaultControl formControlName="story" label="Story" />
    <form-field-number ngDefaultControl formControlName="price" label="Price" />
    <form-field-range ngDefaultControl formControlName="volume" label="Volume" />
    <form-field-checkbox ngDefaultControl formControlName="agreed" label="Agreed" />
    <form-field-toggle ngDefaultControl formControlName="alerts" label="Alerts" />
    <form-field-picker ngDefaultControl formControlName="size" label="Size" [options]="SIZES" />
    <form-field-radio ngDefaultControl formControlName="cup" label="Cup" [options]="SIZES" />
    <form-field-date ngDefaultControl formControlName="day" label="Day" />
    <form-field-file ngDefaultControl formControlName="files" label="Files" />
    <form-field-action
      ngDefaultControl
      formControlName="ticket"
      label="Ticket"
      [run]="takeTicket"
    />
    <form-field-group ngDefaultControl formControlName="home" label="Home" [fields]="FIELDS" />
    <form-field-list ngDefaultControl formControlName="tags" label="Tags" [item]="TAG" />
    <form-field-table ngDefaultControl formControlName="stops" label="Stops" [fields]="FIELDS" />
    <button (click)="group.reset(first())">Start again</button>
    <button (click)="group.disabled ? group.enable() : group.disable()">Enable or disable</button>
    <pre id="reactive-answers" tabindex="0">{{ print(group.getRawValue()) }}</pre>
  </div>`,
})
export class ReactiveControls extends Settings {
  protected readonly first = () => ({ ...firstAnswers() });
  protected readonly group = new FormRecord(
    Object.fromEntries(
      Object.entries(firstAnswers()).map(([key, value]) => [key, new FormControl<unknown>(value)]),
    ),
  );
}
