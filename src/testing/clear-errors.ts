/** What a value turns into when a message did not expect it, and the engine's own words for a crash. */
const SLIPS =
  /\bundefined\b|\[object |\bNaN\b|call stack|(?<!%\d+ )is not (a function|iterable)|Cannot (read|convert|mix)|Invalid (\w+ )+length/;
/** A list of all the members of VkPhysicalDeviceLimits fits. */
const LONGEST_LINE = 5000;

/** Why a message would not help its reader, if it would not. */
export function flawOfMessage(message) {
  if (message.trim() === '') return 'an empty message';
  if (SLIPS.test(message)) return `"${SLIPS.exec(message)[0]}" in a message`;
  return message.split('\n').some(({ length }) => length > LONGEST_LINE) ? 'a message without end' : undefined;
}

export function flawOfError(error, classes) {
  return classes.some((type) => error instanceof type) ? flawOfMessage(error.message) : 'a crash';
}
