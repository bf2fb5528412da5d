// The directive of each tag, which gives its inputs and outputs their types.
// `npm run generate` writes this file from the manifest, with scripts/generate/angular.mjs.
import { Directive, Input, Output, forwardRef } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import type * as Elements from 'formloom/elements';
import type { Observable } from 'rxjs';
import { DOM_EVENT, ElementDirective } from './element-directive.js';
import { WaitingValueAccessor, defineOnUse } from './late-tags.js';
import type {
  AttributeInputOf,
  ElementOf,
  EventOf,
  InputOf,
  RootEventOf,
  RootModel,
  ValueInputOf,
} from './template-types.js';

/** The inputs and outputs that every control has. */
@Directive()
export abstract class ɵControl<Element> extends ElementDirective<Element> {
  /** The field to draw. */
  @Input() set model(value: InputOf<Element, 'model'>) {
    this.setProperty('model', value);
  }

  /** The path of the field to draw, in the model of the `<form-root>` around it. */
  @Input() set path(value: AttributeInputOf<Element, 'path'>) {
    this.setProperty('path', value);
  }

  /** Its name in a native form. */
  @Input() set name(value: AttributeInputOf<Element, 'name'>) {
    this.setProperty('name', value);
  }

  /** The value that it starts with and is reset to, as text. */
  @Input() set defaultValue(value: AttributeInputOf<Element, 'defaultValue'>) {
    this.setProperty('defaultValue', value);
  }

  /** Greys it out, and leaves it out of a native form. */
  @Input() set disabled(value: AttributeInputOf<Element, 'disabled'>) {
    this.setPropertyWithDefault('disabled', value);
  }

  /** The label. */
  @Input() set label(value: AttributeInputOf<Element, 'label'>) {
    this.setProperty('label', value);
  }

  /** The noun that messages use in place of a label that is a question. */
  @Input() set shortLabel(value: AttributeInputOf<Element, 'shortLabel'>) {
    this.setProperty('shortLabel', value);
  }

  /** Hides the label from sight. A screen reader still says it. */
  @Input() set hideLabel(value: AttributeInputOf<Element, 'hideLabel'>) {
    this.setProperty('hideLabel', value);
  }

  /** Help that stands beside the input. */
  @Input() set hint(value: AttributeInputOf<Element, 'hint'>) {
    this.setProperty('hint', value);
  }

  /** What it shows while it is empty. */
  @Input() set placeholder(value: AttributeInputOf<Element, 'placeholder'>) {
    this.setProperty('placeholder', value);
  }

  /** Makes a missing value an error. */
  @Input() set required(value: AttributeInputOf<Element, 'required'>) {
    this.setProperty('required', value);
  }

  /** Shows and sends the value, but takes no edit. */
  @Input() set readonly(value: AttributeInputOf<Element, 'readonly'>) {
    this.setProperty('readonly', value);
  }

  /** When its issues show. Without a model the default is `after-blur`. */
  @Input() set showIssues(value: AttributeInputOf<Element, 'showIssues'>) {
    this.setProperty('showIssues', value);
  }

  /** More checks of the value; as an attribute, JSON. */
  @Input() set rules(value: AttributeInputOf<Element, 'rules'>) {
    this.setProperty('rules', value);
  }

  /** Your own words for its issues, by their codes; as an attribute, JSON. */
  @Input() set messages(value: AttributeInputOf<Element, 'messages'>) {
    this.setProperty('messages', value);
  }

  /** Where the label stands. Inside a `<form-root>` the default is the root's. */
  @Input() set layout(value: AttributeInputOf<Element, 'layout'>) {
    this.setProperty('layout', value);
  }

  /** Whether it is marked when required, when optional, or never. The default is the root's. */
  @Input() set mark(value: AttributeInputOf<Element, 'mark'>) {
    this.setProperty('mark', value);
  }

  /** The value, of the field's type. It also takes its attribute's text. To set it fires no event. */
  @Input() set value(value: ValueInputOf<Element>) {
    this.setProperty('value', value);
  }

  /** Once for each edit by the person. */
  @Output('input') readonly onInput: Observable<EventOf<Element, 'input'>> = DOM_EVENT;

  /** Straight after `input`. */
  @Output('change') readonly onChange: Observable<EventOf<Element, 'change'>> = DOM_EVENT;
}

/** Draws a field with the control for its type. It has the parts and slots of that control. */
@Directive({ selector: 'form-field' })
export class ɵFormField extends ElementDirective<ElementOf<'form-field'>> {
  /** The field to draw. */
  @Input() set model(value: InputOf<ElementOf<'form-field'>, 'model'>) {
    this.setProperty('model', value);
  }

  /** The path of the field to draw, in the model of the `<form-root>` around it. */
  @Input() set path(value: AttributeInputOf<ElementOf<'form-field'>, 'path'>) {
    this.setProperty('path', value);
  }

  /** Where the label stands. */
  @Input() set layout(value: AttributeInputOf<ElementOf<'form-field'>, 'layout'>) {
    this.setProperty('layout', value);
  }

  /** The tag that draws a type of field in place of the built-in one. */
  @Input() set renderers(value: InputOf<ElementOf<'form-field'>, 'renderers'>) {
    this.setProperty('renderers', value);
  }
}

/** A button that runs a handler. What the handler returns, if anything, is the value. */
@Directive({ selector: 'form-field-action' })
export class ɵFormFieldAction extends ɵControl<ElementOf<'form-field-action'>> {
  /** The handler. */
  @Input() set run(value: InputOf<ElementOf<'form-field-action'>, 'run'>) {
    this.setProperty('run', value);
  }

  /** The words on the button, where the label names the value. */
  @Input() set text(value: AttributeInputOf<ElementOf<'form-field-action'>, 'text'>) {
    this.setProperty('text', value);
  }
}

/** A checkbox. */
@Directive({ selector: 'form-field-checkbox' })
export class ɵFormFieldCheckbox extends ɵControl<ElementOf<'form-field-checkbox'>> {
  /** Goes round from missing to on to off. */
  @Input() set tristate(value: AttributeInputOf<ElementOf<'form-field-checkbox'>, 'tristate'>) {
    this.setProperty('tristate', value);
  }

  /** Whether it starts on, and is reset to on. */
  @Input() set defaultChecked(
    value: AttributeInputOf<ElementOf<'form-field-checkbox'>, 'defaultChecked'>,
  ) {
    this.setPropertyWithDefault('defaultChecked', value);
  }

  /** The words beside it while it is on. */
  @Input() set trueText(value: AttributeInputOf<ElementOf<'form-field-checkbox'>, 'trueText'>) {
    this.setProperty('trueText', value);
  }

  /** The words beside it while it is off. */
  @Input() set falseText(value: AttributeInputOf<ElementOf<'form-field-checkbox'>, 'falseText'>) {
    this.setProperty('falseText', value);
  }

  /** Whether the value is `true`. */
  @Input() set checked(value: AttributeInputOf<ElementOf<'form-field-checkbox'>, 'checked'>) {
    this.setProperty('checked', value);
  }
}

/** Headings, paragraphs, lists, links and images, written in Markdown. It has no value. */
@Directive({ selector: 'form-field-content' })
export class ɵFormFieldContent extends ɵControl<Elements.FormFieldContent> {
  constructor() {
    super();
    defineOnUse(() => import('formloom/elements/form-field-content.js'));
  }

  /** The Markdown. */
  @Input() set text(value: AttributeInputOf<Elements.FormFieldContent, 'text'>) {
    this.setProperty('text', value);
  }

  /** How it stands out. `details` shows only the label until the person opens it. */
  @Input() set look(value: AttributeInputOf<Elements.FormFieldContent, 'look'>) {
    this.setProperty('look', value);
  }
}

/** A day, a time or both, typed in the page's language or picked from a calendar. */
@Directive({ selector: 'form-field-date' })
export class ɵFormFieldDate extends ɵControl<ElementOf<'form-field-date'>> {
  /** Whether it takes a day, a time or both; the default is `date`. */
  @Input() set mode(value: AttributeInputOf<ElementOf<'form-field-date'>, 'mode'>) {
    this.setProperty('mode', value);
  }

  /** With `parts`, a day is typed in three boxes, and has no calendar. */
  @Input() set entry(value: AttributeInputOf<ElementOf<'form-field-date'>, 'entry'>) {
    this.setProperty('entry', value);
  }

  /** The earliest value, in ISO form. */
  @Input() set min(value: AttributeInputOf<ElementOf<'form-field-date'>, 'min'>) {
    this.setProperty('min', value);
  }

  /** The latest value, in ISO form. */
  @Input() set max(value: AttributeInputOf<ElementOf<'form-field-date'>, 'max'>) {
    this.setProperty('max', value);
  }

  /** Days, ranges of days and weekdays (as an attribute, JSON), or a test. */
  @Input() set unavailable(value: AttributeInputOf<ElementOf<'form-field-date'>, 'unavailable'>) {
    this.setProperty('unavailable', value);
  }

  /** Options of `Intl.DateTimeFormat`; as an attribute, JSON. */
  @Input() set format(value: AttributeInputOf<ElementOf<'form-field-date'>, 'format'>) {
    this.setProperty('format', value);
  }

  /** Passed on to the native control. */
  @Input() set autocomplete(value: AttributeInputOf<ElementOf<'form-field-date'>, 'autocomplete'>) {
    this.setProperty('autocomplete', value);
  }

  /** About how many characters wide its input is. */
  @Input() set width(value: AttributeInputOf<ElementOf<'form-field-date'>, 'width'>) {
    this.setProperty('width', value);
  }
}

/** A first and a last date, each with its own input, calendar and error. */
@Directive({ selector: 'form-field-date-range' })
export class ɵFormFieldDateRange extends ɵControl<Elements.FormFieldDateRange> {
  constructor() {
    super();
    defineOnUse(() => import('formloom/elements/form-field-date-range.js'));
  }

  /** Whether each end is a day, a time or both; the default is `date`. */
  @Input() set mode(value: AttributeInputOf<Elements.FormFieldDateRange, 'mode'>) {
    this.setProperty('mode', value);
  }

  /** With `parts`, each day is typed in three boxes. */
  @Input() set entry(value: AttributeInputOf<Elements.FormFieldDateRange, 'entry'>) {
    this.setProperty('entry', value);
  }

  /** The earliest value of either end, in ISO form. */
  @Input() set min(value: AttributeInputOf<Elements.FormFieldDateRange, 'min'>) {
    this.setProperty('min', value);
  }

  /** The latest value of either end, in ISO form. */
  @Input() set max(value: AttributeInputOf<Elements.FormFieldDateRange, 'max'>) {
    this.setProperty('max', value);
  }

  /** The days that neither end can be (as an attribute, JSON), or a test. */
  @Input() set unavailable(value: AttributeInputOf<Elements.FormFieldDateRange, 'unavailable'>) {
    this.setProperty('unavailable', value);
  }

  /** Options of `Intl.DateTimeFormat`; as an attribute, JSON. */
  @Input() set format(value: AttributeInputOf<Elements.FormFieldDateRange, 'format'>) {
    this.setProperty('format', value);
  }
}

/** Stands in for a field whose spec is loading, and then draws that field. */
@Directive({ selector: 'form-field-deferred' })
export class ɵFormFieldDeferred extends ɵControl<ElementOf<'form-field-deferred'>> {
  /** Gives the spec of the field. */
  @Input() set load(value: InputOf<ElementOf<'form-field-deferred'>, 'load'>) {
    this.setProperty('load', value);
  }
}

/** A label and static text, with no value. */
@Directive({ selector: 'form-field-empty' })
export class ɵFormFieldEmpty extends ɵControl<ElementOf<'form-field-empty'>> {
  /** The static text. */
  @Input() set text(value: AttributeInputOf<ElementOf<'form-field-empty'>, 'text'>) {
    this.setProperty('text', value);
  }
}

/** Files, chosen or dropped. One that breaks a limit is listed and flagged, so that the person sees why. */
@Directive({ selector: 'form-field-file' })
export class ɵFormFieldFile extends ɵControl<ElementOf<'form-field-file'>> {
  /** The endings and types that it takes, as on a native input. */
  @Input() set accept(value: AttributeInputOf<ElementOf<'form-field-file'>, 'accept'>) {
    this.setProperty('accept', value);
  }

  /** Takes more than one file. */
  @Input() set multiple(value: AttributeInputOf<ElementOf<'form-field-file'>, 'multiple'>) {
    this.setProperty('multiple', value);
  }

  /** Bytes, for each file. */
  @Input() set maxSize(value: AttributeInputOf<ElementOf<'form-field-file'>, 'maxSize'>) {
    this.setProperty('maxSize', value);
  }

  /** The most files that it may hold. */
  @Input() set maxItems(value: AttributeInputOf<ElementOf<'form-field-file'>, 'maxItems'>) {
    this.setProperty('maxItems', value);
  }

  /** Sends each file as soon as it is added. */
  @Input() set upload(value: InputOf<ElementOf<'form-field-file'>, 'upload'>) {
    this.setProperty('upload', value);
  }
}

/** The fields of an object, as a fieldset with a legend. */
@Directive({ selector: 'form-field-group' })
export class ɵFormFieldGroup extends ɵControl<ElementOf<'form-field-group'>> {
  /** In how many columns its fields stand. */
  @Input() set columns(value: AttributeInputOf<ElementOf<'form-field-group'>, 'columns'>) {
    this.setProperty('columns', value);
  }

  /** Lets the whole group be missing. */
  @Input() set nullable(value: AttributeInputOf<ElementOf<'form-field-group'>, 'nullable'>) {
    this.setProperty('nullable', value);
  }

  /** The tag that draws a type of field in place of the built-in one. */
  @Input() set renderers(value: InputOf<ElementOf<'form-field-group'>, 'renderers'>) {
    this.setProperty('renderers', value);
  }

  /** The specs of the fields in it, where it has no model; as an attribute, JSON. */
  @Input() set fields(value: AttributeInputOf<ElementOf<'form-field-group'>, 'fields'>) {
    this.setProperty('fields', value);
  }
}

/** A list as stacked items, which can be added, removed and reordered. */
@Directive({ selector: 'form-field-list' })
export class ɵFormFieldList extends ɵControl<ElementOf<'form-field-list'>> {
  /** The spec of each item of a list of plain values; as an attribute, JSON. */
  @Input() set item(value: AttributeInputOf<ElementOf<'form-field-list'>, 'item'>) {
    this.setProperty('item', value);
  }

  /** The fewest items that it may hold. */
  @Input() set minItems(value: AttributeInputOf<ElementOf<'form-field-list'>, 'minItems'>) {
    this.setProperty('minItems', value);
  }

  /** The most items that it may hold. */
  @Input() set maxItems(value: AttributeInputOf<ElementOf<'form-field-list'>, 'maxItems'>) {
    this.setProperty('maxItems', value);
  }

  /** The words on the button that adds an item. */
  @Input() set addText(value: AttributeInputOf<ElementOf<'form-field-list'>, 'addText'>) {
    this.setProperty('addText', value);
  }

  /** The words on the button that removes an item. */
  @Input() set removeText(value: AttributeInputOf<ElementOf<'form-field-list'>, 'removeText'>) {
    this.setProperty('removeText', value);
  }

  /** The heading of each item, in inline Markdown. `{expression}` reads the item's own fields. */
  @Input() set itemTitle(value: AttributeInputOf<ElementOf<'form-field-list'>, 'itemTitle'>) {
    this.setProperty('itemTitle', value);
  }

  /** Makes each item's title a button that hides and shows its fields. */
  @Input() set collapsible(value: AttributeInputOf<ElementOf<'form-field-list'>, 'collapsible'>) {
    this.setProperty('collapsible', value);
  }

  /** The tag that draws a type of field in place of the built-in one. */
  @Input() set renderers(value: InputOf<ElementOf<'form-field-list'>, 'renderers'>) {
    this.setProperty('renderers', value);
  }

  /** The specs of the fields in it, where it has no model; as an attribute, JSON. */
  @Input() set fields(value: AttributeInputOf<ElementOf<'form-field-list'>, 'fields'>) {
    this.setProperty('fields', value);
  }
}

/** Questions that share their options: a table where there is room, and a stack where there is not. */
@Directive({ selector: 'form-field-matrix' })
export class ɵFormFieldMatrix extends ɵControl<Elements.FormFieldMatrix> {
  constructor() {
    super();
    defineOnUse(() => import('formloom/elements/form-field-matrix.js'));
  }

  /** The questions; as an attribute, JSON. */
  @Input() set rows(value: AttributeInputOf<Elements.FormFieldMatrix, 'rows'>) {
    this.setProperty('rows', value);
  }

  /** The options of every row, or a source; as an attribute, JSON. */
  @Input() set options(value: AttributeInputOf<Elements.FormFieldMatrix, 'options'>) {
    this.setProperty('options', value);
  }

  /** Gives each row checkboxes, and an array for its answer. */
  @Input() set multiple(value: AttributeInputOf<Elements.FormFieldMatrix, 'multiple'>) {
    this.setProperty('multiple', value);
  }
}

/** A number, typed as the page's language writes it. Text that cannot be read stays, and is a `badInput`. */
@Directive({ selector: 'form-field-number' })
export class ɵFormFieldNumber extends ɵControl<ElementOf<'form-field-number'>> {
  /** The lowest value that it may hold. */
  @Input() set min(value: AttributeInputOf<ElementOf<'form-field-number'>, 'min'>) {
    this.setProperty('min', value);
  }

  /** The highest value that it may hold. */
  @Input() set max(value: AttributeInputOf<ElementOf<'form-field-number'>, 'max'>) {
    this.setProperty('max', value);
  }

  /** The value must be a multiple of this, counted from `min`. */
  @Input() set step(value: AttributeInputOf<ElementOf<'form-field-number'>, 'step'>) {
    this.setProperty('step', value);
  }

  /** Takes whole numbers only. */
  @Input() set integer(value: AttributeInputOf<ElementOf<'form-field-number'>, 'integer'>) {
    this.setProperty('integer', value);
  }

  /** Options of `Intl.NumberFormat`; as an attribute, JSON. */
  @Input() set format(value: AttributeInputOf<ElementOf<'form-field-number'>, 'format'>) {
    this.setProperty('format', value);
  }

  /** Shows buttons that step the value. */
  @Input() set spinner(value: AttributeInputOf<ElementOf<'form-field-number'>, 'spinner'>) {
    this.setProperty('spinner', value);
  }

  /** Groups the digits while they are typed. */
  @Input() set liveGrouping(
    value: AttributeInputOf<ElementOf<'form-field-number'>, 'liveGrouping'>,
  ) {
    this.setProperty('liveGrouping', value);
  }

  /** Passed on to the native control. */
  @Input() set autocomplete(
    value: AttributeInputOf<ElementOf<'form-field-number'>, 'autocomplete'>,
  ) {
    this.setProperty('autocomplete', value);
  }

  /** About how many characters wide its input is. */
  @Input() set width(value: AttributeInputOf<ElementOf<'form-field-number'>, 'width'>) {
    this.setProperty('width', value);
  }
}

/** A choice among options: a `<select>`, checkboxes where it is `multiple`, or a combobox where it is `searchable`. */
@Directive({ selector: 'form-field-picker' })
export class ɵFormFieldPicker extends ɵControl<ElementOf<'form-field-picker'>> {
  /** Makes it a combobox. */
  @Input() set searchable(value: AttributeInputOf<ElementOf<'form-field-picker'>, 'searchable'>) {
    this.setProperty('searchable', value);
  }

  /** Milliseconds between the last key and a remote search. */
  @Input() set debounce(value: AttributeInputOf<ElementOf<'form-field-picker'>, 'debounce'>) {
    this.setProperty('debounce', value);
  }

  /** Passed on to the native control. */
  @Input() set autocomplete(
    value: AttributeInputOf<ElementOf<'form-field-picker'>, 'autocomplete'>,
  ) {
    this.setProperty('autocomplete', value);
  }

  /** About how many characters wide its box is. */
  @Input() set width(value: AttributeInputOf<ElementOf<'form-field-picker'>, 'width'>) {
    this.setProperty('width', value);
  }

  /** Options or a source; as an attribute, JSON. Without it, the `<option>` children are read. */
  @Input() set options(value: AttributeInputOf<ElementOf<'form-field-picker'>, 'options'>) {
    this.setProperty('options', value);
  }

  /** Tells object values apart. */
  @Input() set optionKey(value: AttributeInputOf<ElementOf<'form-field-picker'>, 'optionKey'>) {
    this.setProperty('optionKey', value);
  }

  /** Makes the value an array. The `value` attribute is then a JSON array. */
  @Input() set multiple(value: AttributeInputOf<ElementOf<'form-field-picker'>, 'multiple'>) {
    this.setProperty('multiple', value);
  }

  /** Puts radio buttons or checkboxes side by side. */
  @Input() set inline(value: AttributeInputOf<ElementOf<'form-field-picker'>, 'inline'>) {
    this.setProperty('inline', value);
  }
}

/** A group of radio buttons. With neither a model nor options it is one radio button, which works with the others of its `name` as native ones do. */
@Directive({ selector: 'form-field-radio' })
export class ɵFormFieldRadio extends ɵControl<ElementOf<'form-field-radio'>> {
  /** Whether a lone button starts checked, and is reset to checked. */
  @Input() set defaultChecked(
    value: AttributeInputOf<ElementOf<'form-field-radio'>, 'defaultChecked'>,
  ) {
    this.setPropertyWithDefault('defaultChecked', value);
  }

  /** Whether a lone button is checked. Its `value` is then that of its attribute, and otherwise `null`. */
  @Input() set checked(value: AttributeInputOf<ElementOf<'form-field-radio'>, 'checked'>) {
    this.setProperty('checked', value);
  }

  /** Options or a source; as an attribute, JSON. Without it, the `<option>` children are read. */
  @Input() set options(value: AttributeInputOf<ElementOf<'form-field-radio'>, 'options'>) {
    this.setProperty('options', value);
  }

  /** Tells object values apart. */
  @Input() set optionKey(value: AttributeInputOf<ElementOf<'form-field-radio'>, 'optionKey'>) {
    this.setProperty('optionKey', value);
  }

  /** Makes the value an array. The `value` attribute is then a JSON array. */
  @Input() set multiple(value: AttributeInputOf<ElementOf<'form-field-radio'>, 'multiple'>) {
    this.setProperty('multiple', value);
  }

  /** Puts radio buttons or checkboxes side by side. */
  @Input() set inline(value: AttributeInputOf<ElementOf<'form-field-radio'>, 'inline'>) {
    this.setProperty('inline', value);
  }
}

/** A number on a slider. It is missing until it is moved. */
@Directive({ selector: 'form-field-range' })
export class ɵFormFieldRange extends ɵControl<ElementOf<'form-field-range'>> {
  /** The value at its start; the default is 0. */
  @Input() set min(value: AttributeInputOf<ElementOf<'form-field-range'>, 'min'>) {
    this.setProperty('min', value);
  }

  /** The value at its end; the default is 100. */
  @Input() set max(value: AttributeInputOf<ElementOf<'form-field-range'>, 'max'>) {
    this.setProperty('max', value);
  }

  /** How far one move takes it. */
  @Input() set step(value: AttributeInputOf<ElementOf<'form-field-range'>, 'step'>) {
    this.setProperty('step', value);
  }

  /** Options of `Intl.NumberFormat`; as an attribute, JSON. */
  @Input() set format(value: AttributeInputOf<ElementOf<'form-field-range'>, 'format'>) {
    this.setProperty('format', value);
  }
}

/** Options to put in order. It has no answer until the person moves one or keeps the order given. */
@Directive({ selector: 'form-field-ranking' })
export class ɵFormFieldRanking extends ɵControl<Elements.FormFieldRanking> {
  constructor() {
    super();
    defineOnUse(() => import('formloom/elements/form-field-ranking.js'));
  }

  /** Options or a source; as an attribute, JSON. */
  @Input() set options(value: AttributeInputOf<Elements.FormFieldRanking, 'options'>) {
    this.setProperty('options', value);
  }

  /** Tells object values apart. */
  @Input() set optionKey(value: AttributeInputOf<Elements.FormFieldRanking, 'optionKey'>) {
    this.setProperty('optionKey', value);
  }

  /** The fewest options that an answer may rank. */
  @Input() set minItems(value: AttributeInputOf<Elements.FormFieldRanking, 'minItems'>) {
    this.setProperty('minItems', value);
  }

  /** The most options that an answer may rank. */
  @Input() set maxItems(value: AttributeInputOf<Elements.FormFieldRanking, 'maxItems'>) {
    this.setProperty('maxItems', value);
  }
}

/** A choice on a short scale, as a radio group of stars or of numbers. */
@Directive({ selector: 'form-field-rating' })
export class ɵFormFieldRating extends ɵControl<Elements.FormFieldRating> {
  constructor() {
    super();
    defineOnUse(() => import('formloom/elements/form-field-rating.js'));
  }

  /** The lowest point; the default is 1. */
  @Input() set min(value: AttributeInputOf<Elements.FormFieldRating, 'min'>) {
    this.setProperty('min', value);
  }

  /** The highest point; the default is 5. */
  @Input() set max(value: AttributeInputOf<Elements.FormFieldRating, 'max'>) {
    this.setProperty('max', value);
  }

  /** How the points are drawn; the default is `stars`. */
  @Input() set look(value: AttributeInputOf<Elements.FormFieldRating, 'look'>) {
    this.setProperty('look', value);
  }

  /** What the lowest point means. */
  @Input() set minText(value: AttributeInputOf<Elements.FormFieldRating, 'minText'>) {
    this.setProperty('minText', value);
  }

  /** What the highest point means. */
  @Input() set maxText(value: AttributeInputOf<Elements.FormFieldRating, 'maxText'>) {
    this.setProperty('maxText', value);
  }
}

/** Text with bold, italic, headings, lists and links, as HTML. The editor loads on first use. */
@Directive({ selector: 'form-field-rich-text' })
export class ɵFormFieldRichText extends ɵControl<ElementOf<'form-field-rich-text'>> {
  /** The most characters that it may hold. */
  @Input() set maxLength(value: AttributeInputOf<ElementOf<'form-field-rich-text'>, 'maxLength'>) {
    this.setProperty('maxLength', value);
  }
}

/** A signature, drawn or typed. Its value is an array of one PNG file. */
@Directive({ selector: 'form-field-signature' })
export class ɵFormFieldSignature extends ɵControl<Elements.FormFieldSignature> {
  constructor() {
    super();
    defineOnUse(() => import('formloom/elements/form-field-signature.js'));
  }

  /** Bytes, for the file. */
  @Input() set maxSize(value: AttributeInputOf<Elements.FormFieldSignature, 'maxSize'>) {
    this.setProperty('maxSize', value);
  }

  /** Sends the file once the person has paused. */
  @Input() set upload(value: InputOf<Elements.FormFieldSignature, 'upload'>) {
    this.setProperty('upload', value);
  }
}

/** Rows as a spreadsheet. Only the rows in view are drawn, and the grid loads on first use. */
@Directive({ selector: 'form-field-table' })
export class ɵFormFieldTable extends ɵControl<ElementOf<'form-field-table'>> {
  /** The fewest items that it may hold. */
  @Input() set minItems(value: AttributeInputOf<ElementOf<'form-field-table'>, 'minItems'>) {
    this.setProperty('minItems', value);
  }

  /** The most items that it may hold. */
  @Input() set maxItems(value: AttributeInputOf<ElementOf<'form-field-table'>, 'maxItems'>) {
    this.setProperty('maxItems', value);
  }

  /** The tag that draws a type of cell in place of the built-in one. */
  @Input() set renderers(value: InputOf<ElementOf<'form-field-table'>, 'renderers'>) {
    this.setProperty('renderers', value);
  }

  /** The specs of the fields in it, where it has no model; as an attribute, JSON. */
  @Input() set fields(value: AttributeInputOf<ElementOf<'form-field-table'>, 'fields'>) {
    this.setProperty('fields', value);
  }
}

/** One line of text. */
@Directive({ selector: 'form-field-text' })
export class ɵFormFieldText extends ɵControl<ElementOf<'form-field-text'>> {
  /** What kind of text it takes, which decides the keyboard and the check. */
  @Input() set input(value: AttributeInputOf<ElementOf<'form-field-text'>, 'input'>) {
    this.setProperty('input', value);
  }

  /** The fewest characters that it may hold. */
  @Input() set minLength(value: AttributeInputOf<ElementOf<'form-field-text'>, 'minLength'>) {
    this.setProperty('minLength', value);
  }

  /** The most characters that it may hold. More can be typed, and is an error. */
  @Input() set maxLength(value: AttributeInputOf<ElementOf<'form-field-text'>, 'maxLength'>) {
    this.setProperty('maxLength', value);
  }

  /** A regular expression that the whole text must match. */
  @Input() set pattern(value: AttributeInputOf<ElementOf<'form-field-text'>, 'pattern'>) {
    this.setProperty('pattern', value);
  }

  /** The name of a built-in formatter, or a formatter. */
  @Input() set formatter(value: AttributeInputOf<ElementOf<'form-field-text'>, 'formatter'>) {
    this.setProperty('formatter', value);
  }

  /** Short for a `formatter` of `{ mask }`. */
  @Input() set mask(value: AttributeInputOf<ElementOf<'form-field-text'>, 'mask'>) {
    this.setProperty('mask', value);
  }

  /** Makes the value the text without what the formatter adds. */
  @Input() set raw(value: AttributeInputOf<ElementOf<'form-field-text'>, 'raw'>) {
    this.setProperty('raw', value);
  }

  /** Suggestions or a source of them; as an attribute, JSON. */
  @Input() set suggestions(value: AttributeInputOf<ElementOf<'form-field-text'>, 'suggestions'>) {
    this.setProperty('suggestions', value);
  }

  /** Shows a character count. */
  @Input() set counter(value: AttributeInputOf<ElementOf<'form-field-text'>, 'counter'>) {
    this.setProperty('counter', value);
  }

  /** Passed on to the native control. */
  @Input() set autocomplete(value: AttributeInputOf<ElementOf<'form-field-text'>, 'autocomplete'>) {
    this.setProperty('autocomplete', value);
  }

  /** About how many characters wide its input is. */
  @Input() set width(value: AttributeInputOf<ElementOf<'form-field-text'>, 'width'>) {
    this.setProperty('width', value);
  }
}

/** Several lines of text, in a box that grows between its row limits. */
@Directive({ selector: 'form-field-textarea' })
export class ɵFormFieldTextarea extends ɵControl<ElementOf<'form-field-textarea'>> {
  /** The fewest characters that it may hold. */
  @Input() set minLength(value: AttributeInputOf<ElementOf<'form-field-textarea'>, 'minLength'>) {
    this.setProperty('minLength', value);
  }

  /** The most characters that it may hold. More can be typed, and is an error. */
  @Input() set maxLength(value: AttributeInputOf<ElementOf<'form-field-textarea'>, 'maxLength'>) {
    this.setProperty('maxLength', value);
  }

  /** The fewest lines that the box shows. */
  @Input() set minRows(value: AttributeInputOf<ElementOf<'form-field-textarea'>, 'minRows'>) {
    this.setProperty('minRows', value);
  }

  /** The most lines that the box grows to, before it scrolls. */
  @Input() set maxRows(value: AttributeInputOf<ElementOf<'form-field-textarea'>, 'maxRows'>) {
    this.setProperty('maxRows', value);
  }

  /** Shows a character count. */
  @Input() set counter(value: AttributeInputOf<ElementOf<'form-field-textarea'>, 'counter'>) {
    this.setProperty('counter', value);
  }

  /** Passed on to the native control. */
  @Input() set autocomplete(
    value: AttributeInputOf<ElementOf<'form-field-textarea'>, 'autocomplete'>,
  ) {
    this.setProperty('autocomplete', value);
  }

  /** About how many characters wide its input is. */
  @Input() set width(value: AttributeInputOf<ElementOf<'form-field-textarea'>, 'width'>) {
    this.setProperty('width', value);
  }
}

/** An on/off switch. Its thumb is the `::before` of its `input`. */
@Directive({ selector: 'form-field-toggle' })
export class ɵFormFieldToggle extends ɵControl<ElementOf<'form-field-toggle'>> {
  /** Whether it starts on, and is reset to on. */
  @Input() set defaultChecked(
    value: AttributeInputOf<ElementOf<'form-field-toggle'>, 'defaultChecked'>,
  ) {
    this.setPropertyWithDefault('defaultChecked', value);
  }

  /** The words beside it while it is on. */
  @Input() set trueText(value: AttributeInputOf<ElementOf<'form-field-toggle'>, 'trueText'>) {
    this.setProperty('trueText', value);
  }

  /** The words beside it while it is off. */
  @Input() set falseText(value: AttributeInputOf<ElementOf<'form-field-toggle'>, 'falseText'>) {
    this.setProperty('falseText', value);
  }

  /** Whether the value is `true`. */
  @Input() set checked(value: AttributeInputOf<ElementOf<'form-field-toggle'>, 'checked'>) {
    this.setProperty('checked', value);
  }
}

/** One page of a form. */
@Directive({ selector: 'form-page' })
export class ɵFormPage extends ElementDirective<ElementOf<'form-page'>> {
  /** The page or section to draw. */
  @Input() set model(value: InputOf<ElementOf<'form-page'>, 'model'>) {
    this.setProperty('model', value);
  }

  /** Where the labels stand. */
  @Input() set layout(value: AttributeInputOf<ElementOf<'form-page'>, 'layout'>) {
    this.setProperty('layout', value);
  }

  /** The tag that draws a type of field in place of the built-in one. */
  @Input() set renderers(value: InputOf<ElementOf<'form-page'>, 'renderers'>) {
    this.setProperty('renderers', value);
  }
}

/** The active answers of a form by page and section, each with a link to change it. */
@Directive({ selector: 'form-review' })
export class ɵFormReview extends ElementDirective<ElementOf<'form-review'>> {
  /** The form, page or section to review. Inside a `<form-root>` the default is its form. */
  @Input() set model(value: InputOf<ElementOf<'form-review'>, 'model'>) {
    this.setProperty('model', value);
  }

  /** How many rows of a list or table it shows; the rest are counted. On paper it shows 10,000. */
  @Input() set limit(value: AttributeInputOf<ElementOf<'form-review'>, 'limit'>) {
    this.setPropertyWithDefault('limit', value);
  }
}

/** A whole form. It also has the parts of everything that it draws, each also under a name with its type before it (`checkbox-label`), and a slot named by each field's path (`slot="/email"`). */
@Directive({ selector: 'form-root' })
export class ɵFormRoot<Model extends RootModel> extends ElementDirective<ElementOf<'form-root'>> {
  /** A live form, a definition, or a plain spec. */
  @Input() set model(value: Model) {
    this.setProperty('model', value);
  }

  /** The address of a JSON definition. */
  @Input() set src(value: AttributeInputOf<ElementOf<'form-root'>, 'src'>) {
    this.setProperty('src', value);
  }

  /** How several pages are shown. */
  @Input() set view(value: AttributeInputOf<ElementOf<'form-root'>, 'view'>) {
    this.setPropertyWithDefault('view', value);
  }

  /** Where the labels stand. */
  @Input() set layout(value: AttributeInputOf<ElementOf<'form-root'>, 'layout'>) {
    this.setProperty('layout', value);
  }

  /** Which labels are marked: those of required fields, those of optional ones, or none. */
  @Input() set mark(value: AttributeInputOf<ElementOf<'form-root'>, 'mark'>) {
    this.setProperty('mark', value);
  }

  /** `compact` makes controls and gaps smaller. */
  @Input() set density(value: AttributeInputOf<ElementOf<'form-root'>, 'density'>) {
    this.setProperty('density', value);
  }

  /** Shows the answers as a last step. */
  @Input() set review(value: AttributeInputOf<ElementOf<'form-root'>, 'review'>) {
    this.setPropertyWithDefault('review', value);
  }

  /** Gives each step an entry in the browser's history, so that Back goes one step back. */
  @Input() set history(value: AttributeInputOf<ElementOf<'form-root'>, 'history'>) {
    this.setPropertyWithDefault('history', value);
  }

  /** The address to send a valid form to. */
  @Input() set action(value: AttributeInputOf<ElementOf<'form-root'>, 'action'>) {
    this.setProperty('action', value);
  }

  /** The HTTP method; the default is `post`. */
  @Input() set method(value: AttributeInputOf<ElementOf<'form-root'>, 'method'>) {
    this.setProperty('method', value);
  }

  /** The default is JSON, or `multipart/form-data` where there are files. */
  @Input() set enctype(value: AttributeInputOf<ElementOf<'form-root'>, 'enctype'>) {
    this.setProperty('enctype', value);
  }

  /** More headers for the request, or a function, which may be async, that gives them for each one. */
  @Input() set headers(value: InputOf<ElementOf<'form-root'>, 'headers'>) {
    this.setProperty('headers', value);
  }

  /** Whether the request carries cookies, as in `fetch`; the default is `same-origin`. */
  @Input() set credentials(value: AttributeInputOf<ElementOf<'form-root'>, 'credentials'>) {
    this.setProperty('credentials', value);
  }

  /** Seconds to wait for the reply, after which its outcome is unknown. By default there is no limit. */
  @Input() set timeout(value: AttributeInputOf<ElementOf<'form-root'>, 'timeout'>) {
    this.setProperty('timeout', value);
  }

  /** Posts a valid form as a browser posts one, so that the page navigates. */
  @Input() set native(value: AttributeInputOf<ElementOf<'form-root'>, 'native'>) {
    this.setPropertyWithDefault('native', value);
  }

  /** Sends a valid value in place of `action`, and may return the server's issues. */
  @Input() set handler(value: InputOf<ElementOf<'form-root'>, 'handler'>) {
    this.setProperty('handler', value);
  }

  /** The words on the submit button. */
  @Input() set submitLabel(value: AttributeInputOf<ElementOf<'form-root'>, 'submitLabel'>) {
    this.setProperty('submitLabel', value);
  }

  /** The key under which a draft is saved and restored. */
  @Input() set draft(value: AttributeInputOf<ElementOf<'form-root'>, 'draft'>) {
    this.setProperty('draft', value);
  }

  /** Where drafts are kept, in place of the browser's storage. */
  @Input() set draftStorage(value: InputOf<ElementOf<'form-root'>, 'draftStorage'>) {
    this.setProperty('draftStorage', value);
  }

  /** Has the browser ask before the person leaves with changes that are not submitted. */
  @Input() set warnUnsaved(value: AttributeInputOf<ElementOf<'form-root'>, 'warnUnsaved'>) {
    this.setPropertyWithDefault('warnUnsaved', value);
  }

  /** The tag that draws a type of field in place of the built-in one. */
  @Input() set renderers(value: InputOf<ElementOf<'form-root'>, 'renderers'>) {
    this.setProperty('renderers', value);
  }

  /** The page that is shown, in `steps` and `tabs`. To set it checks nothing. */
  @Input() set page(value: InputOf<ElementOf<'form-root'>, 'page'>) {
    this.setProperty('page', value);
  }

  /** A value has changed: `{ path, value, source }`. */
  @Output('form-change') readonly onFormChange: Observable<RootEventOf<Model, 'form-change'>> =
    DOM_EVENT;

  /** The loading state has changed: `{ state }`. */
  @Output('form-state') readonly onFormState: Observable<RootEventOf<Model, 'form-state'>> =
    DOM_EVENT;

  /** The form has become valid or invalid: `{ valid }`. */
  @Output('form-validation') readonly onFormValidation: Observable<
    RootEventOf<Model, 'form-validation'>
  > = DOM_EVENT;

  /** A submit has succeeded: `{ valid, value, issues }`. */
  @Output('form-submit') readonly onFormSubmit: Observable<RootEventOf<Model, 'form-submit'>> =
    DOM_EVENT;

  /** A submit was refused: `{ valid, value, issues }`. */
  @Output('form-submit-failed') readonly onFormSubmitFailed: Observable<
    RootEventOf<Model, 'form-submit-failed'>
  > = DOM_EVENT;
}

/** A titled set of fields. A collapsible one opens when a field in it is focused or shows an error. */
@Directive({ selector: 'form-section' })
export class ɵFormSection extends ElementDirective<ElementOf<'form-section'>> {
  /** The page or section to draw. */
  @Input() set model(value: InputOf<ElementOf<'form-section'>, 'model'>) {
    this.setProperty('model', value);
  }

  /** Where the labels stand. */
  @Input() set layout(value: AttributeInputOf<ElementOf<'form-section'>, 'layout'>) {
    this.setProperty('layout', value);
  }

  /** The tag that draws a type of field in place of the built-in one. */
  @Input() set renderers(value: InputOf<ElementOf<'form-section'>, 'renderers'>) {
    this.setProperty('renderers', value);
  }
}

/** The errors that a form shows, each as a link to its field. */
@Directive({ selector: 'form-summary' })
export class ɵFormSummary extends ElementDirective<ElementOf<'form-summary'>> {
  /** The form, page, section or field whose errors it lists. Inside a `<form-root>` the default is its form. */
  @Input() set model(value: InputOf<ElementOf<'form-summary'>, 'model'>) {
    this.setProperty('model', value);
  }

  /** How many errors it lists; the rest are counted. */
  @Input() set limit(value: AttributeInputOf<ElementOf<'form-summary'>, 'limit'>) {
    this.setPropertyWithDefault('limit', value);
  }
}

/** Binds a control to Angular's forms. */
@Directive({
  selector: `
    form-field-action[formControl], form-field-action[formControlName], form-field-action[ngModel],
    form-field-checkbox[formControl], form-field-checkbox[formControlName], form-field-checkbox[ngModel],
    form-field-content[formControl], form-field-content[formControlName], form-field-content[ngModel],
    form-field-date[formControl], form-field-date[formControlName], form-field-date[ngModel],
    form-field-date-range[formControl], form-field-date-range[formControlName], form-field-date-range[ngModel],
    form-field-deferred[formControl], form-field-deferred[formControlName], form-field-deferred[ngModel],
    form-field-empty[formControl], form-field-empty[formControlName], form-field-empty[ngModel],
    form-field-file[formControl], form-field-file[formControlName], form-field-file[ngModel],
    form-field-group[formControl], form-field-group[formControlName], form-field-group[ngModel],
    form-field-list[formControl], form-field-list[formControlName], form-field-list[ngModel],
    form-field-matrix[formControl], form-field-matrix[formControlName], form-field-matrix[ngModel],
    form-field-number[formControl], form-field-number[formControlName], form-field-number[ngModel],
    form-field-picker[formControl], form-field-picker[formControlName], form-field-picker[ngModel],
    form-field-radio[formControl], form-field-radio[formControlName], form-field-radio[ngModel],
    form-field-range[formControl], form-field-range[formControlName], form-field-range[ngModel],
    form-field-ranking[formControl], form-field-ranking[formControlName], form-field-ranking[ngModel],
    form-field-rating[formControl], form-field-rating[formControlName], form-field-rating[ngModel],
    form-field-rich-text[formControl], form-field-rich-text[formControlName], form-field-rich-text[ngModel],
    form-field-signature[formControl], form-field-signature[formControlName], form-field-signature[ngModel],
    form-field-table[formControl], form-field-table[formControlName], form-field-table[ngModel],
    form-field-text[formControl], form-field-text[formControlName], form-field-text[ngModel],
    form-field-textarea[formControl], form-field-textarea[formControlName], form-field-textarea[ngModel],
    form-field-toggle[formControl], form-field-toggle[formControlName], form-field-toggle[ngModel]`,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ɵValueAccessor), multi: true },
  ],
})
export class ɵValueAccessor extends WaitingValueAccessor {}

/** Put this in a component's `imports`, to use Formloom's tags in its template. */
export const FORMLOOM = [
  ɵFormField,
  ɵFormFieldAction,
  ɵFormFieldCheckbox,
  ɵFormFieldContent,
  ɵFormFieldDate,
  ɵFormFieldDateRange,
  ɵFormFieldDeferred,
  ɵFormFieldEmpty,
  ɵFormFieldFile,
  ɵFormFieldGroup,
  ɵFormFieldList,
  ɵFormFieldMatrix,
  ɵFormFieldNumber,
  ɵFormFieldPicker,
  ɵFormFieldRadio,
  ɵFormFieldRange,
  ɵFormFieldRanking,
  ɵFormFieldRating,
  ɵFormFieldRichText,
  ɵFormFieldSignature,
  ɵFormFieldTable,
  ɵFormFieldText,
  ɵFormFieldTextarea,
  ɵFormFieldToggle,
  ɵFormPage,
  ɵFormReview,
  ɵFormRoot,
  ɵFormSection,
  ɵFormSummary,
  ɵValueAccessor,
] as const;
