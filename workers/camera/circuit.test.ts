import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Circuit } from './circuit.ts';
import { ROLES } from './settings.ts';

test('every frame reaches the display in order, and each participant ends up holding what it camps on', () => {
  const camping = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(fc.tuple(camping, camping, camping), fc.nat(3), (counts, slack) => {
      const stages = ROLES.map((role, i) => ({ role, camping: counts[i] }));
      const circuit = new Circuit(counts[0] + counts[1] + counts[2] + slack, stages);
      const shown = [];
      for (let i = 0; i < 40; i++) {
        const handover = circuit.advance().find(({ role }) => role === 'display');
        if (handover) shown.push(circuit.buffers[handover.buffer].frame);
      }
      expect(shown).toEqual(Array.from({ length: 40 - counts[0] - counts[1] }, (_, i) => i + 1));
      const held = [...ROLES, undefined].map((role) => circuit.buffers.filter(({ holder }) => holder === role).length);
      expect(held).toEqual([...counts, slack]);
    }),
    { seed: 1 },
  );
});
