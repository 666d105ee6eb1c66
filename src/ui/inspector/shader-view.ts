import { css, html, LitElement, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { ShaderText } from '../../../workers/inspector/contract.ts';
import '../code-editor.ts';
import type { CodeEditor } from '../code-editor.ts';
import type { LineMark } from '../editor-lines.ts';
import { glsl, spirv, wgsl } from '../shader/languages.ts';
import { inspectorStyles } from './styles.ts';
import { toneOf } from './text.ts';

/** A shader beside the WGSL that runs it, linked line by line. */
@customElement('tg-shader-view')
export class ShaderView extends LitElement {
  @property({ attribute: false }) shader!: ShaderText;

  @state() private linkedLine?: number;
  @query('.source tg-code-editor') private sourceEditor?: CodeEditor;
  @query('.wgsl tg-code-editor') private wgslEditor?: CodeEditor;
  private groups: (number | undefined)[] = [];
  private marks: LineMark[] = [];

  static override styles = [
    inspectorStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
        gap: 10px;
      }
      section {
        display: flex;
        flex-direction: column;
        min-height: 360px;
        overflow: hidden;
        border: 1px solid var(--border);
        border-radius: 6px;
      }
      .row {
        flex-wrap: nowrap;
        padding: 6px 12px;
        border-bottom: 1px solid var(--border);
        font-size: 12px;
      }
      h3 {
        flex: none;
      }
      tg-code-editor {
        /* A shade darker, so that types can be read on a faulty line. */
        --accent: light-dark(#096a66, #4fd1c5);
        flex: 1 1 0;
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>) {
    if (!changed.has('shader')) return;
    const { source, sourceLines, marks } = this.shader;
    const used = new Set(sourceLines);
    this.groups = source.split('\n').map((_, index) => (used.has(index + 1) ? index + 1 : undefined));
    const faults = marks.filter(({ severity }) => severity !== 'print');
    const firstOfEachLine = new Map(faults.toReversed().map((mark) => [mark.line, mark]));
    this.marks = [...firstOfEachLine.values()].reverse().map(({ line, severity, message }) => {
      return { line, message, severity: toneOf(severity) === 'bad' ? 'error' : 'warning' };
    });
    this.linkedLine = this.marks[0]?.line;
  }

  override updated(changed: PropertyValues<this>) {
    const { linkedLine, wgslEditor } = this;
    if (!changed.has('shader') || linkedLine === undefined) return;
    void wgslEditor?.updateComplete.then(() => wgslEditor.revealGroup(linkedLine));
  }

  override render() {
    const { language, source, entryPoint, sourceLines } = this.shader;
    const hint =
      language === 'glsl' ? `Entry point ${entryPoint}` : 'The module holds no source: compile with glslang -g';
    return html`<section class="source">
        <div class="row">
          <h3>${language === 'glsl' ? 'GLSL' : 'SPIR-V'}</h3>
          <span class="push clip muted">${hint}</span>
        </div>
        ${keyed(
          language,
          html`<tg-code-editor
            label="Shader source"
            readOnly
            ?startsAtGroups=${language === 'spirv'}
            ?wraps=${language === 'glsl'}
            .language=${language === 'glsl' ? glsl : spirv}
            .value=${source}
            .marks=${this.marks}
            .groups=${this.groups}
            .linkedGroup=${this.linkedLine}
            @line-point=${({ detail }: CustomEvent<number>) => this.link(detail, this.wgslEditor)}
          ></tg-code-editor>`,
        )}
      </section>
      <section class="wgsl">
        <div class="row">
          <h3>WGSL</h3>
          <span class="push clip muted">Point at a line to find its counterpart</span>
        </div>
        <tg-code-editor
          label="Generated WGSL"
          readOnly
          wraps
          .language=${wgsl}
          .value=${this.shader.wgsl}
          .groups=${sourceLines}
          .linkedGroup=${this.linkedLine}
          @line-point=${({ detail }: CustomEvent<number>) => this.link(sourceLines[detail - 1], this.sourceEditor)}
        ></tg-code-editor>
      </section>`;
  }

  private link(line: number | undefined, counterpart: CodeEditor | undefined) {
    if (line === this.linkedLine) return;
    this.linkedLine = line;
    if (line !== undefined) counterpart?.revealGroup(line);
  }
}
