import type { PlaygroundElement } from '../../elements.ts';
import { Playground } from '../playground/playground.ts';
import type { Content } from './define.ts';

export function createContent(): Content<PlaygroundElement> {
  let playground: Playground | undefined;
  return {
    show({ mode = 'program', source }) {
      playground?.shutDown();
      if (mode !== 'program' && mode !== 'shader') {
        throw new Error(`mode is "${String(mode)}", but must be "program" or "shader".`);
      }
      return (playground = new Playground({ mode, source: source?.replace(/\r\n?/g, '\n') }));
    },
    close: () => playground?.shutDown(),
  };
}
