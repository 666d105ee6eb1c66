// Combines the participants' values, and keeps the account of who asked for what.
import { NO_LIMIT, type Claim, type FieldDecision } from './types.ts';

/** A value, with the claims that made it what it is. */
export interface Decided<Value = number> {
  readonly value: Value;
  readonly claims: readonly Claim[];
}

/** What a participant has said: its constraints, or one part of them. */
export interface Party<Wishes> {
  readonly name: string;
  readonly wishes: Wishes;
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** It stops just past the largest row, so that it stays exact. */
export const commonMultiple = (a: number, b: number) => Math.min((a / greatestDivisor(a, b)) * b, NO_LIMIT + 1);

const RULES = {
  largest: { combine: Math.max, decides: (own: number, all: number) => own === all },
  smallest: { combine: Math.min, decides: (own: number, all: number) => own === all },
  sum: { combine: (a: number, b: number) => a + b, decides: (own: number) => own > 0 },
  'least common multiple': { combine: commonMultiple, decides: (own: number) => own > 1 },
};
export type Rule = keyof typeof RULES;

export function claimOf(participant: string, field: string, value: number | boolean | string | readonly string[]) {
  return { participant, field, value: typeof value === 'object' ? value.join(', ') || 'nothing' : String(value) };
}

export const claimsOf = (...decided: readonly Decided<unknown>[]) => [
  ...new Set(decided.flatMap(({ claims }) => claims)),
];

/** The negotiation cannot go on. */
export class Conflict extends Error {
  constructor(
    problem: string,
    readonly claims: readonly Claim[],
  ) {
    const asked = claims.map(({ participant, field, value }) => `"${participant}" has ${field} ${value}`);
    super(asked.length > 0 ? `${problem}: ${asked.join('; ')}.` : `${problem}.`);
  }
}

export class Ledger {
  constructor(
    readonly fields: FieldDecision[] = [],
    private readonly pixelFormat?: string,
  ) {}

  /** The same account, for the fields of one format. */
  about(pixelFormat: string): Ledger {
    return new Ledger(this.fields, pixelFormat);
  }

  note(field: string, rule: string, { value, claims }: Decided<number | string | boolean>, asked = claims): void {
    const decidedBy = [...new Set(claims.map(({ participant }) => participant))];
    const { pixelFormat } = this;
    this.fields.push({ field, ...(pixelFormat && { pixelFormat }), rule, asked, value: String(value), decidedBy });
  }

  /** Gives `start` if nobody has asked for anything, and then leaves no entry. */
  merge<Wishes>(
    parties: readonly Party<Wishes>[],
    field: string,
    rule: Rule,
    start: number,
    pick: (wishes: Wishes) => number | undefined,
  ): Decided {
    const { combine, decides } = RULES[rule];
    const asks = parties.flatMap(({ name, wishes }) => {
      const own = pick(wishes);
      return own === undefined ? [] : [{ own, claim: claimOf(name, field, own) }];
    });
    const value = asks.reduce((all, { own }) => combine(all, own), start);
    const decided = { value, claims: asks.filter(({ own }) => decides(own, value)).map(({ claim }) => claim) };
    const asked = asks.map(({ claim }) => claim);
    if (asked.length > 0) this.note(field, rule, decided, asked);
    return decided;
  }

  /** True if it is for anyone. */
  any<Wishes>(parties: readonly Party<Wishes>[], field: keyof Wishes & string): Decided<boolean> {
    const claims = parties.filter(({ wishes }) => wishes[field]).map(({ name }) => claimOf(name, field, true));
    const decided = { value: claims.length > 0, claims };
    if (decided.value) this.note(field, 'true if anyone asks', decided);
    return decided;
  }
}

/** A limit of Sysmem's own. */
export const fixed = (value: number): Decided => ({ value, claims: [] });

/** The larger one, or both if they are equal. */
export function larger(a: Decided, b: Decided): Decided {
  if (a.value === b.value) return { value: a.value, claims: claimsOf(a, b) };
  return a.value > b.value ? a : b;
}

export function requireAtMost(what: string, amount: Decided, limitName: string, limit: Decided): void {
  if (amount.value <= limit.value) return;
  throw new Conflict(`${what} is ${amount.value}, but ${limitName} is ${limit.value}`, claimsOf(amount, limit));
}
