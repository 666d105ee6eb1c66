import { InvalidArgumentError, Option } from 'commander';

const DEFAULT_TIMEOUT_SECONDS = 120;
/** About the longest that a timer can run. */
const MAX_TIMEOUT_SECONDS = 2_000_000;

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS) return seconds;
  throw new InvalidArgumentError(`Give a number of seconds above 0 and up to ${MAX_TIMEOUT_SECONDS}.`);
}

export const profileOption = () =>
  new Option('--profile <NAME|FILE>', 'the device to emulate: a name such as awkward, or a Vulkan Profiles JSON file');

export const timeoutOption = (job: string) =>
  new Option('--timeout <SECONDS>', `give up on ${job} after this long`)
    .argParser(parseSeconds)
    .default(DEFAULT_TIMEOUT_SECONDS);
