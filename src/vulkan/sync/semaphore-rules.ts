import { chainedAt } from '../call/chain.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkFeature } from '../device/features.ts';
import { checkNoHandleTypes } from '../memory/sharing-rules.ts';
import type { SemaphoreOperation } from './batch.ts';
import type { Semaphore } from './semaphore.ts';

export function* checkCreateSemaphore({ device, pCreateInfo: info }: Args<'vkCreateSemaphore'>, call: Path): Findings {
  const at = call.field('pCreateInfo');
  for (const [{ semaphoreType, initialValue }, here] of chainedAt(
    info,
    'VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO',
    at,
  )) {
    if (semaphoreType === 'VK_SEMAPHORE_TYPE_TIMELINE') {
      const vuid = 'VUID-VkSemaphoreTypeCreateInfo-timelineSemaphore-03252';
      yield* checkFeature(device, 'timelineSemaphore', vuid, here.field('semaphoreType'), semaphoreType);
    } else if (initialValue !== 0n) {
      const message = `is ${initialValue}, but must be 0 for a binary semaphore.`;
      yield here.field('initialValue').breaks('VUID-VkSemaphoreTypeCreateInfo-semaphoreType-03279', message);
    }
  }
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_EXPORT_SEMAPHORE_CREATE_INFO', at)) {
    yield* checkNoHandleTypes(link, 'VUID-VkExportSemaphoreCreateInfo-handleTypes-01124', here);
  }
}

export function* checkIsTimeline(semaphore: Semaphore, vuid: string, at: Path): Findings {
  if (!semaphore.isTimeline) yield at.breaks(vuid, `${semaphore} is binary, but must be a timeline semaphore.`);
}

export function* checkWaitSemaphores({ pWaitInfo }: Args<'vkWaitSemaphores'>, call: Path): Findings {
  for (const [semaphore, at] of call.field('pWaitInfo', 'pSemaphores').each(pWaitInfo.pSemaphores)) {
    yield* checkIsTimeline(semaphore, 'VUID-VkSemaphoreWaitInfo-pSemaphores-03256', at);
  }
}

export function* checkValueDifference({ semaphore, value }: SemaphoreOperation, vuid: string, at: Path): Findings {
  const limit = semaphore.device.properties.maxTimelineSemaphoreValueDifference;
  const far = semaphore.extremeValues().find((other) => value - other > limit || other - value > limit);
  if (far === undefined) return;
  yield at.breaks(
    vuid,
    `${value} is further from ${far}, a value of ${semaphore}, than maxTimelineSemaphoreValueDifference, ${limit}.`,
  );
}

export function* checkSignalSemaphore({ pSignalInfo }: Args<'vkSignalSemaphore'>, call: Path): Findings {
  const { semaphore, value } = pSignalInfo;
  const at = call.field('pSignalInfo', 'value');
  yield* checkIsTimeline(
    semaphore,
    'VUID-VkSemaphoreSignalInfo-semaphore-03257',
    call.field('pSignalInfo', 'semaphore'),
  );
  if (!semaphore.isTimeline) return;
  if (value <= semaphore.value) {
    yield at.breaks(
      'VUID-VkSemaphoreSignalInfo-value-03258',
      `is ${value}, but ${semaphore} is already at ${semaphore.value}.`,
    );
  }
  const overtaken = semaphore.signals.at(0);
  if (overtaken && overtaken.value <= value) {
    yield at.breaks(
      'VUID-VkSemaphoreSignalInfo-value-03259',
      `is ${value}, but a submitted batch has yet to signal ${overtaken.value}.`,
    );
  }
  yield* checkValueDifference(pSignalInfo, 'VUID-VkSemaphoreSignalInfo-value-03260', at);
}
