import { setTimeout } from 'node:timers/promises';
import { RefusedCall } from './devtools.ts';
import type { ChromeProcess } from './process.ts';

interface Evaluation {
  result: { value?: unknown };
  exceptionDetails?: { text: string; exception?: { description?: string } };
}

/** Awaits the value of a JavaScript expression, which must be plain data. */
export type Evaluate = <Value>(expression: string) => Promise<Value>;

const BLANK = 'about:blank';
const POLL_MS = 5;

/** Until its page comes, a tab has a blank one or none, and Chrome refuses a call that meets the change. */
async function addressOnceLoaded(evaluate: Evaluate): Promise<string> {
  for (;;) {
    const address = await evaluate<string>('location.href').catch((error: unknown) => {
      if (error instanceof RefusedCall) return BLANK;
      throw error;
    });
    if (address !== BLANK) return address;
    await setTimeout(POLL_MS);
  }
}

/** Loads a page. Its address goes through the pipe, since other users of the machine can read a command line. */
export async function openPage({ devTools }: ChromeProcess, url: string): Promise<Evaluate> {
  devTools.on('Inspector.targetCrashed', () => devTools.fail('its page crashed'));
  // A context of its own keeps the page's storage off the disk.
  const context = await devTools.send<object>('Target.createBrowserContext');
  const target = await devTools.send<object>('Target.createTarget', { ...context, url });
  const { sessionId } = await devTools.send<{ sessionId: string }>('Target.attachToTarget', {
    ...target,
    flatten: true,
  });

  const evaluate: Evaluate = async <Value>(expression: string) => {
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await devTools.send<Evaluation>('Runtime.evaluate', options, sessionId);
    if (!exceptionDetails) return result.value as Value;
    throw new Error((exceptionDetails.exception?.description ?? exceptionDetails.text).split('\n')[0]);
  };
  if ((await addressOnceLoaded(evaluate)) === url) return evaluate;
  // Only a navigation that we ask for tells why it failed.
  const { errorText } = await devTools.send<{ errorText?: string }>('Page.navigate', { url }, sessionId);
  if (errorText) throw new Error(errorText);
  return evaluate;
}
