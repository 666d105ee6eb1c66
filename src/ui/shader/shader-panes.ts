import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import '../code-editor.ts';
import type { CodeEditor } from '../code-editor.ts';
import type { Document } from '../playground/document.ts';
import { renderHeldNote, renderOutput, renderToolbar } from '../playground/editor-pane.ts';
import { paneStyles } from '../playground/layout.ts';
import type { Workspace } from '../playground/workspace.ts';
import { baseStyles } from '../styles.ts';
import { byteSizeText } from '../viewer/element-text.ts';
import './dispatch-form.ts';
import { glsl, spirv, wgsl } from './languages.ts';
import { shaderMarks } from './line-marks.ts';
import type { Settings } from './settings.ts';
import type { ShaderState } from './shader-state.ts';

const NO_LINES: readonly number[] = [];

/** A source line is its own group, if any WGSL came from it. */
function sourceGroups(text: string, sourceLines: readonly (number | undefined)[]): (number | undefined)[] {
  const used = new Set(sourceLines);
  return text.split('\n').map((_, index) => (used.has(index + 1) ? index + 1 : undefined));
}

/** The shader mode's four panes, which take their places in the page's grid. */
@customElement('tg-shader-panes')
export class ShaderPanes extends LitElement {
  /** It changes in place, so every render of the page is one of these panes. */
  @property({ attribute: false, hasChanged: () => true }) workspace!: Workspace;

  @state() private linkedLine?: number;
  @query('.source tg-code-editor') private sourceEditor?: CodeEditor | null;
  @query('.wgsl tg-code-editor') private wgslEditor?: CodeEditor | null;

  static override styles = [
    baseStyles,
    paneStyles,
    css`
      :host {
        display: contents;
      }
      .source {
        grid-area: source;
      }
      .wgsl {
        grid-area: wgsl;
      }
      .dispatch {
        grid-area: dispatch;
      }
      .output {
        grid-area: output;
      }
      .wgsl .toolbar {
        min-height: 45px;
        padding: 8px 12px;
      }
      .hint {
        overflow: hidden;
        font-size: 12px;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .stale {
        opacity: 0.5;
        transition: opacity 0.2s 0.8s;
      }
      .dispatch > .row {
        flex-wrap: nowrap;
        padding: 8px 12px;
      }
      tg-dispatch-form {
        padding-top: 3px;
        overflow: auto;
      }
      tg-program-output {
        flex: 1 1 0;
        min-height: 150px;
      }
      @container page (width < 1200px) {
        tg-code-editor {
          flex: 1 1 46cqh;
          height: 46cqh;
        }
        tg-program-output {
          flex: none;
          min-height: 0;
          max-height: 40cqh;
        }
      }
    `,
  ];

  private get shader(): ShaderState {
    return this.workspace.shader;
  }

  override willUpdate() {
    if (!this.shader.translated) this.linkedLine = undefined;
  }

  override render() {
    const { shader, workspace } = this;
    const { document, plan } = shader;
    const { translation } = document;
    const sourceLines = (shader.translated && translation?.sourceLines) || NO_LINES;
    const goToLine = (line: number) => {
      this.sourceEditor?.scrollIntoView({ block: 'nearest' });
      this.sourceEditor?.goToLine(line);
    };
    return html`
      <section class="source" aria-label="Shader">
        ${renderToolbar(workspace, 'shader')} ${renderHeldNote(document)}
        ${keyed(document, this.renderSource(document, sourceLines))}
      </section>
      <section class="wgsl" aria-label="WGSL">${this.renderWgsl(document, sourceLines)}</section>
      <section class="dispatch" aria-labelledby="dispatch">
        <div class="row">
          <h3 id="dispatch">Dispatch</h3>
          <span class="push muted hint">${plan ? 'Empty fields follow the suggestion in italics' : ''}</span>
        </div>
        ${plan ? nothing : html`<p class="placeholder muted">The shader's inputs and outputs appear here.</p>`}
        <tg-dispatch-form
          .translation=${translation}
          .plan=${plan}
          .settings=${document.settings}
          .openTensors=${shader.openTensors}
          @settings-change=${({ detail }: CustomEvent<Settings>) => shader.configure(detail)}
          @settings-commit=${() => workspace.rerun()}
        ></tg-dispatch-form>
      </section>
      <section class="output">${renderOutput(workspace, 'shader', goToLine)}</section>
    `;
  }

  private renderSource(
    { title, module, text: source, translation }: Document,
    sourceLines: readonly (number | undefined)[],
  ) {
    const { shader } = this;
    const { problem, log, edited } = shader;
    const isModule = module !== undefined;
    const text = source ?? translation?.listing?.text;
    if (text === undefined) {
      return html`<div class="placeholder muted">
        <h2>${title}</h2>
        <p>${isModule && `SPIR-V, ${byteSizeText(module.length)}.`} The module does not hold its source.</p>
      </div>`;
    }
    // While the user types, an error only tints its line, and what the last run found is no longer in its place.
    const marks = () =>
      edited
        ? shaderMarks(problem?.diagnostics && problem, []).map((mark) => ({ ...mark, message: undefined }))
        : shaderMarks(problem, log);
    const groups = guard([sourceLines], () => sourceGroups(text, sourceLines));
    const isListing = source === undefined;
    const note = isListing
      ? 'The module does not hold its source. Compile it with glslang -g to see that here.'
      : 'This source came inside the SPIR-V, and cannot be edited.';
    return html`${isModule ? html`<p class="note">${note}</p>` : nothing}
      <tg-code-editor
        label="Shader source"
        ?readOnly=${isModule}
        ?startsAtGroups=${isListing}
        .language=${isListing ? spirv : glsl}
        .value=${text}
        .marks=${guard([problem, log, edited], marks)}
        .groups=${groups}
        .linkedGroup=${this.linkedLine}
        @line-point=${({ detail }: CustomEvent<number>) => this.link(detail, this.wgslEditor)}
        @source-change=${({ detail }: CustomEvent<string>) => shader.edit(detail)}
      ></tg-code-editor>`;
  }

  private renderWgsl(document: Document, sourceLines: readonly (number | undefined)[]) {
    const { translated, problem } = this.shader;
    const { translation } = document;
    const isLinked = translation?.sourceLines.some(Boolean);
    const hint =
      !translated && problem
        ? 'From the last text that compiled'
        : isLinked && 'Point at a line to find its counterpart';
    return html`<div class="row toolbar">
        <h3>WGSL</h3>
        <span class="push muted hint">${(translation && hint) || ''}</span>
      </div>
      ${
        translation
          ? keyed(
              document,
              html`<tg-code-editor
                class=${translated ? '' : 'stale'}
                label="Generated WGSL"
                readOnly
                wraps
                .language=${wgsl}
                .value=${translation.wgsl}
                .groups=${sourceLines}
                .linkedGroup=${this.linkedLine}
                @line-point=${({ detail }: CustomEvent<number>) => this.link(sourceLines[detail - 1], this.sourceEditor)}
              ></tg-code-editor>`,
            )
          : html`<p class="placeholder muted">${problem ? 'There is no translation.' : 'Translating…'}</p>`
      }`;
  }

  private link(line: number | undefined, counterpart: CodeEditor | null | undefined) {
    if (line === this.linkedLine) return;
    this.linkedLine = line;
    if (line !== undefined) counterpart?.revealGroup(line);
  }
}
