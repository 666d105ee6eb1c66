// Which heap the buffers come from, and how their caches are kept coherent.
import { claimOf, Conflict, Ledger, type Party } from './ledger.ts';
import { HEAPS, type CoherencyDomain, type Heap, type SysmemConstraints } from './types.ts';

type Parties = readonly Party<SysmemConstraints>[];

const DOMAIN_FIELDS = {
  CPU: 'cpuDomainSupported',
  RAM: 'ramDomainSupported',
  INACCESSIBLE: 'inaccessibleDomainSupported',
} as const;
const DOMAINS = Object.keys(DOMAIN_FIELDS) as CoherencyDomain[];

const usesCpu = ({ usage }: SysmemConstraints) => usage.some((bit) => bit.startsWith('cpu-'));

function domainsOf(wishes: SysmemConstraints): CoherencyDomain[] {
  const [isSecure, cpu] = [wishes.memory?.secureRequired, usesCpu(wishes)];
  const defaults = { CPU: !isSecure, RAM: !isSecure && !cpu, INACCESSIBLE: !cpu };
  return DOMAINS.filter((domain) => wishes.memory?.[DOMAIN_FIELDS[domain]] ?? defaults[domain]);
}

const domainClaim = ({ name, wishes }: Party<SysmemConstraints>) => claimOf(name, 'domains', domainsOf(wishes));

export function checkOwnMemory(party: Party<SysmemConstraints>): void {
  const { name, wishes } = party;
  const isReachable = domainsOf(wishes).some((domain) => domain !== 'INACCESSIBLE');
  const claims = [claimOf(name, 'usage', wishes.usage), domainClaim(party)];
  if (wishes.memory?.secureRequired && (usesCpu(wishes) || isReachable))
    throw new Conflict('The CPU cannot reach secure memory', [claimOf(name, 'secureRequired', true), ...claims]);
  if (usesCpu(wishes) && !isReachable) throw new Conflict('CPU usage needs the CPU or the RAM domain', claims);
}

export function chooseMemory(parties: Parties, ledger: Ledger) {
  const memories = parties.map(({ name, wishes }) => ({ name, wishes: wishes.memory ?? {} }));
  const contiguous = ledger.any(memories, 'physicallyContiguousRequired');
  const secure = ledger.any(memories, 'secureRequired');

  const domainClaims = parties.map(domainClaim);
  const narrowing = parties.filter(({ wishes }) => domainsOf(wishes).length < DOMAINS.length).map(domainClaim);
  const domains = DOMAINS.filter((domain) => parties.every(({ wishes }) => domainsOf(wishes).includes(domain)));
  if (domains.length === 0) throw new Conflict('No coherency domain suits everyone', [...secure.claims, ...narrowing]);

  const choosy = memories.filter(({ wishes }) => wishes.permittedHeaps?.length);
  const heapClaims = choosy.map(({ name, wishes }) => claimOf(name, 'permittedHeaps', wishes.permittedHeaps ?? []));
  const permitted = HEAPS.filter((heap) => choosy.every(({ wishes }) => wishes.permittedHeaps?.includes(heap)));
  if (permitted.length === 0) throw new Conflict('No heap is permitted by everyone', heapClaims);
  const preference: Heap[] = secure.value ? ['SECURE'] : ['SYSTEM_RAM', 'DEVICE_LOCAL'];
  const heap = preference.find((candidate) => permitted.includes(candidate));
  const heapCauses = [...secure.claims, ...heapClaims];
  if (!heap) throw new Conflict(`No permitted heap is for ${secure.value ? 'secure' : 'ordinary'} memory`, heapCauses);
  const heapRule = 'SECURE if anyone requires it; else SYSTEM_RAM if all permit it';
  ledger.note('heap', heapRule, { value: heap, claims: heapCauses });

  const usable = domains.filter((domain) => heap === 'SYSTEM_RAM' || domain === 'INACCESSIBLE');
  const displays = usable.includes('RAM') ? parties.filter(({ wishes }) => wishes.usage.includes('display')) : [];
  const coherencyDomain = displays.length > 0 ? 'RAM' : usable[0];
  if (!coherencyDomain)
    throw new Conflict(`The heap ${heap} has only the INACCESSIBLE domain`, [...heapCauses, ...narrowing]);
  const claims = displays.length > 0 ? displays.map(domainClaim) : narrowing;
  const rule = 'RAM for a display; else the first of CPU, RAM and INACCESSIBLE that all support';
  ledger.note('coherencyDomain', rule, { value: coherencyDomain, claims }, domainClaims);
  return { heap, coherencyDomain, isPhysicallyContiguous: contiguous.value, isSecure: secure.value };
}
