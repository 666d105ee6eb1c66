import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Constant, Pattern, Translation } from '../../../workers/playground/shader/contract.ts';
import { formatInfo } from '../../formats/element-formats.ts';
import { inputValue } from '../events.ts';
import { baseStyles } from '../styles.ts';
import { shapeText } from '../viewer/element-text.ts';
import { DEFAULT_ARRAY_LENGTH, isSameTensor, MAX_ARRAY_LENGTH, type OpenTensor, type Plan, type Row } from './plan.ts';
import { ADDRESS_MODES, FILTERS, NO_SETTINGS, withChoice, type BindingChoice, type Settings } from './settings.ts';

const PATTERNS: readonly [Pattern, string][] = [
  ['picture', 'Test picture'],
  ['noise', 'Noise'],
  ['ramp', 'Ramp'],
  ['zeros', 'Zeros'],
  ['values', 'Typed values'],
];

interface Field {
  label: string;
  value: string | undefined;
  /** What an empty field stands for. */
  suggestion: string;
  change(text: string): Settings;
  disabled?: boolean;
  invalid?: boolean;
}

/**
 * A shader's variables, workgroups and constants. Fires `settings-change` with new settings as the user types, and
 * `settings-commit` when a choice is complete.
 */
@customElement('tg-dispatch-form')
export class DispatchForm extends LitElement {
  @property({ attribute: false }) translation?: Translation;
  @property({ attribute: false }) plan?: Plan;
  @property({ attribute: false }) settings = NO_SETTINGS;
  @property({ attribute: false }) openTensors: readonly OpenTensor[] = [];

  static override styles = [
    baseStyles,
    css`
      :host {
        container-type: inline-size;
      }
      .form {
        display: grid;
        grid-template-columns: 42px minmax(0, auto) minmax(0, 1fr) minmax(0, 1fr);
        align-items: center;
        gap: 6px 8px;
        padding: 0 12px 10px;
      }
      .line {
        display: grid;
        grid-column: 1 / -1;
        grid-template-columns: subgrid;
        align-items: center;
        row-gap: 4px;
      }
      .role {
        border-radius: 4px;
        background: var(--raised);
        color: var(--muted);
        font-size: 10.5px;
        font-weight: 600;
        line-height: 20px;
        text-align: center;
      }
      .out {
        background: color-mix(in srgb, var(--accent) 13%, transparent);
        color: var(--accent);
      }
      .name {
        max-width: 32cqw;
        overflow-wrap: anywhere;
      }
      .name span {
        display: inline-block;
        font-size: 11px;
      }
      input:not([type='range'], [type='checkbox']) {
        width: 100%;
        font: 12px var(--mono);
      }
      input::placeholder {
        color: var(--muted);
        font-style: italic;
      }
      input:disabled:disabled {
        border-color: var(--border);
        background: var(--raised);
      }
      .filter {
        grid-column: 3;
      }
      .wide,
      .problem {
        grid-column: 3 / -1;
      }
      .problem {
        color: var(--danger);
        font-size: 12px;
      }
      @container (width < 440px) {
        .form {
          grid-template-columns: 42px minmax(0, 1fr) minmax(0, 1fr);
          row-gap: 10px;
        }
        .name,
        .wide,
        .problem {
          grid-column: 2 / -1;
          max-width: none;
        }
        select:not(.address, .wide) {
          grid-column: 2;
        }
      }
    `,
  ];

  override render() {
    const { translation, plan, settings } = this;
    if (!translation || !plan) return nothing;
    const groups = this.renderField({
      label: 'Workgroups',
      value: settings.groups,
      suggestion: shapeText(plan.groups),
      change: (text) => ({ ...this.settings, groups: text }),
      invalid: Boolean(plan.groupsProblem),
    });
    return html`<div class="form" @change=${() => this.dispatchEvent(new Event('settings-commit'))}>
      ${this.renderEntryPoints(translation)}
      ${repeat(
        plan.rows,
        ({ name }) => name,
        (row, index) => this.renderRow(row, plan.rows[index - 1]),
      )}
      ${translation.pushConstants.map((constant) => this.renderConstant('pushConstants', constant))}
      ${translation.specConstants.map((constant) => this.renderConstant('specConstants', constant))}
      <div class="line">
        <span class="role" title="The counts of vkCmdDispatch: x, y and z">run</span>
        <p class="name">Workgroups <span class="mono muted">of ${shapeText(translation.workgroupSize)}</span></p>
        <div class="wide">${groups}</div>
        ${plan.groupsProblem && html`<p class="problem">${plan.groupsProblem}</p>`}
      </div>
    </div>`;
  }

  private renderEntryPoints({ entryPoints, entryPoint }: Translation) {
    if (entryPoints.length < 2) return nothing;
    const choose = (event: Event) => this.change({ ...this.settings, entryPoint: inputValue(event) });
    return html`<div class="line">
      <span class="role">entry</span>
      <p class="name">Entry point</p>
      <select class="wide" aria-label="Entry point" @change=${choose}>
        ${entryPoints.map((name) => html`<option .selected=${live(name === entryPoint)}>${name}</option>`)}
      </select>
    </div>`;
  }

  private renderRow(row: Row, previous: Row | undefined) {
    const { name, names, variable, data, shape, problem } = row;
    const { reads, writes, set, binding, type } = variable;
    const choice = this.settings.bindings.get(name);
    const choose = (changes: BindingChoice) => withChoice(this.settings, name, changes);
    const generated = typeof data === 'string';
    const shapeField = this.renderField({
      label: `Shape of ${name}`,
      value: generated ? choice?.shape : shapeText(shape),
      suggestion: shapeText(shape),
      change: (text) => choose({ shape: text }),
      disabled: !generated,
      invalid: Boolean(problem),
    });
    const valuesField = this.renderField({
      label: `Values of ${name}`,
      value: choice?.values,
      suggestion: '1',
      change: (values) => choose({ values }),
    });
    return html`${previous?.variable === variable ? nothing : this.renderArrayLength(row)}
      <div class="line">
        <span class="role ${writes ? 'out' : ''}">${writes ? (reads ? 'in/out' : 'out') : 'in'}</span>
        <p class="name mono" title="Set ${set}, binding ${binding}">
          <strong>${name}${names.length > 1 ? `[0…${names.length - 1}]` : ''}</strong>
          <span class="muted">${type}</span>
        </p>
        ${variable.kind === 'sampler' ? nothing : html`${this.renderSources(row)} ${shapeField}`}
        ${data === 'values' ? html`<div class="wide" title="They repeat until the shape is full">${valuesField}</div>` : nothing}
        ${variable.hasSampler ? this.renderSampler(name) : nothing}
        ${problem && html`<p class="problem">${problem}</p>`}
      </div>`;
  }

  private renderSampler(name: string) {
    const { filter, addressMode = ADDRESS_MODES[0] } = this.settings.bindings.get(name) ?? {};
    const choose = (choice: BindingChoice) => this.change(withChoice(this.settings, name, choice));
    const options = (all: readonly string[], chosen?: string) =>
      all.map((value) => html`<option .selected=${live(value === chosen)}>${value}</option>`);
    return html`<select
        class="filter"
        aria-label="Filter of ${name}"
        title="The filter. Auto is linear where the format allows it."
        @change=${(event: Event) => choose({ filter: FILTERS.find((value) => value === inputValue(event)) })}
      >
        ${options(['auto filter', ...FILTERS], filter ?? 'auto filter')}
      </select>
      <select
        class="address"
        aria-label="Address mode of ${name}"
        title="The address mode"
        @change=${(event: Event) => choose({ addressMode: ADDRESS_MODES.find((value) => value === inputValue(event)) })}
      >
        ${options(ADDRESS_MODES, addressMode)}
      </select>`;
  }

  private renderArrayLength({ variable: { name, arrayLength } }: Row) {
    if (arrayLength !== 'runtime') return nothing;
    const field = this.renderField({
      label: `Length of ${name}`,
      value: this.settings.arrayLengths.get(name),
      suggestion: `${DEFAULT_ARRAY_LENGTH}`,
      change: (text) => ({ ...this.settings, arrayLengths: new Map(this.settings.arrayLengths).set(name, text) }),
    });
    return html`<div class="line">
      <span class="role">array</span>
      <p class="name mono"><strong>${name}[]</strong> <span class="muted">length, up to ${MAX_ARRAY_LENGTH}</span></p>
      <div class="wide">${field}</div>
    </div>`;
  }

  private renderSources({ name, data, variable }: Row) {
    const { openTensors } = this;
    const sources = [
      ...PATTERNS.map(([pattern]) => pattern),
      ...openTensors.map(({ origin, name }) => ({ origin, name })),
    ];
    const choose = (event: Event) =>
      this.change(withChoice(this.settings, name, { data: sources[Number(inputValue(event))] }));
    const option = (index: number, text: string, chosen: boolean) =>
      html`<option value=${index} .selected=${live(chosen)}>${text}</option>`;
    const tensorOption = (tensor: OpenTensor, index: number) =>
      option(
        PATTERNS.length + index,
        `${tensor.name} (${shapeText(tensor.shape)} ${formatInfo(tensor.format).label})`,
        typeof data !== 'string' && isSameTensor(data, tensor),
      );
    const title = variable.writes ? 'What it holds before the shader runs' : nothing;
    return html`<select aria-label="Data of ${name}" title=${title} @change=${choose}>
      <optgroup label="Generated">${PATTERNS.map(([pattern, text], i) => option(i, text, pattern === data))}</optgroup>
      <optgroup label="Files and results" ?hidden=${openTensors.length === 0}>
        ${openTensors.map(tensorOption)}
      </optgroup>
    </select>`;
  }

  private renderConstant(kind: 'pushConstants' | 'specConstants', { name, type, initial }: Constant) {
    const [role, title, numbering] =
      kind === 'pushConstants' ? ['push', 'Push constant', 'offset'] : ['spec', 'Specialisation constant', 'ID'];
    const field = this.renderField({
      label: `${title} ${name}`,
      value: this.settings[kind].get(name),
      suggestion: initial,
      change: (text) => ({ ...this.settings, [kind]: new Map(this.settings[kind]).set(name, text) }),
    });
    return html`<div class="line">
      <span class="role" title=${title}>${role}</span>
      <p class="name mono">
        <strong>${/^\d/.test(name) ? `${numbering} ${name}` : name}</strong> <span class="muted">${type}</span>
      </p>
      <div class="wide">${field}</div>
    </div>`;
  }

  private renderField({ label, value = '', suggestion, change, disabled = false, invalid = false }: Field) {
    return html`<input
      aria-label=${label}
      aria-invalid=${invalid}
      autocomplete="off"
      spellcheck="false"
      placeholder=${suggestion}
      ?disabled=${disabled}
      .value=${live(value)}
      @input=${(event: Event) => this.change(change(inputValue(event)))}
    />`;
  }

  private change(detail: Settings) {
    this.dispatchEvent(new CustomEvent('settings-change', { detail }));
  }
}
