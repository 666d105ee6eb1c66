import type { InspectorElement } from '../../elements.ts';
import { copyOfBytes } from '../../worker-client/copies.ts';
import { Inspector } from '../inspector/inspector.ts';
import { message, type Content } from './define.ts';
import { fetchFile } from './fetch-file.ts';

export function createContent(): Content<InspectorElement> {
  const inspector = Object.assign(new Inspector(), { embedded: true });
  return {
    async show({ capture, src }, signal) {
      inspector.close();
      if (capture) inspector.open([{ name: 'capture.tgcap', bytes: copyOfBytes(capture, 'capture') }]);
      else if (src) inspector.open([await fetchFile(src, signal)]);
      else return message('No capture is open.');
      return inspector;
    },
    close: () => inspector.close(),
  };
}
