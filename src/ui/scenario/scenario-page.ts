import { StreamLanguage } from '@codemirror/language';
import { json } from '@codemirror/legacy-modes/mode/javascript';
import { tags } from '@lezer/highlight';
import { zipSync } from 'fflate';
import { css, html, LitElement, nothing } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { folderOf, plainPath } from '../../formats/paths.ts';
import type { CodeEditor } from '../code-editor.ts';
import '../code-editor.ts';
import { downloadFile } from '../download.ts';
import { problemMarks } from '../editor-lines.ts';
import { inputValue } from '../events.ts';
import { pickedFolder } from '../playground/dropped-files.ts';
import { renderDevicePicker } from '../playground/editor-pane.ts';
import { paneStyles } from '../playground/layout.ts';
import '../playground/program-output.ts';
import { baseStyles } from '../styles.ts';
import { exampleFolder } from './example.ts';
import './outputs-pane.ts';
import { ScenarioState, type ScenarioHost } from './scenario-state.ts';

const language = StreamLanguage.define({ ...json, tokenTable: { property: tags.propertyName } });

const fileName = (dst: string) => plainPath(dst).replace(/^.*\//, '');

/** The list is narrow, so it leaves out the folder that all of its paths start with. */
function sharedFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  while (!paths.every((path) => path.startsWith(folder))) folder = folderOf(folder.slice(0, -1));
  return folder;
}

/** Plays the scenarios of a folder. */
@customElement('tg-scenario-page')
export class ScenarioPage extends LitElement {
  private state?: ScenarioState;

  @query('input') private picker!: HTMLInputElement;
  @query('tg-code-editor') private editor!: CodeEditor;

  static override styles = [
    baseStyles,
    paneStyles,
    css`
      :host {
        display: grid;
        grid-template: minmax(0, 1fr) / clamp(380px, 45%, 720px) minmax(0, 1fr);
        gap: 10px;
        min-height: 0;
      }
      .empty {
        grid-column: 1 / -1;
      }
      .placeholder .row {
        justify-content: center;
      }
      .files {
        flex: none;
        max-height: 120px;
        padding: 8px 12px;
        overflow: auto;
        border-top: 1px solid var(--border);
      }
      .files button {
        max-width: 100%;
        height: 24px;
        padding: 0 8px;
        overflow: hidden;
        font-size: 12px;
        text-overflow: ellipsis;
      }
      tg-program-output {
        flex: none;
        max-height: 42%;
        border-top: 1px solid var(--border);
      }
      @container page (width < 900px) {
        :host {
          grid-template: auto / minmax(0, 1fr);
        }
        tg-code-editor {
          flex: none;
          height: 36cqh;
        }
        tg-program-output {
          max-height: 45cqh;
        }
      }
    `,
  ];

  /** The page shows nothing until it has its host. */
  stateIn(host: ScenarioHost): ScenarioState {
    this.requestUpdate();
    return (this.state ??= new ScenarioState(host, () => this.requestUpdate()));
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.state?.stop();
    this.state?.shelf.shutDown();
  }

  override render() {
    const { state } = this;
    if (!state) return nothing;
    return html`${state.folder ? this.renderRun(state, state.folder.scenarios) : this.renderEmpty(state)}
      <input type="file" webkitdirectory hidden @change=${() => this.onPick(state.host)} />`;
  }

  private renderEmpty(state: ScenarioState) {
    const openExample = () =>
      exampleFolder().then(
        (folder) => state.open(folder),
        (error: unknown) => state.host.notices.fail('Cannot open the example', error),
      );
    return html`<section class="empty">
      <div class="placeholder muted">
        <h2>Play a scenario</h2>
        <p>
          Drop a folder, or a zip file of one, that holds a scenario for Arm's ML SDK Scenario Runner with its shaders
          and inputs. The files stay in your browser.
        </p>
        <div class="row">
          <button class="primary" @click=${() => this.picker.click()}>Open folder…</button>
          <button @click=${openExample}>Try the example</button>
        </div>
      </div>
    </section>`;
  }

  private renderRun(state: ScenarioState, scenarios: readonly string[]) {
    const { host, path, text, status, log, problem, capture } = state;
    const isRunning = status.kind === 'running';
    const shared = sharedFolder(scenarios);
    return html`<section aria-labelledby="scenario">
        <h2 id="scenario" class="unseen">Scenario</h2>
        <div class="row toolbar">
          <div class="row choices">
            <select
              class="documents"
              aria-label="Scenario"
              title=${path}
              @change=${(event: Event) => state.choose(inputValue(event))}
            >
              ${scenarios.map((other) => html`<option value=${other} .selected=${live(other === path)}>${other.slice(shared.length)}</option>`)}
            </select>
            <button @click=${() => this.picker.click()}>Open folder…</button>
          </div>
          <div class="row running">
            ${renderDevicePicker(host.profiles, state.device, (device) => state.setDevice(device))}
            <button
              class="stop ${isRunning ? 'urgent' : 'subdued'}"
              ?disabled=${!isRunning}
              @click=${() => state.stop()}
            >
              Stop
            </button>
            <button class="primary" @click=${() => state.run()}>Run</button>
          </div>
        </div>
        ${keyed(
          text,
          html`<tg-code-editor
            label="Scenario source"
            readOnly
            .language=${language}
            .value=${text}
            .marks=${guard([problem], () => problemMarks(problem))}
          ></tg-code-editor>`,
        )}
        ${this.renderFiles(state)}
        <tg-program-output
          ?hasCapture=${Boolean(capture)}
          .status=${status}
          .log=${log}
          .problem=${problem}
          @line-request=${({ detail }: CustomEvent<number>) => this.editor.goToLine(detail)}
          @inspect-request=${() => state.withCapture((name, bytes) => host.inspect([{ name, bytes }]))}
          @capture-request=${() => state.withCapture(downloadFile)}
        ></tg-program-output>
      </section>
      <tg-scenario-outputs .state=${state}></tg-scenario-outputs>`;
  }

  private renderFiles({ outputs, fileStem }: ScenarioState) {
    if (outputs.length === 0) return nothing;
    const downloadAll = () => {
      // No member may unpack outside the archive's folder.
      const members = outputs.map(
        ({ dst, file }) => [plainPath(dst).replace(/^(\.\.\/|\/|\w:\/)+/, ''), file] as const,
      );
      downloadFile(`${fileStem}-outputs.zip`, zipSync(Object.fromEntries(members), { level: 0 }));
    };
    return html`<div class="row files" role="group" aria-labelledby="files">
      <h3 id="files">Download</h3>
      ${outputs.map(({ uid, dst, file }) => {
        const download = () => downloadFile(fileName(dst), file as Uint8Array<ArrayBuffer>);
        return html`<button title="The output file of ${uid}" @click=${download}>${dst}</button>`;
      })}
      <button ?hidden=${outputs.length < 2} @click=${downloadAll}>All as .zip</button>
    </div>`;
  }

  private onPick({ intake, notices }: ScenarioHost) {
    try {
      if (this.picker.files?.length) intake.openScenarios(pickedFolder(this.picker.files));
    } catch (error) {
      notices.fail('Cannot open the folder', error, { topic: 'files' });
    }
    // Otherwise picking the same folder again would not be a change.
    this.picker.value = '';
  }
}
