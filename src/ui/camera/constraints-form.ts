import { css, html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import {
  FORMATS,
  ROLE_NAMES,
  ROLES,
  VIDEO_SPACES,
  type Conduct,
  type Role,
  type Settings,
  type Size,
} from '../../../workers/camera/settings.ts';
import { dropDown } from '../inspector/controls.ts';
import { inspectorStyles } from '../inspector/styles.ts';
import { changed } from './experiments.ts';
import { roleStyles } from './role-styles.ts';

const numbers = (values: readonly number[]) => values.map((value) => [value, String(value)] as const);

const CAMPING = numbers([1, 2, 3, 4]);
const SLACK = numbers([0, 1, 2, 3, 4]);
const MAXIMUMS = [[undefined, 'any'] as const, ...numbers([2, 3, 4, 5, 6, 8, 12, 16])];
const DIVISORS = numbers([1, 16, 48, 64, 100, 128, 256]);
const SIZES = ['160×90', '360×200', '480×270', '640×360', '960×540'].map((text) => [text, text] as const);
const CONDUCTS: readonly (readonly [Conduct, string])[] = [
  ['answers', 'answers'],
  ['idles', 'is silent'],
  ['releases', 'releases'],
  ['dies', 'dies'],
];
const SPACE_LABELS = { REC709: 'Rec. 709', REC601_NTSC: 'Rec. 601', REC601_NTSC_FULL_RANGE: 'Rec. 601 full' };

const sizeText = ({ width, height }: Size) => `${width}×${height}`;
function sizeOf(text: string): Size {
  const [width = 0, height = 0] = text.split('×').map(Number);
  return { width, height };
}

const remark = (text: string) => html`<span class="muted">${text}</span>`;

/** Each participant's constraints, side by side. Fires `settings-change`. */
@customElement('tg-constraints-form')
export class ConstraintsForm extends LitElement {
  @property({ attribute: false }) settings!: Settings;

  static override styles = [
    inspectorStyles,
    roleStyles,
    css`
      :host {
        container-type: inline-size;
      }
      table {
        table-layout: fixed;
      }
      th,
      td {
        padding: 2px 3px;
        border: 0;
        vertical-align: middle;
      }
      td,
      thead th {
        width: 23.5%;
        text-align: center;
      }
      thead td {
        width: auto;
      }
      thead th {
        padding-block: 5px;
        border-bottom: 2px solid var(--role);
        color: var(--role);
        font-size: 13px;
        font-weight: 600;
      }
      th[scope='row'] {
        color: var(--text);
        font-weight: 400;
      }
      th[scope='rowgroup'] {
        padding-top: 6px;
        font-weight: 400;
      }
      th[scope='rowgroup'] strong {
        margin-right: 4px;
        color: var(--text);
        font-weight: 600;
      }
      td {
        font-size: 12px;
      }
      select {
        width: 100%;
        height: 24px;
        padding: 0 2px;
      }
      @container (width < 400px) {
        select {
          padding: 0;
          font-size: 11px;
          letter-spacing: -0.04em;
        }
      }
      label {
        display: flex;
        justify-content: center;
        min-height: 20px;
      }
      input {
        margin: 0;
        accent-color: var(--role);
      }
      input[aria-disabled='true'] {
        cursor: not-allowed;
      }
    `,
  ];

  override render() {
    const { camera, display } = this.settings;
    const group = (name: string, rule: string, rows: unknown[]) =>
      html`<tbody>
        <tr>
          <th scope="rowgroup" colspan="4"><strong>${name}</strong> ${rule}</th>
        </tr>
        ${rows}
      </tbody>`;
    return html`<table aria-label="Constraints">
      <thead>
        <tr>
          <td></td>
          ${ROLES.map((role) => html`<th scope="col" class=${role}>${ROLE_NAMES[role]}</th>`)}
        </tr>
      </thead>
      ${group('Buffers', 'to hold at once (camping), and to spare (slack)', [
        this.countRow('Camping', 'camping', CAMPING),
        this.countRow('Dedicated slack', 'dedicatedSlack', SLACK),
        this.countRow('Shared slack', 'sharedSlack', SLACK),
        this.countRow('Maximum count', 'maxCount', MAXIMUMS),
      ])}
      ${group(
        'Formats',
        'that each can use',
        FORMATS.map((format) => this.listRow(format, 'formats', format)),
      )}
      ${group(
        'Colour spaces',
        'for NV12 and I420',
        VIDEO_SPACES.map((space) => this.listRow(SPACE_LABELS[space], 'colorSpaces', space)),
      )}
      ${group('Layout', 'of a frame in memory', [
        this.row('Row divisor', (role, label) =>
          role === 'vulkan'
            ? remark("the driver's")
            : dropDown(label, DIVISORS, this.settings[role].rowDivisor, (rowDivisor) =>
                this.change(role, { rowDivisor }),
              ),
        ),
        this.row('Frame size', (role, label) =>
          role === 'camera'
            ? dropDown(label, SIZES, sizeText(camera.size), (text) => this.change(role, { size: sizeOf(text) }))
            : remark(role === 'vulkan' ? 'the same' : '–'),
        ),
        this.row('Largest size', (role, label) =>
          role === 'display'
            ? dropDown(label, SIZES, sizeText(display.maxSize), (text) => this.change(role, { maxSize: sizeOf(text) }))
            : remark('–'),
        ),
      ])}
      ${group('Token', 'that entitles each to a say', [
        this.row('Its holder', (role) =>
          role === 'display'
            ? dropDown('Display: token', CONDUCTS, display.conduct, (conduct) => this.change(role, { conduct }))
            : remark('answers'),
        ),
      ])}
    </table>`;
  }

  private row(name: string, cell: (role: Role, label: string) => unknown) {
    return html`<tr>
      <th scope="row">${name}</th>
      ${ROLES.map((role) => html`<td class=${role}>${cell(role, `${ROLE_NAMES[role]}: ${name}`)}</td>`)}
    </tr>`;
  }

  private countRow(
    name: string,
    field: 'camping' | 'dedicatedSlack' | 'sharedSlack' | 'maxCount',
    choices: readonly (readonly [number | undefined, string])[],
  ) {
    return this.row(name, (role, label) =>
      dropDown(label, choices, this.settings[role][field], (value) => this.change(role, { [field]: value })),
    );
  }

  private listRow(name: string, field: 'formats' | 'colorSpaces', item: string) {
    return this.row(name, (role, label) => {
      const list: readonly string[] = this.settings[role][field];
      const isOn = list.includes(item);
      const toggle = () =>
        this.change(role, { [field]: isOn ? list.filter((other) => other !== item) : [...list, item] });
      // To Sysmem, an empty list of formats would mean any format, and Vulkan does not allow one.
      const isLast = isOn && list.length === 1;
      return html`<label title=${isLast ? 'Tick another first: each needs at least one.' : ''}>
        <input
          type="checkbox"
          aria-label=${label}
          .checked=${live(isOn)}
          aria-disabled=${isLast}
          @click=${(event: Event) => isLast && event.preventDefault()}
          @change=${toggle}
        />
      </label>`;
    });
  }

  private change(role: Role, changes: Partial<Settings['camera'] & Settings['display']>): void {
    this.dispatchEvent(new CustomEvent('settings-change', { detail: changed(this.settings, { [role]: changes }) }));
  }
}
