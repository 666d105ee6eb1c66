import { parseJson } from '../../src/capture/json.ts';
import type { DeviceChoice } from './contract.ts';

/** What `createVulkan` takes as its profile. */
export const profileOf = ({ name, json }: DeviceChoice): unknown => (json === undefined ? name : parseJson(json));
