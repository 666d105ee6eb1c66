/**
 * Lets a command's rules and its effect share something costly that is worked out from an argument. Each call reads
 * its arguments into new objects, so nothing carries over to the next.
 */
export function onceForCall<Argument extends object, Result>(compute: (argument: Argument) => Result) {
  const results = new WeakMap<Argument, Result>();
  return (argument: Argument): Result => {
    const result = results.get(argument) ?? compute(argument);
    results.set(argument, result);
    return result;
  };
}

/** For keys of which there are only so many, such as names from the registry. */
export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = compute(key)));
    return value;
  };
}
