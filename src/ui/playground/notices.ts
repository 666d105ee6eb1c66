import { html, nothing } from 'lit';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import '../problem.ts';

export interface Notice {
  heading: string;
  problem?: Problem;
  lines?: readonly string[];
  /** Taking it dismisses the notice. */
  action?: { label: string; take(): void };
  /** Notices of one topic are cleared together, when they are out of date. */
  topic?: 'files' | 'link' | 'device' | 'reset';
}

/** What the page has to tell the user, in any mode. */
export class Notices {
  private all: readonly Notice[] = [];

  constructor(private readonly changed: () => void) {}

  add(notice: Notice): void {
    this.all = [...this.all, notice];
    this.changed();
  }

  fail(heading: string, error: unknown, more: Partial<Notice> = {}): void {
    this.add({ heading, problem: toProblem(error), ...more });
  }

  clear(topic: Notice['topic']): void {
    this.all = this.all.filter((notice) => notice.topic !== topic);
    this.changed();
  }

  render() {
    return this.all.map((notice) => {
      const { heading, problem, lines, action } = notice;
      const dismiss = () => {
        this.all = this.all.filter((other) => other !== notice);
        this.changed();
      };
      const act = () => {
        dismiss();
        action?.take();
      };
      const buttons = html`${action ? html`<button @click=${act}>${action.label}</button>` : nothing}
        <button class="quiet" aria-label="Dismiss" @click=${dismiss}>✕</button>`;
      if (problem) return html`<tg-problem heading=${heading} .problem=${problem}>${buttons}</tg-problem>`;
      return html`<div class="note" role="status">
        <div><strong>${heading}</strong>${lines?.map((line) => html`<p>${line}</p>`)}</div>
        ${buttons}
      </div>`;
    });
  }
}
