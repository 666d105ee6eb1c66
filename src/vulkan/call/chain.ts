import type { Path } from './path.ts';

interface Extensible {
  readonly pNext: readonly { readonly sType: string }[];
}

type Link<Struct extends Extensible> = Struct['pNext'][number];

/** The struct of that type in a pNext chain, if there is one. */
export function chained<Struct extends Extensible, SType extends Link<Struct>['sType']>(
  struct: Struct,
  sType: SType,
): Extract<Link<Struct>, { sType: SType }> | undefined {
  return struct.pNext.find((link): link is Extract<Link<Struct>, { sType: SType }> => link.sType === sType);
}

/** The same with its path, for a loop that runs once or not at all. */
export function chainedAt<Struct extends Extensible, SType extends Link<Struct>['sType']>(
  struct: Struct,
  sType: SType,
  at: Path,
): [Extract<Link<Struct>, { sType: SType }>, Path][] {
  const link = chained(struct, sType);
  return link ? [[link, at.field('pNext', struct.pNext.indexOf(link))]] : [];
}
