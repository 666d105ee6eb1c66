import { expect, test } from 'vitest';
import { parseJson } from '../../capture/json.ts';
import { ScriptError } from '../../capture/script-error.ts';
import { mutateJson } from '../../testing/mutate.ts';
import { survivesMutation } from '../../testing/mutation-test.ts';
import { ProfileError } from '../errors.ts';
import { SHORT_PROFILE } from '../testing/profiles.ts';
import { readProfile } from './read-profile.ts';

test('a mutated profile is read, or refused with a clear error', async () => {
  const text = JSON.stringify(SHORT_PROFILE);
  const { accepted, refused } = await survivesMutation({
    runs: 500,
    mutate: (random) => mutateJson(text, random),
    parse: (mutant) => readProfile(parseJson(mutant)),
    errors: [ProfileError, ScriptError],
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(50);
});
