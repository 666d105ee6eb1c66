export function apiVersionOf(major: number, minor: number, patch = 0): number {
  return (major << 22) | (minor << 12) | patch;
}

export const API_VERSION_1_0 = apiVersionOf(1, 0);
export const API_VERSION_1_3 = apiVersionOf(1, 3);

/** The names, as in VK_VERSION_1_1, of the core versions past 1.0 that an API version includes. */
export function versionsUpTo(apiVersion: number): string[] {
  return [1, 2, 3].filter((minor) => apiVersionOf(1, minor) <= apiVersion).map((minor) => `VK_VERSION_1_${minor}`);
}
