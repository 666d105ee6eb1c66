import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import '../code-editor.ts';
import { programLanguage } from '../completion/program-language.ts';
import { problemMarks } from '../editor-lines.ts';
import { renderHeldNote, renderOutput, renderToolbar } from './editor-pane.ts';
import type { Workspace } from './workspace.ts';

export function renderProgramPane(workspace: Workspace, goToLine: (line: number) => void) {
  const { program } = workspace;
  const { document, problem } = program;
  return html`<section class="program" aria-labelledby="program" ?hidden=${workspace.mode !== 'program'}>
    <h2 id="program" class="unseen">Program editor</h2>
    ${renderToolbar(workspace, 'program')} ${renderHeldNote(document)}
    ${keyed(
      document,
      html`<tg-code-editor
        label="Program source"
        .language=${programLanguage}
        .value=${document.text ?? ''}
        .marks=${guard([problem], () => problemMarks(problem))}
        @source-change=${({ detail }: CustomEvent<string>) => program.edit(detail)}
      ></tg-code-editor>`,
    )}
    ${renderOutput(workspace, 'program', goToLine)}
  </section>`;
}
