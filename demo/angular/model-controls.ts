import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { firstAnswers } from '../shared/order.js';
import { Settings } from './settings.js';

@Component({
  selector: 'model-controls',
  imports: [FormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<div class="stack">
    <form-field-text ngDefaultControl [(ngModel)]="answers.name" label="Name" />
    <form-field-textarea ngDefaultControl [(ngModel)]="answers.notes" label="Notes" />
    <form-field-rich-text ngDefaultControl [(ngModel)]="answers.story" label="Story" />
    <form-field-number ngDefaultControl [(ngModel)]="answers.price" label="Price" />
    <form-field-range ngDefaultControl [(ngModel)]="answers.volume" label="Volume" />
    <form-field-checkbox ngDefaultControl [(ngModel)]="answers.agreed" label="Agreed" />
    <form-field-toggle ngDefaultControl [(ngModel)]="answers.alerts" label="Alerts" />
    <form-field-picker ngDefaultControl [(ngModel)]="answers.size" label="Size" [options]="SIZES" />
    <form-field-radio ngDefaultControl [(ngModel)]="answers.cup" label="Cup" [options]="SIZES" />
    <form-field-date ngDefaultControl [(ngModel)]="answers.day" label="Day" />
    <form-field-file ngDefaultControl [(ngModel)]="answers.files" label="Files" />
    <form-field-action
      ngDefaultControl
      [(ngModel)]="answers.ticket"
      label="Ticket"
      [run]="takeTicket"
    />
    <form-field-group ngDefaultControl [(ngModel)]="answers.home" label="Home" [fields]="FIELDS" />
    <form-field-list ngDefaultControl [(ngModel)]="answers.tags" label="Tags" [item]="TAG" />
    <form-field-table
      ngDefaultControl
      [(ngModel)]="answers.stops"
      label="Stops"
      [fields]="FIELDS"
    />
    <button (click)="startAgain()">Start again</button>
    <pre id="answers" tabindex="0">{{ print(answers) }}</pre>
  </div>`,
})
export class ModelControls extends Settings {
  protected answers = firstAnswers();

  protected startAgain(): void {
    this.answers = firstAnswers();
  }
}
