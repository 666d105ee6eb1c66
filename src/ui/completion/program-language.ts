import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { javascript, localCompletionSource } from '@codemirror/lang-javascript';
import { Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';

/** The registry is large, so it is fetched at the first keystroke. Without it, the program's own names are left. */
const complete: CompletionSource = async (context) => {
  const vulkan = await import('./vulkan-completion.ts').catch(() => undefined);
  return vulkan?.completeVulkan(context) ?? localCompletionSource(context);
};

export const programLanguage = [
  javascript(),
  autocompletion({ override: [complete], icons: false }),
  Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
];
