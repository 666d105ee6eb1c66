import brokenRule from '../../../examples/broken-rule.js?raw';
import firstTensor from '../../../examples/first-tensor.js?raw';
import paddedCopy from '../../../examples/padded-copy.js?raw';
import runShader from '../../../examples/run-shader.js?raw';
import views from '../../../examples/views.js?raw';
import yourFiles from '../../../examples/your-files.js?raw';

export interface Example {
  title: string;
  source: string;
}

/** The page opens on the first. */
export const examples: readonly [Example, ...Example[]] = [
  { title: 'A first tensor', source: firstTensor },
  { title: 'One tensor, many views', source: views },
  { title: 'A padded copy', source: paddedCopy },
  { title: 'A broken rule', source: brokenRule },
  { title: 'A shader, from a program', source: runShader },
  { title: 'Your files', source: yourFiles },
];
