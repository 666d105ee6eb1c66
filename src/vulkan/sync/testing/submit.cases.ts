import { COMPUTE, FOUR_FAMILIES, GRAPHICS, TRANSFER } from '../../testing/profiles.ts';
import { rule, table } from '../../testing/rule-cases.ts';
import { chain, concurrent, ONE_TIME, SIMULTANEOUS } from '../../testing/scene.ts';
import { signal, submitNarrow, submitWide } from './submit.ts';

const FAMILIES = { profile: FOUR_FAMILIES };
const FURTHEST = 2 ** 31 - 1;
const narrowId = (rest) => `VUID-vkQueueSubmit-${rest}`;
const wideId = (rest) => `VUID-vkQueueSubmit2-${rest}`;
const infoId = (rest) => `VUID-VkSubmitInfo-${rest}`;

function commandBufferCases(submit, ids) {
  const running = (s) => (run) => submit(s, [{ run }]);
  const twice = (flags) => (s) => Array(2).fill(s.recorded(undefined, { flags }));
  const pending = (flags) => (s) => [s.submit(s.recorded(undefined, { flags }))];
  const executable = (s) => [s.recorded()];
  const around = (s, inner) =>
    s.recorded(() => s.vk.vkCmdExecuteCommands({ pCommandBuffers: [inner] }), { flags: SIMULTANEOUS });
  const pendingAround = (flags) => (s) => [s.submit(around(s, s.recorded(undefined, { secondary: true, flags })))];
  const aroundReset = (s) => {
    const commandBuffer = s.recorded(undefined, { secondary: true });
    const primary = around(s, commandBuffer);
    s.vk.vkResetCommandBuffer({ commandBuffer });
    return [primary];
  };
  const afterDestroying = (end) => (s) => {
    const memory = s.memory();
    const tensor = s.tensor({}, {}, { memory });
    const commandBuffer = s.recorded(() => s.copyTensor(tensor, s.tensor()));
    end(s.vk, tensor, memory);
    return [commandBuffer];
  };
  return [
    ...table(
      running,
      [
        [ids.level, (s) => [s.recorded(undefined, { secondary: true })], executable],
        [ids.family, (s) => [s.recorded(undefined, { family: TRANSFER })], executable],
        [ids.state, (s) => [s.allocated()], executable],
        [ids.state, (s) => [s.begun()], executable],
        [ids.state, afterDestroying((vk, tensor) => vk.vkDestroyTensorARM({ tensor })), executable],
        [ids.state, afterDestroying((vk, _, memory) => vk.vkFreeMemory({ memory })), executable],
        [ids.pending, twice(), twice(SIMULTANEOUS)],
        [ids.pending, pending(), pending(SIMULTANEOUS)],
        [[ids.pending, 'UNASSIGNED-DrawState-CommandBufferSingleSubmitViolation'], pending(ONE_TIME), executable],
        [[ids.state, ids.secondaryState], aroundReset, executable],
        [ids.secondaryPending, pendingAround(), pendingAround(SIMULTANEOUS)],
      ],
      FAMILIES,
    ),
    rule(ids.state, async (s) => {
      const [bad, good] = [pending(ONE_TIME)(s), pending()(s)];
      await s.idle();
      return { call: running(s), bad, good, says: 'recorded for one submission' };
    }),
    rule(ids.fenceSignaled, (s) => {
      const fence = s.fence('VK_FENCE_CREATE_SIGNALED_BIT');
      return { call: () => submit(s, [], { fence }), mend: () => s.vk.vkResetFences({ pFences: [fence] }) };
    }),
    rule(ids.fenceInFlight, (s) => {
      const [bad, good] = [s.fence(), s.fence()];
      submit(s, [], { fence: bad });
      return { call: (fence) => submit(s, [], { fence }), bad, good };
    }),
  ];
}

function semaphoreCases(submit, ids) {
  /** `earlier` is submitted first. Each of the three is a function of a binary semaphore, a timeline at 5 and a gate at 0. */
  const after = (breaks, earlier, bad, good) =>
    rule(breaks, (s) => {
      const semaphores = { binary: s.semaphore(), timeline: s.timeline(5), gate: s.timeline() };
      submit(s, earlier(semaphores));
      return { call: (batches) => submit(s, batches(semaphores)), bad, good };
    });
  const nothing = () => [];
  const signals = ({ binary }) => [{ signals: [binary] }];
  const waits = ({ binary }) => [{ waits: [binary] }];
  const steps =
    (...parts) =>
    (semaphores) =>
      parts.flatMap((part) => part(semaphores));
  const reach =
    (value) =>
    ({ timeline }) => [{ signals: [[timeline, value]] }];
  const awaiting =
    (value) =>
    ({ timeline }) => [{ waits: [[timeline, value]] }];
  const closed = ({ gate }) => [{ waits: [[gate, 1]] }];
  return [
    after(ids.signaledTwice, signals, signals, steps(waits, signals)),
    after(ids.signaledTwice, nothing, steps(signals, signals), steps(signals, waits, signals)),
    after(ids.neverSignaled, nothing, waits, steps(signals, waits)),
    after(ids.neverSignaled, signals, steps(waits, waits), waits),
    after(ids.rises, nothing, reach(5), reach(6)),
    after(ids.rises, reach(8), reach(8), reach(9)),
    after(ids.rises, nothing, steps(reach(8), reach(7)), steps(reach(7), reach(8))),
    after(ids.rises, steps(closed, reach(8)), reach(7), reach(9)),
    after(ids.signalDifference, nothing, reach(5 + FURTHEST + 1), reach(5 + FURTHEST)),
    after(ids.waitDifference, nothing, awaiting(5 + FURTHEST + 1), awaiting(5 + FURTHEST)),
    rule(ids.neverSignaled, (s) => {
      const [binary, gate] = [s.semaphore(), s.timeline()];
      submit(s, [{ waits: [[gate, 1]], signals: [binary] }]);
      return { call: () => submit(s, waits({ binary })), mend: () => signal(s, gate, 1) };
    }),
    rule(
      [ids.neverSignaled, ids.waitedTwice],
      (s) => {
        const binary = s.semaphore();
        submit(s, steps(signals, waits)({ binary }));
        return {
          call: () => submit(s, waits({ binary }), { queue: s.queueOf(TRANSFER) }),
          mend: () => submit(s, signals({ binary })),
        };
      },
      FAMILIES,
    ),
  ];
}

function ownershipCases(submit, ids) {
  const onFamilies = (breaks, arrange) =>
    rule(
      breaks,
      (s) => {
        const on = (family, record) => {
          const commandBuffer = s.recorded(record, { family, flags: SIMULTANEOUS });
          return () => submit(s, [{ run: [commandBuffer] }], { queue: s.queueOf(family) });
        };
        const [tensor, other] = [s.tensor(), s.tensor({}, concurrent(COMPUTE, TRANSFER))];
        const barrier = { tensor, srcQueueFamilyIndex: COMPUTE, dstQueueFamilyIndex: TRANSFER };
        const transfer = () =>
          s.vk.vkCmdPipelineBarrier2({ pDependencyInfo: chain('TENSOR_MEMORY_BARRIER_ARM', barrier) });
        return arrange({
          release: on(COMPUTE, transfer),
          acquire: on(TRANSFER, transfer),
          write: (family) => on(family, () => s.copyTensor(other, tensor)),
          read: (family) => on(family, () => s.copyTensor(tensor, other)),
        });
      },
      FAMILIES,
    );
  const inOrder = (...steps) => steps.forEach((step) => step());
  return [
    onFamilies(ids.unreleased, ({ release, acquire }) => ({ call: acquire, mend: release })),
    onFamilies(ids.overwritten, ({ release, acquire, write }) => {
      inOrder(release, write(COMPUTE));
      return { call: acquire, mend: release };
    }),
    onFamilies(narrowId('pSubmits-02808'), ({ release, acquire, write, read }) => {
      inOrder(write(COMPUTE));
      return { call: read(TRANSFER), mend: () => inOrder(release, acquire) };
    }),
    onFamilies(narrowId('pSubmits-04626'), ({ write }) => ({
      call: (use) => use(),
      bad: write(GRAPHICS),
      good: write(TRANSFER),
    })),
  ];
}

const NARROW_IDS = {
  level: infoId('pCommandBuffers-00075'),
  family: narrowId('pCommandBuffers-00074'),
  state: narrowId('pCommandBuffers-00070'),
  pending: narrowId('pCommandBuffers-00071'),
  secondaryState: narrowId('pCommandBuffers-00072'),
  secondaryPending: narrowId('pCommandBuffers-00073'),
  fenceSignaled: narrowId('fence-00063'),
  fenceInFlight: narrowId('fence-00064'),
  signaledTwice: narrowId('pSignalSemaphores-00067'),
  waitedTwice: narrowId('pWaitSemaphores-00068'),
  neverSignaled: narrowId('pWaitSemaphores-03238'),
  rises: infoId('pSignalSemaphores-03242'),
  waitDifference: infoId('pWaitSemaphores-03243'),
  signalDifference: infoId('pSignalSemaphores-03244'),
  unreleased: narrowId('pSubmits-02207'),
  overwritten: narrowId('pSubmits-10911'),
};

const WIDE_IDS = {
  level: 'VUID-VkCommandBufferSubmitInfo-commandBuffer-03890',
  family: wideId('commandBuffer-03878'),
  state: wideId('commandBuffer-03874'),
  pending: wideId('commandBuffer-03875'),
  secondaryState: wideId('commandBuffer-03876'),
  secondaryPending: wideId('commandBuffer-03877'),
  fenceSignaled: wideId('fence-04894'),
  fenceInFlight: wideId('fence-04895'),
  signaledTwice: wideId('semaphore-03868'),
  waitedTwice: wideId('semaphore-03871'),
  neverSignaled: wideId('semaphore-03873'),
  rises: 'VUID-VkSubmitInfo2-semaphore-03882',
  waitDifference: 'VUID-VkSubmitInfo2-semaphore-03884',
  signalDifference: 'VUID-VkSubmitInfo2-semaphore-03883',
  unreleased: wideId('commandBuffer-03879'),
  overwritten: wideId('commandBuffer-10910'),
};

export default [commandBufferCases, semaphoreCases, ownershipCases].flatMap((cases) => [
  ...cases(submitNarrow, NARROW_IDS),
  ...cases(submitWide, WIDE_IDS),
]);
