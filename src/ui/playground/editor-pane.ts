// The parts that the program's pane and the shader's have in common.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { inputValue } from '../events.ts';
import type { Document } from './document.ts';
import type { EditorMode } from './modes.ts';
import { namedProfiles, type Profiles } from './profiles.ts';
import './program-output.ts';
import type { Workspace } from './workspace.ts';

const RUN_KEYS = /Mac|iP/.test(navigator.userAgent) ? '⌘↵' : 'Ctrl+↵';
const OWN_GROUP = 'Yours';

function renderDocuments(workspace: Workspace, current: Document) {
  const documents = workspace.documents.all.filter(({ mode }) => mode === current.mode);
  const groupOf = ({ example }: Document) => example?.group ?? OWN_GROUP;
  const option = (document: Document) =>
    html`<option value=${documents.indexOf(document)} .selected=${live(document === current)}>
      ${document.title}${document.example && document.isEdited ? ' (edited)' : ''}
    </option>`;
  return html`<select
    class="documents"
    aria-label=${current.mode === 'program' ? 'Program' : 'Shader'}
    @change=${(event: Event) => workspace.choose(documents[Number(inputValue(event))] ?? current)}
  >
    ${[...new Set(documents.map(groupOf))].map(
      (group) =>
        html`<optgroup label=${group}>${documents.filter((other) => groupOf(other) === group).map(option)}</optgroup>`,
    )}
  </select>`;
}

export function renderDevicePicker(profiles: Profiles, device: string, choose: (device: string) => void) {
  const names = new Set([...namedProfiles.keys(), ...profiles.own.map(({ name }) => name), device]);
  return html`<label class="device" title=${namedProfiles.get(device) ?? 'From a profile file'}>
    <span class="muted">Device</span>
    <select aria-label="Device" @change=${(event: Event) => choose(inputValue(event))}>
      ${[...names].map(
        (name) =>
          html`<option value=${name} title=${namedProfiles.get(name) ?? nothing} .selected=${live(name === device)}>
            ${name}
          </option>`,
      )}
    </select>
  </label>`;
}

function renderDevices(workspace: Workspace, { device }: Document) {
  const { profiles } = workspace;
  return html`${renderDevicePicker(profiles, device, (chosen) => workspace.setDevice(chosen))}
  ${profiles.own.some(({ name }) => name === device) ? html`<button class="quiet" aria-label="Remove this profile" title="Remove this profile" @click=${() => workspace.removeProfile(device)}>✕</button>` : nothing}`;
}

export function renderToolbar(workspace: Workspace, mode: EditorMode) {
  const editor = workspace[mode];
  const { document, status, canStop } = editor;
  return html`<div class="row toolbar">
    <div class="row choices">
      ${renderDocuments(workspace, document)}
      <button
        class="quiet"
        title="Go back to the original. This can be undone."
        ?hidden=${document.example ? document.isUntouchedExample : !document.isEdited}
        @click=${() => workspace.reset()}
      >
        Reset
      </button>
      <button class="quiet" ?hidden=${Boolean(document.example)} @click=${() => workspace.deleteDocument(document)}>
        Delete
      </button>
    </div>
    <div class="row running">
      ${renderDevices(workspace, document)}
      <button
        class="stop ${status.kind === 'running' ? 'urgent' : 'subdued'}"
        title="End the run, with all that it left running"
        ?disabled=${!canStop}
        @click=${() => editor.stop()}
      >
        Stop
      </button>
      <button
        class="primary"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        ?disabled=${!workspace.shelf.ready}
        @click=${() => workspace.run()}
      >
        Run <kbd aria-hidden="true">${RUN_KEYS}</kbd>
      </button>
    </div>
  </div>`;
}

export function renderHeldNote({ held, mode }: Document) {
  if (!held) return nothing;
  const caution =
    mode === 'program' ? ' It is JavaScript, which can reach the network and your drafts, so read it first.' : '';
  return html`<p class="note held">This ${mode} came from a ${held}, and waits for you to press Run.${caution}</p>`;
}

export function renderOutput(workspace: Workspace, mode: EditorMode, goToLine: (line: number) => void) {
  const { status, log, problem, capture } = workspace[mode];
  return html`<tg-program-output
    ?ofShader=${mode === 'shader'}
    ?hasCapture=${Boolean(capture)}
    .status=${status}
    .log=${log}
    .problem=${problem}
    @line-request=${({ detail }: CustomEvent<number>) => goToLine(detail)}
    @inspect-request=${() => workspace.inspectRun()}
    @capture-request=${() => workspace.downloadCapture()}
  ></tg-program-output>`;
}
